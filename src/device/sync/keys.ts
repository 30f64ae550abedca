import { secretOf } from '@core/sync/code';
import { toBase64Url } from '../base64url';

/** The server is told the id and the token. Neither leads back to the secret or to the key. */
export interface Keys {
  readonly vaultId: string;
  readonly token: string;
  readonly key: CryptoKey;
}

export async function keysOf(code: string): Promise<Keys> {
  const secret = await crypto.subtle.importKey('raw', secretOf(code), 'HKDF', false, ['deriveBits', 'deriveKey']);
  const text = async (purpose: string, bits: number): Promise<string> =>
    toBase64Url(new Uint8Array(await crypto.subtle.deriveBits(hkdfFor(purpose), secret, bits)));
  const cipher = { name: 'AES-GCM', length: 256 };
  return {
    vaultId: await text('id', 128),
    token: await text('token', 256),
    key: await crypto.subtle.deriveKey(hkdfFor('key'), secret, cipher, false, ['encrypt', 'decrypt']),
  };
}

function hkdfFor(purpose: string): HkdfParams {
  const info = new TextEncoder().encode(`satchel sync ${purpose}`);
  return { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info };
}
