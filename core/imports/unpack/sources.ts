import { LIMITS } from '../../limits';
import type { InputFile } from '../file-result';
import type { TableRow } from '../reading/csv-rows';
import { decodeUtf8 } from '../reading/decode';
import { FileError } from '../reading/stops';
import { isWorkbook, worksheets } from './xlsx';
import { Allowance, isZip, zipEntries } from './zip';

/** One thing to read: a file's bytes, a worksheet's rows, or the reason why there is neither. */
export type Source = { readonly name: string } & (
  { readonly bytes: Uint8Array } | { readonly rows: readonly TableRow[] } | { readonly refusal: string }
);

const MOST_FILES = 500;
const DEEPEST = 2;
/** An export of a full ledger with long notes can be far past the limit for other files. */
const LARGEST_LEDGER = 2_000_000_000;
/** Folders, and what operating systems add to an archive. */
const CLUTTER = /\/$|(?:^|\/)(?:__MACOSX\/|\.[^./]|thumbs\.db$|desktop\.ini$)/i;

const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, 'It is a PDF. Ask the service for a CSV export instead.'],
  // eslint-disable-next-line no-control-regex -- the mark of old Office files
  [/^\xd0\xcf\x11\xe0/, 'It is an old Excel file, or one with a password. Save it as .xlsx or CSV, with no password.'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'It is a picture. Ask the service for a CSV export instead.'],
  // eslint-disable-next-line no-control-regex -- gzip's mark
  [/^(?:\x1f\x8b|7z\xbc\xaf|Rar!)/, 'It is an archive, but not a .zip. Unpack it first.'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|table)/i, 'It is a web page or XML. Save it as .xlsx or CSV.'],
];

/** Why a file of this size, which starts so, is too large. It can be asked before the file is loaded. */
export function sizeRefusal(size: number, start: Uint8Array): string | undefined {
  if (size <= LIMITS.fileBytes) return undefined;
  const isOurs = decodeUtf8(start.subarray(0, 100)).startsWith('date,type,account,in_amount,in_asset,');
  const limit = isOurs ? LARGEST_LEDGER : LIMITS.fileBytes;
  return size > limit ? `It is larger than ${limit / 1e6} MB, which is the limit.` : undefined;
}

export function sourcesOf({ name, bytes }: InputFile, allowance = new Allowance(), depth = 0): Source[] {
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const refusal = sizeRefusal(bytes.length, bytes) ?? OTHER_KINDS.find(([mark]) => mark.test(start))?.[1];
  if (refusal) return [{ name, refusal }];
  if (!isZip(bytes)) return [{ name, bytes }];
  try {
    const sources = unpack({ name, bytes }, allowance, depth);
    return sources.length > 0 ? sources : [{ name, refusal: 'It is empty.' }];
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return [{ name, refusal: error.message }];
  }
}

function unpack({ name, bytes }: InputFile, allowance: Allowance, depth: number): Source[] {
  const entries = zipEntries(bytes);
  if (isWorkbook(entries)) {
    const sheets = worksheets(entries, allowance);
    return sheets.map((sheet) => ({ name: sheets.length > 1 ? `${name} [${sheet.name}]` : name, rows: sheet.rows }));
  }
  if (entries.some((entry) => /^(?:mimetype|\[Content_Types\]\.xml|Index\/Document\.iwa)$/.test(entry.name)))
    throw new FileError('It is a document of a kind that cannot be read. Save it as .xlsx or CSV.');
  if (depth >= DEEPEST) throw new FileError('It is an archive too deep inside others. Unpack it first.');
  const files = entries.filter((entry) => !CLUTTER.test(entry.name));
  if (files.length > MOST_FILES) throw new FileError(`It holds more than ${MOST_FILES} files, which is the limit.`);
  allowance.take(files);
  return files.flatMap((file) =>
    sourcesOf({ name: `${name}/${file.name}`, bytes: file.unpack() }, allowance, depth + 1),
  );
}
