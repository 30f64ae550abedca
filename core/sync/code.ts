// The sync code: a 256-bit secret and a 24-bit checksum in Crockford's base 32, which forgives case, O for 0 and I for 1.
import { base32crockford } from '@scure/base';
import CRC32 from 'crc-32';

export const SECRET_BYTES = 32;
const LENGTH = 56;
const LINK_MARK = '#sync=';

export class CodeError extends Error {}

export function codeOf(secret: Uint8Array): string {
  return base32crockford.encode(Uint8Array.of(...secret, ...checksumOf(secret))).replace(/(.{4})(?=.)/g, '$1-');
}

/** A browser sends no fragment to the server. */
export function linkOf(code: string, origin: string): string {
  return `${origin}/settings${LINK_MARK}${code.replaceAll('-', '')}`;
}

/** Takes a code as people type or paste it, or a link that holds one. Throws a `CodeError` that says what is wrong. */
export function secretOf(typed: string): Uint8Array<ArrayBuffer> {
  const text = (typed.split(new RegExp(LINK_MARK, 'i')).at(-1) ?? '')
    .normalize('NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toUpperCase();
  if (!text) throw new CodeError('Enter the code that your other device shows in Settings.');
  const [stray] = /[^0-9A-TV-Z]/u.exec(text) ?? [];
  if (stray) throw new CodeError(`A sync code has no “${stray}” in it.`);
  if (text.length !== LENGTH) {
    throw new CodeError(`A sync code has ${LENGTH} letters and digits, and this has ${text.length}.`);
  }
  const bytes = base32crockford.decode(text);
  const secret = bytes.slice(0, SECRET_BYTES);
  if (checksumOf(secret).some((byte, index) => byte !== bytes[SECRET_BYTES + index])) {
    throw new CodeError('There is a typo in this code. Compare it with the one on your other device.');
  }
  return secret;
}

function checksumOf(secret: Uint8Array): number[] {
  const sum = CRC32.buf(secret);
  return [16, 8, 0].map((shift) => (sum >>> shift) & 0xff);
}
