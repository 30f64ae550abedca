import type { DailyAnswer } from '@core/history/api';
import { PATIENCE_MS, type MarketContext } from '../market/context';
import { COINBASE_PRODUCTS } from '../market/sources/coinbase';
import { dayNumberOf, type DayNumber } from '../market/sources/past-prices';
import type { SourceName } from '../market/sources/sources';
import { waitAtMost } from '../waiting';
import { isMajorCoin, type Access } from './access';
import { dailyKind, fetchOpenDays, toAnswer, yesterday, type DailySource } from './daily-fetch';
import { BELIEVED_MS, NO_DAYS, openDays, type DailyRecord } from './daily-record';
import { Shelves, type Draft } from './shelves';

/** Before any coin had a price. */
const BEGINNING = dayNumberOf(Date.UTC(2009, 0, 3));
const COINBASE_OPENED = dayNumberOf(Date.UTC(2015, 6, 20));
const COINGECKO_DAYS = 365;

/** Daily closes: from DefiLlama, and from Coinbase or CoinGecko while that fails or does not know the coin. */
export class Closes {
  private readonly shelves: Shelves<DailyRecord>;

  constructor(
    private readonly context: MarketContext,
    private readonly access: Access,
  ) {
    this.shelves = new Shelves(context, {
      ...dailyKind(context.now),
      name: 'closes',
      hasOwnShelf: isMajorCoin,
      isCurrent: (record, id) => this.openAtDefiLlama(record).length === 0 && this.isComplete(record, id),
      update: (draft, id) => this.update(draft, id),
    });
  }

  async answer(id: string, from?: string): Promise<DailyAnswer> {
    const record = await this.shelves.get(id);
    const isFinal = record.own.length > 0 && this.openAtDefiLlama(record).length === 0;
    const provisional = !isFinal && record.borrowed.length > 0;
    return { ...toAnswer(record, from), complete: this.isComplete(record, id), ...(provisional && { provisional }) };
  }

  /** Whether asking again at once would bring no more days. */
  private isComplete(record: DailyRecord, id: string): boolean {
    if (this.openAtDefiLlama(record).length === 0) {
      if (record.own.length > 0) return true;
      return this.openAtCoinbase(record, id).length === 0 && this.openAtCoinGecko(record, id).length === 0;
    }
    // Coinbase goes back far enough to stand in for a whole history. CoinGecko's one year can only fill a gap.
    if (this.hasCoinbaseGivenAll(record, id)) return true;
    return this.openAtStandIn(record, 'defillama', BEGINNING).length === 0;
  }

  private async update(draft: Draft<DailyRecord>, id: string): Promise<void> {
    const asking = this.askDefiLlama(draft, id);
    const before = draft.value;
    const hasEnded = await waitAtMost(
      PATIENCE_MS,
      asking.then(() => true),
    );
    // A spent budget is no reason to spend the smaller ones of the stand-ins.
    const isOfNoUse = hasEnded
      ? this.access.defillama.isDown || this.openAtDefiLlama(draft.value).length === 0
      : draft.value === before;
    if (isOfNoUse && !this.isComplete(draft.value, id)) await this.askStandIns(draft, id);
    // A slow DefiLlama is waited for only while it might still add something.
    if (!this.isComplete(draft.value, id)) await asking;
  }

  private async askDefiLlama(draft: Draft<DailyRecord>, id: string): Promise<void> {
    const { sources, now } = this.context;
    const [gate, isOptional] = [this.access.defillama, !isMajorCoin(id)];
    const open = (): DayNumber[] => this.openAtDefiLlama(draft.value);

    if (open().at(-1) === BEGINNING) {
      const answer = await gate.call(() => sources.defillama.firstDay(id), { isOptional });
      if (answer === undefined) return;
      const first = answer ?? draft.value.own[0]?.[0];
      const to = first === undefined ? yesterday(now()) + 1 : Math.max(BEGINNING, first - 1);
      const until = now() + (answer === null ? BELIEVED_MS.nothing : BELIEVED_MS.edges);
      draft.add({ ...NO_DAYS, blanks: [{ source: 'defillama', from: BEGINNING, to, until }] });
      if (open().length === 0) await draft.save();
    }
    const fetch: DailySource['fetch'] = (days) => sources.defillama.closes(id, days);
    await fetchOpenDays(draft, { name: 'defillama', gate, pageDays: 500, isOptional, fetch }, open, now);
  }

  private async askStandIns(draft: Draft<DailyRecord>, id: string): Promise<void> {
    const { sources, now } = this.context;
    const coinbase: DailySource = {
      name: 'coinbase',
      gate: this.access.coinbase,
      pageDays: 300,
      isStandIn: true,
      fetch: (days) => sources.coinbase.closes(id, days),
    };
    await fetchOpenDays(draft, coinbase, () => this.openAtCoinbase(draft.value, id), now);
    if (this.isComplete(draft.value, id)) return;

    await this.access.consultDirectory(id);
    const coingecko: DailySource = {
      name: 'coingecko',
      gate: this.access.coingecko,
      pageDays: COINGECKO_DAYS,
      isStandIn: true,
      isOptional: true,
      fetch: (days) => sources.coingecko.closes(id, days),
    };
    await fetchOpenDays(draft, coingecko, () => this.openAtCoinGecko(draft.value, id), now);
  }

  private hasCoinbaseGivenAll(record: DailyRecord, id: string): boolean {
    return COINBASE_PRODUCTS.has(id) && record.borrowed.length > 0 && this.openAtCoinbase(record, id).length === 0;
  }

  private openAtDefiLlama({ own, blanks }: DailyRecord): DayNumber[] {
    const now = this.context.now();
    const its = blanks.filter(({ source }) => source === 'defillama');
    return openDays({ from: BEGINNING, to: yesterday(now) }, own, its, now);
  }

  private openAtCoinbase(record: DailyRecord, id: string): DayNumber[] {
    return COINBASE_PRODUCTS.has(id) ? this.openAtStandIn(record, 'coinbase', COINBASE_OPENED) : [];
  }

  private openAtCoinGecko(record: DailyRecord, id: string): DayNumber[] {
    if (!this.access.mayBeOnCoinGecko(id) || this.hasCoinbaseGivenAll(record, id)) return [];
    return this.openAtStandIn(record, 'coingecko', dayNumberOf(this.context.now()) - COINGECKO_DAYS);
  }

  /** For a coin that DefiLlama knows, its word that a day has no price is taken. */
  private openAtStandIn({ own, borrowed, blanks }: DailyRecord, name: SourceName, from: DayNumber): DayNumber[] {
    const now = this.context.now();
    const believed = blanks.filter(({ source }) => source === name || (source === 'defillama' && own.length > 0));
    return openDays({ from, to: yesterday(now) }, [...own, ...borrowed], believed, now);
  }
}
