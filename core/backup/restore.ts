import { ZERO, type Decimal } from '../money/decimal';
import { NO_PRICES } from '../portfolio/price-list';
import { coinOf, type Coin } from '../portfolio/valuation';
import { bookOf, heldCoins } from '../records/book';
import { applyEdit, keyOf, supersedes, type StoredRecord } from '../records/record';
import { isSameData } from '../records/same-data';

/** `merge` keeps the later version of each record. `replace` makes the device hold exactly what the backup held. */
export type RestoreMode = 'merge' | 'replace';

export interface RestorePreview {
  readonly holdings: readonly { coin: Coin; before: Decimal; after: Decimal }[];
  /** How many records would read differently. */
  readonly changes: number;
  /** Transactions of the backup that stay as this device has since edited or deleted them. */
  readonly overruled: number;
}

function hasSameData(a: StoredRecord | undefined, b: StoredRecord | undefined): boolean {
  return isSameData(a?.data ?? null, b?.data ?? null);
}

/** The records to write over `current`. */
export function planRestore(
  current: ReadonlyMap<string, StoredRecord>,
  backup: readonly StoredRecord[],
  mode: RestoreMode,
  newChange: () => string,
): StoredRecord[] {
  const writes: StoredRecord[] = [];
  for (const record of backup) {
    const mine = current.get(keyOf(record));
    if (supersedes(record, mine)) writes.push(record);
    else if (mode === 'replace' && !hasSameData(mine, record)) writes.push(applyEdit(mine, record, newChange()));
  }
  if (mode === 'replace') {
    const kept = new Set(backup.map(keyOf));
    for (const [key, mine] of current) {
      if (mine.data && !kept.has(key)) writes.push(applyEdit(mine, { ...mine, data: null }, newChange()));
    }
  }
  return writes;
}

export function previewRestore(
  current: ReadonlyMap<string, StoredRecord>,
  backup: readonly StoredRecord[],
  mode: RestoreMode,
): RestorePreview {
  const writes = planRestore(current, backup, mode, () => '');
  const restored = new Map([...current, ...writes.map((record) => [keyOf(record), record] as const)]);
  const [before, after] = [bookOf(current.values()), bookOf(restored.values())];
  const holdings = [...new Set([...heldCoins(after), ...heldCoins(before)])].flatMap((id) => {
    const coin = coinOf(id, after, NO_PRICES) ?? coinOf(id, before, NO_PRICES);
    const amounts = { before: before.balances.get(id)?.amount ?? ZERO, after: after.balances.get(id)?.amount ?? ZERO };
    return coin ? [{ coin, ...amounts }] : [];
  });
  return {
    holdings,
    changes: writes.filter((record) => !hasSameData(record, current.get(keyOf(record)))).length,
    overruled: backup.filter(
      (record) => record.kind === 'transaction' && record.data && !hasSameData(record, restored.get(keyOf(record))),
    ).length,
  };
}
