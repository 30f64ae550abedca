import crc32 from 'crc-32';
import * as z from 'zod/mini';
import { decodeUtf8 } from '../imports/reading/decode';
import { LIMITS } from '../limits';
import { instant } from '../market/api';
import { keyOf, type StoredRecord } from '../records/record';
import { faultIn } from '../records/record-schema';
import { nestsDeeperThan } from './json-depth';

const FORMAT = 'satchel-backup';
const VERSION = 1;
const LINE_FEED = 0x0a;

export interface Backup {
  readonly createdAt: string;
  readonly records: readonly StoredRecord[];
}

/** The message finishes a sentence that starts with the file's name. */
export class BackupError extends Error {
  constructor(
    readonly reason: 'not-a-backup' | 'newer' | 'damaged' | 'too-large',
    message: string,
  ) {
    super(message);
  }
}

const headSchema = z.object({ format: z.literal(FORMAT), version: z.optional(z.unknown()) });
const bodySchema = z.object({
  version: z.literal(VERSION),
  createdAt: instant,
  checksum: z.string(),
  records: z.array(z.unknown()),
});

/** Catches a changed digit, which is still valid JSON. It guards against accidents, not against forgery. */
function checksumOf({ createdAt, records }: Backup): string {
  const sum = records.reduce<number>((seed, record) => crc32.str(JSON.stringify(record), seed), crc32.str(createdAt));
  return (sum >>> 0).toString(16).padStart(8, '0');
}

/** JSON with one record a line, in pieces, so that a large ledger never has to be one string. */
export function writeBackup({ createdAt, records }: Backup): string[] {
  const checksum = checksumOf({ createdAt, records });
  const head = JSON.stringify({ format: FORMAT, version: VERSION, createdAt, checksum });
  const lines = records.map((record, index) => `${index ? ',' : ''}\n${JSON.stringify(record)}`);
  return [`${head.slice(0, -1)},"records":[`, ...lines, '\n]}\n'];
}

/** Whether text starts as one of our backups does. The first few hundred characters are enough. */
export function looksLikeBackup(text: string): boolean {
  return text.slice(0, 1_000).includes(`"${FORMAT}"`);
}

/** Gives the whole backup or throws a `BackupError`; never a part of it. */
export function readBackup(text: string): Backup {
  return checkBackup(parseJson(text.replace(/^\ufeff/, '')));
}

/** As `readBackup`, for a UTF-8 file too long to be one string. Its lines must be as `writeBackup` made them. */
export function readBackupByLine(bytes: Uint8Array): Backup {
  const lines = linesOf(bytes);
  const opening = lines.next().value ?? '';
  if (!opening.endsWith('"records":['))
    throw looksLikeBackup(opening) ? damaged('its lines were rearranged') : notABackup();
  const records: unknown[] = [];
  const json = { ...(parseJson(`${opening}]}`) as object), records };
  for (const line of lines) {
    if (line === ']}') return checkBackup(json);
    // As deep as it is in the file.
    const [[record]] = parseJson(`[[${line.replace(/,$/, '')}]]`, true) as [[unknown]];
    records.push(record);
  }
  throw cutShort();
}

function* linesOf(bytes: Uint8Array): Generator<string, undefined> {
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    if (end - start > LIMITS.fileBytes) throw damaged('its lines were rearranged');
    yield decodeUtf8(bytes.subarray(start, end)).trim();
    start = end;
  }
}

function checkBackup(json: unknown): Backup {
  const head = headSchema.safeParse(json);
  if (!head.success) throw notABackup();
  const { version } = head.data;
  if (typeof version === 'number' && version > VERSION) {
    throw new BackupError('newer', `was made by a newer Satchel (format ${version}). Update the app, then try again.`);
  }

  const body = bodySchema.safeParse(json);
  if (!body.success) throw damaged(`its “${body.error.issues[0]?.path.join('.')}” is missing or wrong`);
  const backup = { createdAt: body.data.createdAt, records: checkRecords(body.data.records) };
  if (checksumOf(backup) !== body.data.checksum) throw damaged('its contents have changed since it was saved');
  return backup;
}

function parseJson(text: string, isOurs = looksLikeBackup(text)): unknown {
  if (!text.trim()) throw new BackupError('not-a-backup', 'is empty.');
  if (nestsDeeperThan(text, LIMITS.jsonDepth)) {
    throw new BackupError('too-large', `nests deeper than ${LIMITS.jsonDepth} levels, which no backup does.`);
  }
  try {
    return JSON.parse(text);
  } catch {
    throw isOurs ? cutShort() : notABackup();
  }
}

function checkRecords(candidates: unknown[]): StoredRecord[] {
  const keys = new Set<string>();
  let transactions = 0;
  return candidates.map((candidate, index) => {
    const fault = faultIn(candidate);
    if (fault !== null) throw damaged(`“${fault}” in record ${index + 1} is missing or wrong`);
    const record = candidate as StoredRecord;
    if (keys.has(keyOf(record))) throw damaged(`record ${index + 1} is there twice`);
    keys.add(keyOf(record));
    if (record.kind === 'transaction' && record.data && ++transactions > LIMITS.transactions) {
      throw new BackupError('too-large', `has more than ${LIMITS.transactions.toLocaleString('en')} transactions.`);
    }
    return record;
  });
}

function notABackup(): BackupError {
  return new BackupError('not-a-backup', 'is not a Satchel backup.');
}

function cutShort(): BackupError {
  return damaged('it is cut short or is not valid JSON');
}

function damaged(cause: string): BackupError {
  return new BackupError('damaged', `is damaged: ${cause}.`);
}
