// An encrypted backup is one line of JSON that says how it was encrypted, and then the bytes. The line is authenticated too.
import * as z from 'zod/mini';
import { BackupError } from '@core/backup/backup';
import { fromBase64Url, toBase64Url } from './base64url';

/** OWASP's figure for this hash. A file says its own, so that it can be raised. */
const ITERATIONS = 600_000;
/** A damaged count must not keep the device busy for hours. */
const MOST_ITERATIONS = 20_000_000;
const NEWLINE = 0x0a;

const bytesOf = (length: number): z.ZodMiniType<string> =>
  z.string().check(z.regex(new RegExp(`^[\\w-]{${Math.ceil((length * 4) / 3)}}$`)));

const headSchema = z.object({
  version: z.literal(1),
  encryption: z.object({
    kdf: z.literal('PBKDF2-SHA-256'),
    iterations: z.int().check(z.positive(), z.lte(MOST_ITERATIONS)),
    salt: bytesOf(16),
    cipher: z.literal('AES-256-GCM'),
    iv: bytesOf(12),
  }),
});
type Encryption = z.infer<typeof headSchema>['encryption'];
type Bytes = Uint8Array<ArrayBuffer>;

/** The first few hundred characters are enough. */
export function looksEncrypted(text: string): boolean {
  return /^\{"format":"satchel-backup",[^\n]*"encryption":/.test(text);
}

export async function encryptBackup(plain: Bytes, passphrase: string): Promise<Bytes[]> {
  const random = (length: number): string => toBase64Url(crypto.getRandomValues(new Uint8Array(length)));
  const encryption: Encryption = {
    kdf: 'PBKDF2-SHA-256',
    iterations: ITERATIONS,
    salt: random(16),
    cipher: 'AES-256-GCM',
    iv: random(12),
  };
  const head = new TextEncoder().encode(`${JSON.stringify({ format: 'satchel-backup', version: 1, encryption })}\n`);
  const sealed = await crypto.subtle.encrypt(cipherOf(encryption, head), await keyOf(passphrase, encryption), plain);
  return [head, new Uint8Array(sealed)];
}

/** Null when the passphrase is wrong or the file was changed: the cipher cannot tell which. */
export async function decryptBackup(file: Bytes, passphrase: string): Promise<ArrayBuffer | null> {
  const head = file.subarray(0, file.indexOf(NEWLINE) + 1);
  const encryption = readHead(head);
  const key = await keyOf(passphrase, encryption);
  return crypto.subtle.decrypt(cipherOf(encryption, head), key, file.subarray(head.length)).catch(() => null);
}

function readHead(head: Bytes): Encryption {
  const text = new TextDecoder().decode(head);
  if (Number(/"version":(\d+)/.exec(text)?.[1]) > 1) {
    throw new BackupError('newer', 'was made by a newer Satchel. Update the app, then try again.');
  }
  try {
    return headSchema.parse(JSON.parse(text)).encryption;
  } catch {
    throw new BackupError('damaged', 'is damaged: its first line does not say how it was encrypted.');
  }
}

function cipherOf({ iv }: Encryption, head: Bytes): AesGcmParams {
  return { name: 'AES-GCM', iv: fromBase64Url(iv), additionalData: head };
}

async function keyOf(passphrase: string, { salt, iterations }: Encryption): Promise<CryptoKey> {
  // Keyboards differ in how they compose accents.
  const typed = new TextEncoder().encode(passphrase.normalize('NFKC'));
  const secret = await crypto.subtle.importKey('raw', typed, 'PBKDF2', false, ['deriveKey']);
  const derivation = { name: 'PBKDF2', hash: 'SHA-256', salt: fromBase64Url(salt), iterations };
  return crypto.subtle.deriveKey(derivation, secret, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
}
