// Writes a backup of so many transactions with notes so long, reads it back, and prints what came of that.
import { readBackup, readBackupByLine, writeBackup } from '@core/backup/backup';
import type { StoredRecord } from '@core/records/record';
import { constants } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import { purchases } from './full-ledger';

const [count = 0, noteLength = 0] = process.argv.slice(2).map(Number);
const records = Array.from(purchases(count, noteLength), ({ id, transaction: data }): StoredRecord => {
  return { kind: 'transaction', id, data, counter: 1, change: id, replaces: null };
});

function fileOf(lines: string[]): Buffer {
  const file = Buffer.alloc(lines.reduce((size, line) => size + Buffer.byteLength(line), 0));
  lines.reduce((at, line) => at + file.write(line, at, Buffer.byteLength(line)), 0);
  return file;
}

const file = fileOf(writeBackup({ createdAt: '2025-01-01T00:00:00Z', records }));
const back = file.length > constants.MAX_STRING_LENGTH ? readBackupByLine(file) : readBackup(file.toString());
console.log(
  `${Math.floor(file.length / 1e8) * 100} MB or more, ${isDeepStrictEqual(back.records, records) ? 'whole' : 'changed'}`,
);
