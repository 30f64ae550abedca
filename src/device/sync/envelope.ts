// A sealed batch is its version, the digest of the batch before it, a nonce, and its content under AES-GCM. This layout
// is the same in every version, so that a newer batch can be told from a forged one.
import { MAX_BATCH_BYTES, type LogEnd } from '@core/sync/api';
import { BATCH_VERSION, MAX_CONTENT_BYTES, damaged, readBatch, tooNew, type Batch } from '@core/sync/batch';
import type { Logged } from '@core/sync/position';
import { fromBase64Url, toBase64Url } from '../base64url';
import type { Keys } from './keys';
import { pack, unpack } from './packing';

type Bytes = Uint8Array<ArrayBuffer>;

const DIGEST_BYTES = 16;
const NONCE_AT = 1 + DIGEST_BYTES;
const CONTENT_AT = NONCE_AT + 12;

export interface Sealed {
  readonly text: string;
  readonly logged: Logged;
}

/** Seals `batch` for the place after `end`. Null if it is too large for one request. */
export async function seal(keys: Keys, end: LogEnd, batch: Batch): Promise<Sealed | null> {
  const content = new TextEncoder().encode(JSON.stringify(batch));
  if (content.length > MAX_CONTENT_BYTES) return null;
  const header = crypto.getRandomValues(new Uint8Array(CONTENT_AT));
  header.set([BATCH_VERSION, ...fromBase64Url(end.digest)]);
  const number = end.head + 1;
  const encrypted = await crypto.subtle.encrypt(
    cipherFor(keys, end.epoch, number, header),
    keys.key,
    await pack(content),
  );
  const bytes = new Uint8Array(CONTENT_AT + encrypted.byteLength);
  bytes.set(header);
  bytes.set(new Uint8Array(encrypted), CONTENT_AT);
  if (bytes.length > MAX_BATCH_BYTES) return null;
  return { text: toBase64Url(bytes), logged: { ...batch, number, digest: await digestOf(bytes) } };
}

/** Throws a `SyncError` unless `text` was sealed with these keys for just this place. */
export async function open(
  keys: Keys,
  epoch: string,
  number: number,
  text: string,
): Promise<Logged & { previous: string }> {
  const { bytes, packed } = await decrypt(keys, epoch, number, text).catch(() => Promise.reject(damaged(number)));
  if (bytes[0] !== BATCH_VERSION) throw tooNew();
  const batch = readBatch(await unpack(packed, MAX_CONTENT_BYTES).catch(() => Promise.reject(tooNew())));
  return { ...batch, number, digest: await digestOf(bytes), previous: toBase64Url(bytes.subarray(1, NONCE_AT)) };
}

async function decrypt(
  keys: Keys,
  epoch: string,
  number: number,
  text: string,
): Promise<{ bytes: Bytes; packed: ArrayBuffer }> {
  const bytes = fromBase64Url(text);
  const cipher = cipherFor(keys, epoch, number, bytes);
  return { bytes, packed: await crypto.subtle.decrypt(cipher, keys.key, bytes.subarray(CONTENT_AT)) };
}

function cipherFor({ vaultId }: Keys, epoch: string, number: number, header: Bytes): AesGcmParams {
  const place = [header[0], vaultId, epoch, number, toBase64Url(header.subarray(1, NONCE_AT))].join('|');
  return {
    name: 'AES-GCM',
    iv: header.subarray(NONCE_AT, CONTENT_AT),
    additionalData: new TextEncoder().encode(place),
  };
}

async function digestOf(bytes: Bytes): Promise<string> {
  return toBase64Url(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, DIGEST_BYTES));
}
