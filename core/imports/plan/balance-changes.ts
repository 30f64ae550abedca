import type { Entry, Leg, Transaction } from '../../ledger/transaction';
import { Exact } from '../../money/exact';

export interface Tally {
  readonly symbol: string;
  /** As the portfolio shows it: taking more than is held leaves 0. */
  held: Exact;
  /** Everything added less everything taken. */
  net: Exact;
}

export interface BalanceChange {
  readonly coin: string;
  readonly symbol: string;
  readonly before: string;
  readonly after: string;
  /** What the new rows add up to, signed. It differs from `after` less `before` where the balance stopped at 0. */
  readonly net: string;
}

/** `entries` are in ledger order. `short` gets the ids of those that take more than is held. */
export function tally(entries: readonly Entry[], short?: Set<string>): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const { id, transaction } of entries) {
    for (const [leg, isAdded] of movesOf(transaction)) {
      if (!leg?.coin) continue;
      const sums = tallies.get(leg.coin) ?? { symbol: leg.asset, held: Exact.ZERO, net: Exact.ZERO };
      const change = Exact.of(isAdded ? leg.amount : `-${leg.amount}`);
      sums.net = sums.net.plus(change);
      sums.held = sums.held.plus(change);
      if (sums.held.compare(Exact.ZERO) < 0) {
        sums.held = Exact.ZERO;
        short?.add(id);
      }
      tallies.set(leg.coin, sums);
    }
  }
  return tallies;
}

export function balanceChanges(before: ReadonlyMap<string, Tally>, after: ReadonlyMap<string, Tally>): BalanceChange[] {
  return [...after].flatMap(([coin, now]) => {
    const { held = Exact.ZERO, net = Exact.ZERO } = before.get(coin) ?? {};
    if (now.net.compare(net) === 0 && now.held.compare(held) === 0) return [];
    const amounts = { before: held.toString(), after: now.held.toString(), net: now.net.minus(net).toString() };
    return [{ coin, symbol: now.symbol, ...amounts }];
  });
}

function movesOf({ type, in: received, out, fee }: Transaction): [leg: Leg | undefined, isAdded: boolean][] {
  if (type === 'transfer') return [[fee, false]];
  return [
    [out, false],
    [received, true],
    [fee, false],
  ];
}
