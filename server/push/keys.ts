import { createECDH, ECDH } from 'node:crypto';

const CURVE = 'prime256v1';

/** Undefined unless `text` is base64 of exactly that many bytes. Node's decoder alone would skip what it cannot read. */
function decode(text: string, length: number): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64url');
  return /^[\w+/-]+={0,2}$/.test(text) && bytes.length === length ? bytes : undefined;
}

export function isAuthSecret(text: string): boolean {
  return decode(text, 16) !== undefined;
}

/** An uncompressed point on the P-256 curve. */
export function isPublicKey(text: string): boolean {
  const bytes = decode(text, 65);
  try {
    return bytes?.[0] === 4 && ECDH.convertKey(bytes, CURVE).length > 0;
  } catch {
    // That is how OpenSSL says that the point is not on the curve.
    return false;
  }
}

export function isKeyPair(publicKey: string, privateKey: string): boolean {
  if (!/^[\w-]{43}$/.test(privateKey)) return false;
  const curve = createECDH(CURVE);
  try {
    curve.setPrivateKey(privateKey, 'base64url');
  } catch {
    // The number is outside the curve's range.
    return false;
  }
  return curve.getPublicKey('base64url') === publicKey;
}
