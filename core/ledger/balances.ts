import { Decimal } from '../money/decimal';
import { Exact } from '../money/exact';
import type { Entry, Leg, Transaction } from './transaction';

export interface Balance<Amount = Decimal> {
  amount: Amount;
  /** The ticker as last written. */
  symbol: string;
  /** Every entry that names the coin, oldest first. */
  entries: Entry[];
}

/** What is held of each coin after `entries`. */
export function balancesOf(entries: readonly Entry[]): Map<string, Balance> {
  const running = new RunningBalances();
  for (const entry of entries) running.apply(entry);
  return running.now();
}

/** The same for one coin. `entries` may carry on from a balance, if all of them come after its own. */
export function balanceOf(coin: string, entries: readonly Entry[], before?: Balance): Balance | undefined {
  const running = new RunningBalances(coin, before);
  for (const entry of entries) running.apply(entry);
  return running.now().get(coin);
}

/** One step, on balances that the caller keeps. For many entries, `RunningBalances` is quicker. */
export function applyEntry(balances: Map<string, Balance>, entry: Entry): void {
  for (const coin of coinsIn(entry.transaction)) {
    const before = balances.get(coin);
    const after = balanceOf(coin, [entry], before && { ...before, entries: [] });
    if (!after) continue;
    const entries = before?.entries ?? [];
    entries.push(entry);
    balances.set(coin, Object.assign(before ?? after, { amount: after.amount, symbol: after.symbol, entries }));
  }
}

export function coinsIn({ in: received, out, fee }: Transaction): string[] {
  return [...new Set([out?.coin, received?.coin, fee?.coin])].filter((coin) => coin !== undefined);
}

/** Follows entries in ledger order. Taking more than is held empties a balance, and leaves no debt. */
export class RunningBalances {
  private readonly held = new Map<string, Balance<Exact>>();

  constructor(
    private readonly onlyCoin?: string,
    before?: Balance,
  ) {
    if (!onlyCoin || !before) return;
    this.held.set(onlyCoin, { ...before, amount: Exact.of(before.amount.toFixed()), entries: [...before.entries] });
  }

  apply(entry: Entry): void {
    const { transaction } = entry;
    const moves = transaction.type === 'transfer' ? 0 : 1;
    this.applyLeg(entry, transaction.out, -moves);
    this.applyLeg(entry, transaction.in, moves);
    this.applyLeg(entry, transaction.fee, -1);
  }

  /** The lists of entries are not copied, and grow with later ones. */
  now(): Map<string, Balance> {
    return new Map(
      [...this.held].map(([coin, balance]) => [coin, { ...balance, amount: new Decimal(balance.amount.toString()) }]),
    );
  }

  private applyLeg(entry: Entry, leg: Leg | undefined, direction: number): void {
    if (!leg?.coin || (this.onlyCoin && leg.coin !== this.onlyCoin)) return;
    let balance = this.held.get(leg.coin);
    if (!balance) this.held.set(leg.coin, (balance = { amount: Exact.ZERO, symbol: leg.asset, entries: [] }));
    if (direction > 0) balance.amount = balance.amount.plus(Exact.of(leg.amount));
    if (direction < 0) balance.amount = balance.amount.minus(Exact.of(leg.amount));
    if (balance.amount.isNegative()) balance.amount = Exact.ZERO;
    balance.symbol = leg.asset;
    if (balance.entries.at(-1) !== entry) balance.entries.push(entry);
  }
}
