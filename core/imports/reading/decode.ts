import { quoted } from '../cells';
import type { Warning } from '../file-result';
import { FileError } from './stops';

// Browsers and Node both have it, but the language's own types do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

const USUAL_CODE_PAGE = 'windows-1252';

export function isEncoding(name: string): boolean {
  try {
    new TextDecoder(name);
    return true;
  } catch {
    return false;
  }
}

export function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder('utf-8').decode(bytes);
}

/** Unicode shows itself. Anything else is in `codePage`, or in the Western one with a warning. */
export function decode(bytes: Uint8Array, codePage: string | undefined): { text: string; warnings: Warning[] } {
  const wide = wideEncodingOf(bytes);
  const unicode = wide ? decodeWide(bytes, wide) : strictUtf8(bytes);
  const patchy = unicode === undefined && !codePage ? mostlyUtf8(bytes) : undefined;
  const text = unicode ?? patchy ?? decodeCodePage(bytes, codePage ?? USUAL_CODE_PAGE);
  // eslint-disable-next-line no-control-regex -- no table has many of these
  if ((text.slice(0, 1000).match(/[\0-\x08]/g)?.length ?? 0) > 3 && !text.startsWith('date,type,'))
    throw new FileError('It is not text. Export it as CSV or .xlsx.');
  if (unicode !== undefined || codePage) return { text, warnings: [] };
  if (patchy) {
    const line = patchy.slice(0, patchy.indexOf('\ufffd')).split('\n').length;
    return {
      text,
      warnings: [{ line, message: 'A character is not UTF-8 like the rest, and is lost.', choice: 'encoding' }],
    };
  }

  const word = /\p{L}{0,20}[^\0-\x7f]\p{L}{0,20}/u.exec(text.slice(Math.max(0, text.search(/[^\0-\x7f]/) - 20)))?.[0];
  const message = `It is not UTF-8, so it is read as Windows-1252, which gives ${quoted(word ?? '')}.`;
  return { text, warnings: [{ message, choice: 'encoding' }] };
}

/** By the byte-order mark, or else by the zeros that Latin letters have in these encodings. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a && c === 0 && d === 0 && (b === 0 || b === 0xfe)) return 'utf-32le';
  if (a === 0 && b === 0 && d && (c === 0 || c === 0xfe)) return 'utf-32be';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeWide(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith('utf-32')) throw new FileError('It is UTF-32, or not text. Save it as CSV in UTF-8.');
  return new TextDecoder(encoding).decode(bytes);
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A few stray bytes must not garble every other letter of a UTF-8 file. */
function mostlyUtf8(bytes: Uint8Array): string | undefined {
  const text = decodeUtf8(bytes);
  let lead = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) lead += code === 0xfffd ? -1 : 1;
  }
  return lead > 0 ? text : undefined;
}

function decodeCodePage(bytes: Uint8Array, name: string): string {
  if (!isEncoding(name)) throw new FileError(`${quoted(name)} is not an encoding such as windows-1250.`);
  const decoder = new TextDecoder(name);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // Unless it streams, some versions of Node take Windows-1252 for Latin-1, and lose the euro sign.
  return decoder.decode(bytes.subarray(hasUtf8Mark ? 3 : 0), { stream: true }) + decoder.decode();
}

const [QUOTE, LINE_FEED] = [0x22, 0x0a];

/** UTF-8 CSV that may be too long for one string, cut between rows. */
export function* decodeInPieces(bytes: Uint8Array, pieceBytes = 50_000_000): Generator<string> {
  let start = 0;
  let isQuoted = false;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] === QUOTE) isQuoted = !isQuoted;
    else if (index - start > 2 * pieceBytes + 1e6) throw new FileError('A quote in it is not closed.');
    else if (bytes[index] === LINE_FEED && !isQuoted && index - start >= pieceBytes) {
      yield decodeUtf8(bytes.subarray(start, index + 1));
      start = index + 1;
    }
  }
  yield decodeUtf8(bytes.subarray(start));
}
