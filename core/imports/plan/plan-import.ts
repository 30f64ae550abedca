import { inLedgerOrder, type Entry, type Transaction } from '../../ledger/transaction';
import { LIMITS } from '../../limits';
import { CATALOGUE } from '../../market/catalogue';
import { nameEdits } from '../../portfolio/holding-edits';
import type { Coin } from '../../portfolio/valuation';
import { bookOf, type Book } from '../../records/book';
import type { Edit } from '../../records/record';
import { balanceChanges, tally, type BalanceChange, type Tally } from './balance-changes';
import { KnownRows } from './known-rows';
import { importIdOf } from './row-ids';
import { TradeIndex, type SameTrades } from './same-trades';
import { sortRows, type LineCounts } from './sort-rows';
import type { Source } from './source';
import { matchTransfers, type TransferMatch } from './transfers';
import { strikeFromUndone, undoneIds } from './undone';

const MOST_NAMED_FILES = 50;

export interface PlanTerms {
  /** Whether rows that were deleted one by one come back too. */
  readonly revivesDeleted?: boolean;
}

export interface FilePlan extends LineCounts {
  /** How many minutes later this file puts the rows that are here already. */
  readonly shift: number;
  readonly sameTrades: readonly SameTrades[];
}

/** What the user has settled by the time of saving. */
export interface Decision {
  readonly at: string;
  /** The ids of the transfers that stay two rows. */
  readonly unlinked: ReadonlySet<string>;
  /** Names for coins that the catalogue lacks. */
  readonly coins: readonly Coin[];
}

/** What importing `sources` would do to a ledger. */
export class ImportPlan {
  /** One for each source. */
  readonly files: readonly FilePlan[];
  readonly transfers: readonly TransferMatch[];
  /** The same whichever transfers are linked. */
  readonly balances: readonly BalanceChange[];
  readonly book: Book;
  readonly importId: string;

  private readonly added = new Map<string, Transaction>();

  /** `records` include the deleted ones. */
  constructor(
    records: readonly Edit[],
    private readonly sources: readonly Source[],
    terms: PlanTerms = {},
  ) {
    this.book = bookOf(records);
    this.importId = importIdOf(sources);
    // Bringing deleted rows back is an import of its own.
    while (this.book.import.has(this.importId)) this.importId += '+';
    const undone = undoneIds(this.book);
    const known = new KnownRows(records, (id) => terms.revivesDeleted || undone.has(id));
    const trades = new TradeIndex();
    trades.add(this.book.entries, null);

    this.files = sources.map((source, index) => {
      const { entries, counts, shift } = sortRows(source, known, this.importId);
      const sameTrades = trades.find(entries, source.name);
      for (const { id, transaction } of entries) this.added.set(id, transaction);
      if (index < sources.length - 1) {
        for (const { id, transaction } of entries) known.add(id, transaction);
        trades.add(entries, source.name);
      }
      return { ...counts, shift, sameTrades };
    });

    const all = inLedgerOrder(new Map([...this.book.transaction, ...this.added]));
    const short = new Set<string>();
    const after = tally(all, short);
    this.balances = balanceChanges(tally(this.book.entries), after);
    this.transfers = this.offerTransfers(all, short, after);
  }

  /** To be written all at once. */
  edits({ at, unlinked, coins }: Decision): Edit[] {
    if (this.added.size === 0) return [];
    const { importId } = this;
    const written = new Map<string, Transaction | null>(this.added);
    for (const { id, withdrawal, deposit, transfer } of this.transfers.filter((match) => !unlinked.has(match.id))) {
      written.set(id, { ...transfer, import: importId });
      // Even a new half gets a tombstone, so that its counter keeps step with a device that stored it as a row.
      for (const half of [withdrawal, deposit]) written.set(half.id, null);
    }
    const files = this.sources
      .filter((_, index) => this.files[index]?.added)
      .slice(0, MOST_NAMED_FILES)
      .map(({ name }) => name.slice(0, LIMITS.nameLength));
    return [
      { kind: 'import', id: importId, data: { at, files } },
      ...[...written].map(([id, data]): Edit => ({ kind: 'transaction', id, data })),
      ...this.coinNames(coins),
      ...strikeFromUndone(this.book, new Set(written.keys())),
    ];
  }

  private offerTransfers(
    all: readonly Entry[],
    short: ReadonlySet<string>,
    after: ReadonlyMap<string, Tally>,
  ): TransferMatch[] {
    // Rows of our own export were left unlinked by the user, as were two that are both in the ledger.
    const exported = new Set(this.sources.flatMap(({ rows }) => rows.flatMap(({ id }) => id ?? [])));
    const isFresh = ({ id }: Entry): boolean => this.added.has(id) && !exported.has(id);
    // Coins that the ledger never had cannot be moved: as a transfer, their deposit would vanish.
    const covered = all.filter(({ id }) => !short.has(id));
    const matches = matchTransfers(covered, (withdrawal, deposit) => isFresh(withdrawal) || isFresh(deposit));
    if (matches.length === 0 || short.size === 0) return matches;

    // Nor may a link make up for a shortfall while the coins were on their way.
    const linked = new Map(all.map(({ id, transaction }) => [id, transaction]));
    for (const { id, withdrawal, deposit, transfer } of matches) {
      linked.set(id, transfer).delete(withdrawal.id);
      linked.delete(deposit.id);
    }
    const upset = new Set(balanceChanges(after, tally(inLedgerOrder(linked))).map(({ coin }) => coin));
    return matches.filter(({ transfer }) => !upset.has(transfer.out?.coin ?? ''));
  }

  private coinNames(chosen: readonly Coin[]): Edit[] {
    const names = new Map<string, Coin>([...CATALOGUE, ...chosen].map((coin) => [coin.id, coin]));
    const used = new Map<string, string>();
    for (const transaction of this.added.values()) {
      for (const leg of [transaction.in, transaction.out, transaction.fee])
        if (leg?.coin) used.set(leg.coin, leg.asset);
    }
    return [...used]
      .filter(([id]) => !this.book.coin.has(id))
      .flatMap(([id, symbol]) => nameEdits(this.book, names.get(id) ?? { id, symbol, name: symbol }));
  }
}
