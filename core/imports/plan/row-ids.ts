// An imported transaction's id follows from its row, so the same file gives the same ids on every device. An id outlives
// edits and deletion, so it also carries what is needed to know the row again in another export.
import type { Leg } from '../../ledger/transaction';
import type { Source, SourceRow } from './source';

export interface RowMarks {
  readonly format: string;
  /** The format, the type and the amounts, without the time. */
  readonly shape: string;
  readonly identity: string;
  readonly hasKey: boolean;
}

const ROW_ID = /^(([0-9a-z]{4})\.[0-9a-z]{14})\.(([kc])[0-9a-z]{14})$/;
const LINK_ID = /^link:([^~]+)~([^~]+)$/;

export function formatMark(format: string): string {
  return digest(format).slice(-4);
}

export function rowId(format: string, { identity, hasKey, transaction }: SourceRow): string {
  const { type, in: received, out } = transaction;
  // The two ends of one payment may share a key, in the files of two wallets.
  const movement = `${format}|${type}|${received?.asset.toUpperCase()}|${out?.asset.toUpperCase()}`;
  const shape = digest(`${movement}|${amountOf(received)}|${amountOf(out)}`);
  return `${formatMark(format)}.${shape}.${hasKey ? 'k' : 'c'}${digest(`${movement}|${identity}`)}`;
}

/** The same files make one import on every device, so that it can be undone as a whole after they have synced. */
export function importIdOf(sources: readonly Source[]): string {
  const files = sources.map(({ format, rows }) => digest(format + rows.map((row) => row.id ?? row.identity).join()));
  return digest(files.sort().join());
}

/** Null for a transaction that no import named. */
export function marksOf(id: string): RowMarks | null {
  const [, shape = '', format = '', identity, kind] = ROW_ID.exec(id) ?? [];
  return identity ? { format, shape, identity, hasKey: kind === 'k' } : null;
}

/** The id of the transfer that stands for two rows. */
export function linkId(withdrawal: string, deposit: string): string {
  return `link:${withdrawal}~${deposit}`;
}

export function linkedIds(id: string): [withdrawal: string, deposit: string] | null {
  if (!id.startsWith('link:')) return null;
  const [, withdrawal, deposit] = LINK_ID.exec(id) ?? [];
  return withdrawal && deposit ? [withdrawal, deposit] : null;
}

function amountOf(leg: Leg | undefined): string {
  return leg?.amount.includes('.') ? leg.amount.replace(/\.?0*$/, '') : (leg?.amount ?? '');
}

/** 64 bits of the public-domain cyrb hash. Stored ids depend on it, so it must never change. */
function digest(text: string): string {
  let [a, b] = [0xdeadbeef, 0x41c6ce57];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ code, 2654435761);
    b = Math.imul(b ^ code, 1597334677);
  }
  a = Math.imul(a ^ (a >>> 16), 2246822507) ^ Math.imul(b ^ (b >>> 13), 3266489909);
  b = Math.imul(b ^ (b >>> 16), 2246822507) ^ Math.imul(a ^ (a >>> 13), 3266489909);
  return (a >>> 0).toString(36).padStart(7, '0') + (b >>> 0).toString(36).padStart(7, '0');
}
