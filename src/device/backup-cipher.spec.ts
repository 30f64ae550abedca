import { createCipheriv, createDecipheriv, pbkdf2Sync } from 'node:crypto';
import { expect, it } from 'vitest';
import { decryptBackup, encryptBackup, looksEncrypted } from './backup-cipher';

/** Written with Node's own cipher, from the format's description. */
function sealedByHand(passphrase: string): Buffer {
  const [salt, iv] = [Buffer.alloc(16, 1), Buffer.alloc(12, 2)];
  const encryption = {
    kdf: 'PBKDF2-SHA-256',
    iterations: 10,
    salt: salt.toString('base64url'),
    cipher: 'AES-256-GCM',
    iv: iv.toString('base64url'),
  };
  const head = Buffer.from(`${JSON.stringify({ format: 'satchel-backup', version: 1, encryption })}\n`);
  const cipher = createCipheriv('aes-256-gcm', pbkdf2Sync(passphrase, salt, 10, 32, 'sha256'), iv).setAAD(head);
  return Buffer.concat([head, cipher.update('holdings'), cipher.final(), cipher.getAuthTag()]);
}

it('writes what another implementation can read', async () => {
  const [head, sealed] = (await encryptBackup(new TextEncoder().encode('holdings'), 'open sesame')).map((part) =>
    Buffer.from(part),
  );
  const { salt, iv, iterations } = JSON.parse(head.toString()).encryption;
  const key = pbkdf2Sync('open sesame', Buffer.from(salt, 'base64url'), iterations, 32, 'sha256');
  const decipher = createDecipheriv('aes-256-gcm', key, Buffer.from(iv, 'base64url'))
    .setAAD(head)
    .setAuthTag(sealed.subarray(-16));
  expect(Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]).toString()).toBe('holdings');
  expect([iterations, looksEncrypted(head.toString())]).toEqual([600_000, true]);
});

it('opens with the passphrase however its accents were typed, and with no other', async () => {
  const file = new Uint8Array(sealedByHand('caf\u00e9'));
  expect(Buffer.from((await decryptBackup(file, 'cafe\u0301')) ?? []).toString()).toBe('holdings');
  expect(await decryptBackup(file, 'cafe')).toBeNull();
});

it('refuses the file with any one byte changed', async () => {
  const file = sealedByHand('key');
  for (const index of file.keys()) {
    const changed = Uint8Array.from(file, (byte, at) => (at === index ? byte ^ 1 : byte));
    expect(await decryptBackup(changed, 'key').catch((error) => error.reason)).toBeOneOf([null, 'damaged', 'newer']);
  }
});
