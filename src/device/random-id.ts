import { toBase64Url } from './base64url';

/** 128 random bits. `crypto.randomUUID` is missing on plain http, where holdings must still be saved. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Makes the change ids of one write. They share their start, so that of two imports of one file the same one wins in
 * every row, and so that they compress.
 */
export function changeIds(): () => string {
  const write = randomId().slice(0, 20);
  let count = 0;
  return () => write + (count++).toString(36);
}

export function randomUuid(): string {
  return randomId().replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, '$1-$2-4$3-8$4-$5');
}

export function randomToken(): string {
  return toBase64Url(crypto.getRandomValues(new Uint8Array(32)));
}
