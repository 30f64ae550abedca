import { ImportPlan } from '../imports/plan/plan-import';
import type { Source } from '../imports/plan/source';
import { undoImport } from '../imports/plan/undo-import';
import type { Transaction } from '../ledger/transaction';
import { BTC, leg, NOON, type TestDevice } from './test-device';

export type Row = Partial<Transaction> & { key?: string; id?: string };

export const at = (hours: number): string =>
  new Date(Date.parse('2025-01-01T00:00:07Z') + hours * 3_600_000).toISOString();
export const buy = (hours: number, amount: string): Row => ({
  date: at(hours),
  type: 'trade',
  in: leg(BTC, amount),
  out: { amount: '100', asset: 'USD' },
});
export const send = (hours: number, amount: string): Row => ({
  date: at(hours),
  type: 'withdrawal',
  out: leg(BTC, amount),
});
export const receive = (hours: number, amount: string): Row => ({
  date: at(hours),
  type: 'deposit',
  in: leg(BTC, amount),
});

export function file(format: string, rows: Row[]): Source {
  const seen = new Map<string, number>();
  return {
    name: `${format}.csv`,
    format,
    rows: rows.map(({ key, id, ...row }, sequence) => {
      const content = JSON.stringify(row);
      seen.set(content, (seen.get(content) ?? 0) + 1);
      const transaction = { account: format, sequence, ...row } as Transaction;
      return {
        id,
        lines: [sequence + 2],
        identity: key ?? `${content}${seen.get(content)}`,
        hasKey: !!key,
        transaction,
      };
    }),
  };
}

export function bring(device: TestDevice, sources: Source[], { links = true, revivesDeleted = false } = {}) {
  const plan = new ImportPlan(device.all, sources, { revivesDeleted });
  const edits = plan.edits({ at: NOON, coins: [], unlinked: new Set(links ? [] : plan.transfers.map(({ id }) => id)) });
  device.save(edits);
  return { plan, edits, undo: () => device.save(undoImport(device.book, plan.importId, device.newId())) };
}
