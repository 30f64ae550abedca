// What the import screen is told. The transactions themselves stay in the worker, which saves them.
import type { FileResult, ReadFile, RefusedFile, UnsettledFile } from '@core/imports/file-result';
import type { BalanceChange } from '@core/imports/plan/balance-changes';
import type { FilePlan, ImportPlan } from '@core/imports/plan/plan-import';
import type { Leg } from '@core/ledger/transaction';
import type { Stamps } from '../../device/record-pages';

export interface PlannedFile extends Omit<ReadFile, 'transactions'> {
  readonly plan: FilePlan;
  /** The first and the last instant. */
  readonly period: readonly [string, string] | null;
}

export type FilePreview = PlannedFile | UnsettledFile | RefusedFile;

export interface TransferOffer {
  readonly id: string;
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly leftAt: string;
  readonly arrivedAt: string;
  readonly moved: Leg | undefined;
  readonly fee: Leg | undefined;
}

export interface Preview {
  readonly files: readonly FilePreview[];
  readonly transfers: readonly TransferOffer[];
  readonly balances: readonly BalanceChange[];
  /** Of the records that the files were compared with. */
  readonly stamps: Stamps;
}

/** `plan` was made from those of `results` that were read, in their order. */
export function previewOf(results: readonly FileResult[], plan: ImportPlan, stamps: Stamps): Preview {
  const plans = [...plan.files];
  return {
    files: results.flatMap((result): FilePreview | [] => {
      if (result.status !== 'read') return result;
      const { transactions, ...rest } = result;
      const [first, last, own] = [transactions.at(0), transactions.at(-1), plans.shift()];
      const period = first && last ? ([first.transaction.date, last.transaction.date] as const) : null;
      return own ? { ...rest, plan: own, period } : [];
    }),
    transfers: plan.transfers.map(({ id, deposit, transfer }) => ({
      id,
      from: transfer.account,
      to: transfer.toAccount,
      leftAt: transfer.date,
      arrivedAt: deposit.transaction.date,
      moved: transfer.out,
      fee: transfer.fee,
    })),
    balances: plan.balances,
    stamps,
  };
}
