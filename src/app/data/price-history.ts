import { Service, computed, inject, signal, untracked, type Signal } from '@angular/core';
import { Subject, auditTime, filter, firstValueFrom, fromEvent, interval, merge, startWith, timer } from 'rxjs';
import type { RecentRange } from '@core/history/api';
import { NO_HISTORY, type Day, type History, type Series } from '@core/history/history';
import { withDays, withRecent, type KeptDays, type KeptRecent } from '@core/history/kept-series';
import { COIN_CURRENCIES, FIAT_CURRENCIES } from '@core/money/currencies';
import { Decimal } from '@core/money/decimal';
import { fetchDays, fetchRecent } from '../../device/history/history-api';
import { SeriesCopy } from '../../device/history/series-copy';
import { isMarketCoin } from '../../device/market-api';
import { becameVisible } from '../pwa/became-visible';
import { Clock } from './clock';
import { Prices } from './prices';

/** Leaves a browser's other connections to current prices. */
const AT_A_TIME = 3;
/** Every change of `history` has the ledger worked out again, so arrivals are gathered. */
const BATCH_MS = 1_000;
const STALENESS_CHECK_MS = 60_000;
const SUGGESTION_PATIENCE_MS = 12_000;
/** The longest time without a rate is five days, at Easter. */
const RATE_CARRIED_MS = 7 * 86_400_000;

export type Recent = Pick<KeptRecent, 'points' | 'fetchedAt'>;
type DailyKind = keyof History;
type AnyCopy = SeriesCopy<KeptDays> | SeriesCopy<KeptRecent>;

/** Past prices and rates: from the database at once, and from the server for what is new. */
@Service()
export class PriceHistory {
  private readonly clock = inject(Clock);
  private readonly prices = inject(Prices);
  private readonly daily = {
    closes: new Map<string, SeriesCopy<KeptDays>>(),
    rates: new Map<string, SeriesCopy<KeptDays>>(),
  };
  private readonly recents = new Map<string, SeriesCopy<KeptRecent>>();
  private readonly recentSignals = new Map<string, Signal<Recent | null>>();
  private readonly published = signal(NO_HISTORY);
  private readonly publishedRecents = signal<ReadonlyMap<string, KeptRecent | undefined>>(new Map());
  private readonly isBusy = signal(false);
  private readonly arrivals = new Subject<void>();
  private wakeUp?: ReturnType<typeof setTimeout>;

  /** Finished days only, of what `need` has named. Today's price is in `Prices`. */
  readonly history = this.published.asReadonly();
  /** Whether more is on its way. False when offline, or once the server has kept failing. */
  readonly isLoading = this.isBusy.asReadonly();

  constructor() {
    this.arrivals.pipe(auditTime(BATCH_MS)).subscribe(() => this.publish());
    interval(STALENESS_CHECK_MS).subscribe(() => this.fetchDue());
    merge(fromEvent(window, 'online'), becameVisible()).subscribe(() => {
      for (const copy of this.copies()) copy.retryNow();
      this.fetchDue();
    });
  }

  /** Keeps these up to date from now on. A currency may be BTC or ETH, which brings that coin's closes. */
  need({ coins = [], currencies = [] }: { coins?: Iterable<string>; currencies?: Iterable<string> }): void {
    const codes = [...currencies];
    const ids = [...coins, ...codes.flatMap((code) => COIN_CURRENCIES.get(code) ?? [])];
    const fiat = codes.filter((code) => code !== 'USD' && FIAT_CURRENCIES.includes(code));
    // Sorted, so that the order of requests says nothing about the size or age of holdings.
    this.start([
      ...fiat.sort().flatMap((code) => this.addDaily('rates', code)),
      ...ids.sort().flatMap((id) => (isMarketCoin(id) ? this.addDaily('closes', id) : [])),
    ]);
  }

  needRecent(ids: Iterable<string>, range: RecentRange): void {
    this.start([...ids].sort().flatMap((id) => (isMarketCoin(id) ? this.addRecent(id, range) : [])));
  }

  /** Null until `needRecent` has brought some points. */
  recent(id: string, range: RecentRange): Signal<Recent | null> {
    const key = `${range}/${id}`;
    const recent =
      this.recentSignals.get(key) ??
      computed(() => {
        const kept = this.publishedRecents().get(key);
        return kept?.points.length ? kept : null;
      });
    this.recentSignals.set(key, recent);
    return recent;
  }

  /** What one coin was worth at the end of a day, or is worth now if that is today. Null when that is not known. */
  async closeOn(id: string, day: Day, currency: string): Promise<string | null> {
    const today = new Date(this.now()).toISOString().slice(0, 10);
    const unit = COIN_CURRENCIES.get(currency);
    if (day > today) return null;
    if (unit === id) return '1';
    const usdOf = (coin: string): Promise<string | undefined> =>
      day === today ? this.latestUsd(coin) : this.pastUsd(coin, day);
    const [usd, other] = await Promise.all([usdOf(id), unit ? usdOf(unit) : this.rateOn(currency, day, today)]);
    if (!usd || !other) return null;
    return (unit ? new Decimal(usd).div(other) : new Decimal(usd).times(other)).toFixed();
  }

  private async latestUsd(id: string): Promise<string | undefined> {
    await untracked(() => this.prices.check(id));
    return this.prices.list().quotes.get(id)?.usd ?? undefined;
  }

  private async pastUsd(id: string, day: Day): Promise<string | undefined> {
    this.need({ coins: [id] });
    return (await this.reaching(day, this.daily.closes.get(id))).find(([date]) => date === day)?.[1];
  }

  private async rateOn(currency: string, day: Day, today: Day): Promise<string | undefined> {
    if (currency === 'USD') return '1';
    const latest = untracked(this.prices.list).rates[currency];
    if (day === today && latest) return latest;
    this.need({ currencies: [currency] });
    const rates = await this.reaching(day, this.daily.rates.get(currency));
    const [date = '', rate] = rates.filter(([published]) => published <= day).at(-1) ?? [];
    return Date.parse(day) - Date.parse(date) <= RATE_CARRIED_MS ? rate : undefined;
  }

  /** The series, as soon as it has that day or no more is coming. */
  private async reaching(day: Day, copy: SeriesCopy<KeptDays> | undefined): Promise<Series> {
    const isReady = (): boolean => !copy?.isLoading || !!copy.kept?.points.some(([date]) => date === day);
    await firstValueFrom(merge(this.arrivals.pipe(startWith(null), filter(isReady)), timer(SUGGESTION_PATIENCE_MS)));
    return copy?.kept?.points ?? [];
  }

  private readonly now = (): number => untracked(this.clock.now);

  private addDaily(kind: DailyKind, id: string): AnyCopy[] {
    if (this.daily[kind].has(id)) return [];
    const fetchNext = async (kept: KeptDays | undefined): Promise<KeptDays> =>
      withDays(kept, await fetchDays(kind, id, kept?.settledTo ?? null), this.now());
    const copy = new SeriesCopy(`${kind}/${id}`, fetchNext, this.now);
    this.daily[kind].set(id, copy);
    return [copy];
  }

  private addRecent(id: string, range: RecentRange): AnyCopy[] {
    const key = `${range}/${id}`;
    if (this.recents.has(key)) return [];
    const fetchNext = async (kept: KeptRecent | undefined): Promise<KeptRecent> =>
      withRecent(kept, await fetchRecent(id, range), range, this.now());
    const copy = new SeriesCopy(key, fetchNext, this.now);
    this.recents.set(key, copy);
    return [copy];
  }

  private start(added: AnyCopy[]): void {
    if (added.length === 0) return;
    untracked(() => this.isBusy.set(true));
    void Promise.all(added.map((copy) => copy.read())).then(() => {
      this.publish();
      this.arrivals.next();
      this.fetchDue();
    });
  }

  private copies(): AnyCopy[] {
    return [...this.daily.rates.values(), ...this.daily.closes.values(), ...this.recents.values()];
  }

  private fetchDue(): void {
    clearTimeout(this.wakeUp);
    if (document.visibilityState !== 'visible') return;
    const copies = this.copies();
    const room = AT_A_TIME - copies.filter(({ isFetching }) => isFetching).length;
    const due = copies.filter(({ dueInMs }) => dueInMs <= 0).sort((a, b) => a.setbacks - b.setbacks);
    for (const copy of due.slice(0, room)) void copy.fetch().then(() => this.onArrival());
    // With a queue, the next arrival calls again.
    const nextInMs = due.length > room ? Infinity : Math.min(...copies.map(({ dueInMs }) => dueInMs));
    if (nextInMs < Infinity) this.wakeUp = setTimeout(() => this.fetchDue(), nextInMs);
  }

  private onArrival(): void {
    this.fetchDue();
    this.arrivals.next();
    if (!this.copies().some(({ isFetching }) => isFetching)) this.publish();
  }

  private publish(): void {
    this.published.update((history) => {
      const closes = seriesOf(this.daily.closes, history.closes);
      const rates = seriesOf(this.daily.rates, history.rates);
      return closes === history.closes && rates === history.rates ? history : { closes, rates };
    });
    this.publishedRecents.set(new Map([...this.recents].map(([key, { kept }]) => [key, kept])));
    this.isBusy.set(this.copies().some(({ isLoading }) => isLoading));
  }
}

/** Gives `previous` itself when nothing changed. */
function seriesOf(copies: Map<string, SeriesCopy<KeptDays>>, previous: History[DailyKind]): History[DailyKind] {
  const entries = [...copies].flatMap(([id, { kept }]) => (kept?.points.length ? [[id, kept.points] as const] : []));
  return entries.every(([id, points]) => previous.get(id) === points) ? previous : new Map(entries);
}
