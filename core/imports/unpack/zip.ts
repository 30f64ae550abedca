import CRC32 from 'crc-32';
import { Inflate } from 'fflate';
import { LIMITS } from '../../limits';
import { decodeUtf8 } from '../reading/decode';
import { FileError } from '../reading/stops';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, by the archive's word. `unpack` holds it to that. */
  readonly size: number;
  unpack(): Uint8Array;
}

const DAMAGED = 'The archive is damaged or incomplete. Download it again.';
const [END, END_64_LOCATOR, ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const IN_64_BITS = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** At most about 16 MB comes out of this much, which bounds the work done before a false size shows. */
const STEP = 16_000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** What one file may still unpack to, with all that is packed inside it. */
export class Allowance {
  private left: number = LIMITS.fileBytes;

  take(entries: readonly ZipEntry[]): void {
    for (const { size } of entries) this.spend(size);
  }

  spend(size: number): void {
    this.left -= size;
    if (this.left < 0) throw new FileError(`It unpacks to more than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`);
  }
}

/** Reads the directory itself, since fflate's `unzipSync` checks neither sizes, checksums nor encryption. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number): number => (at + 2 <= bytes.length ? view.getUint16(at, true) : damaged());
  const long = (at: number): number => short(at) + short(at + 2) * 0x10000;
  const huge = (at: number): number => long(at) + long(at + 4) * 0x100000000;

  let end = bytes.length - 22;
  for (; end < 0 || long(end) !== END; end--) if (end <= Math.max(0, bytes.length - 66_000)) damaged();
  const has64 = end >= 20 && long(end - 20) === END_64_LOCATOR;
  const entries: ZipEntry[] = [];
  for (let at = has64 ? huge(huge(end - 12) + 48) : long(end + 16); long(at) === ENTRY;) {
    if (short(at + 8) & 1) throw new FileError('The archive has a password. Unpack it first.');
    const [method, checksum, extras] = [short(at + 10), long(at + 16), at + 46 + short(at + 28)];
    const extrasEnd = extras + short(at + 30);
    let wide = extras;
    while (wide + 4 <= extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    const [size = 0, packedSize = 0, start = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_64_BITS ? huge((wide += 8) - 4) : long(at + field),
    );
    const unpack = (): Uint8Array => {
      const data = start + 30 + short(start + 26) + short(start + 28);
      const content = inflate(bytes.subarray(data, data + packedSize), method, size);
      return content.length === size && CRC32.buf(content) >>> 0 === checksum ? content : damaged();
    };
    entries.push({ name: decodeUtf8(bytes.subarray(at + 46, extras)).replaceAll('\\', '/'), size, unpack });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

function inflate(packed: Uint8Array, method: number, size: number): Uint8Array {
  if (method === STORED) return packed;
  if (method !== DEFLATED) throw new FileError('The archive is packed in an unusual way. Unpack it first.');
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((piece) => {
    content.set(piece, length);
    length += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP)
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  } catch {
    // The data is broken, or is more than it said and does not fit.
    damaged();
  }
  return content;
}

function damaged(): never {
  throw new FileError(DAMAGED);
}
