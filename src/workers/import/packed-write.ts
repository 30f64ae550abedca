import { transfer } from 'comlink';
import type { Written } from '@core/records/undo';

/** A write as JSON in UTF-8. The page keeps it for Undo, and would take long to receive it as objects. */
export type PackedWrite = ArrayBuffer[];

/** A whole ledger may be too long for one string. */
const RECORDS_PER_PART = 10_000;

export function pack({ records, undo }: Written): PackedWrite {
  const parts = Array.from({ length: Math.ceil(records.length / RECORDS_PER_PART) }, (_, index) => {
    const [start, end] = [index * RECORDS_PER_PART, (index + 1) * RECORDS_PER_PART];
    const part: Written = { records: records.slice(start, end), undo: undo.slice(start, end) };
    return new TextEncoder().encode(JSON.stringify(part)).buffer;
  });
  return transfer(parts, parts);
}

export function unpack(packed: PackedWrite): Written {
  const parts = packed.map((part) => JSON.parse(new TextDecoder().decode(part)) as Written);
  return { records: parts.flatMap(({ records }) => records), undo: parts.flatMap(({ undo }) => undo) };
}
