// The receiving side of Web Push, written from the RFCs on node:crypto, so that it shares no code with the sender.
import { createDecipheriv, createPublicKey, hkdfSync, verify, type ECDH } from 'node:crypto';

export interface Receiver {
  curve: ECDH;
  auth: Buffer;
}

const bytes = (text: string): Buffer => Buffer.from(text, 'base64url');

/** RFC 8292. Gives the signer's public key, or null when the signature or a claim is wrong. */
export function verifyVapid(authorization: string | undefined, audience: string): string | null {
  const [, header = '', claims = '', signature = '', signer = ''] =
    /^vapid t=([\w-]+)\.([\w-]+)\.([\w-]+), ?k=([\w-]+)$/.exec(authorization ?? '') ?? [];
  try {
    const [x, y] = [1, 33].map((start) => bytes(signer).toString('base64url', start, start + 32));
    const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
    const { aud, exp, sub } = JSON.parse(bytes(claims).toString());
    const secondsLeft = exp - Date.now() / 1000;
    const isValid =
      verify('sha256', Buffer.from(`${header}.${claims}`), { key, dsaEncoding: 'ieee-p1363' }, bytes(signature)) &&
      JSON.parse(bytes(header).toString()).alg === 'ES256' &&
      aud === audience &&
      secondsLeft > 0 &&
      secondsLeft <= 86_400 &&
      /^(mailto:|https:\/\/)\S+$/.test(sub) &&
      !sub.includes('localhost');
    return isValid ? signer : null;
  } catch {
    // A key or token that cannot be read is one more way to be wrong.
    return null;
  }
}

/** RFC 8291 over RFC 8188, for a body of one record. Null when it was not encrypted for this receiver. */
export function decrypt(body: Buffer, { curve, auth }: Receiver): string | null {
  const derive = (secret: Buffer, salt: Buffer, info: Buffer | string, length: number): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, salt, info, length));
  try {
    const salt = body.subarray(0, 16);
    const recordStart = 21 + body.readUInt8(20);
    const senderKey = body.subarray(21, recordStart);
    const info = Buffer.concat([Buffer.from('WebPush: info\0'), curve.getPublicKey(), senderKey]);
    const secret = derive(curve.computeSecret(senderKey), auth, info, 32);
    const decipher = createDecipheriv(
      'aes-128-gcm',
      derive(secret, salt, 'Content-Encoding: aes128gcm\0', 16),
      derive(secret, salt, 'Content-Encoding: nonce\0', 12),
    ).setAuthTag(body.subarray(-16));
    const padded = Buffer.concat([decipher.update(body.subarray(recordStart, -16)), decipher.final()]);
    const delimiter = padded.lastIndexOf(2);
    return delimiter < 0 ? null : padded.toString('utf8', 0, delimiter);
  } catch {
    // The cipher has no way to refuse but to throw.
    return null;
  }
}
