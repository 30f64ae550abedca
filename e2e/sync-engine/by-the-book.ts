// The batch format as docs/sync.md gives it, on Node's own crypto, to check the app's against.
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import type { VaultServer } from './vault-server';

const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export function vaultOf(code: string, server: VaultServer) {
  const bits = [...code.replaceAll('-', '')].reduce((sum, letter) => sum * 32n + BigInt(ALPHABET.indexOf(letter)), 0n);
  const secret = Buffer.from(bits.toString(16).padStart(70, '0'), 'hex').subarray(0, 32);
  const derive = (purpose: string, bytes: number) =>
    Buffer.from(hkdfSync('sha256', secret, '', `satchel sync ${purpose}`, bytes));
  const [id, token, key] = [
    derive('id', 16).toString('base64url'),
    derive('token', 32).toString('base64url'),
    derive('key', 32),
  ];
  const call = (method: string, path: string, body?: object) =>
    server.send({
      method,
      path: `/api/v1/vault/${id}${path}`,
      authorization: `Bearer ${token}`,
      body: body ? JSON.stringify(body) : '',
    });
  const page = async () => JSON.parse((await call('GET', '/batches?after=0')).body);
  const place = (header: Buffer, epoch: string, number: number) =>
    Buffer.from([header[0], id, epoch, number, header.subarray(1, 17).toString('base64url')].join('|'));

  return {
    page,
    create: () => call('PUT', ''),
    async contents() {
      const { epoch, first, batches } = await page();
      return (batches as string[]).map((text, index) => {
        const bytes = Buffer.from(text, 'base64url');
        const cipher = createDecipheriv('aes-256-gcm', key, bytes.subarray(17, 29));
        cipher.setAAD(place(bytes, epoch, first + index)).setAuthTag(bytes.subarray(-16));
        const packed = Buffer.concat([cipher.update(bytes.subarray(29, -16)), cipher.final()]);

        return JSON.parse(inflateSync(packed.subarray(4, 4 + packed.readUInt32BE())).toString());
      });
    },
    async append(content: object | string, version = 1) {
      const { epoch, head, digest } = await page();
      const header = Buffer.concat([Buffer.of(version), Buffer.from(digest, 'base64url'), randomBytes(12)]);
      const json =
        typeof content === 'string'
          ? content
          : JSON.stringify({ writer: 'other', more: false, snapshot: false, ...content });
      const compressed = deflateSync(json);
      const length = Buffer.alloc(4);
      length.writeUInt32BE(compressed.length);
      const cipher = createCipheriv('aes-256-gcm', key, header.subarray(17)).setAAD(place(header, epoch, head + 1));
      const parts = [header, cipher.update(length), cipher.update(compressed), cipher.final(), cipher.getAuthTag()];
      return call('POST', '/batches', { epoch, head, digest, batch: Buffer.concat(parts).toString('base64url') });
    },
  };
}
