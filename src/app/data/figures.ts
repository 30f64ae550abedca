import { Service, inject } from '@angular/core';
import type { AlertRule } from '@core/alerts/api';
import { rearmLevelOf } from '@core/alerts/condition';
import type { Leg } from '@core/ledger/transaction';
import { DEFAULT_CURRENCY } from '@core/money/currencies';
import type { Decimal } from '@core/money/decimal';
import { Formatter } from '@core/money/format';
import { OLD_PRICE_MS } from '@core/portfolio/freshness';
import { ageOf, dayOf, momentOf } from '@core/time/format-time';
import { deviceLocale } from '../../device/locale';
import { nextTask } from '../../device/next-task';
import { Clock } from './clock';
import { Preferences } from './preferences';

const MASK = '•••••';

/** Writes figures in the user's locale. Those that tell how much someone has go through `amount` and `value`. */
@Service()
export class Figures {
  private readonly preferences = inject(Preferences);
  private readonly clock = inject(Clock);

  readonly locale = deviceLocale();
  /** Never masks, for forms and for prices. */
  readonly plain = new Formatter(this.locale);

  constructor() {
    // The first figure loads the locale's data. This has it done while the database is still being read.
    void nextTask().then(() => this.plain.money('0', DEFAULT_CURRENCY));
  }

  amount(figure: Decimal | string, symbol: string): string {
    return `${this.preferences.hidesAmounts() ? MASK : this.plain.amount(figure)} ${symbol}`;
  }

  value(figure: Decimal | string, currency: string): string {
    return this.preferences.hidesAmounts() ? MASK : this.plain.money(figure, currency);
  }

  valueParts(figure: Decimal, currency: string): [string, string] {
    return this.preferences.hidesAmounts() ? [MASK, ''] : this.plain.moneyParts(figure, currency);
  }

  /** One side of a transaction: a coin, or a sum of fiat. */
  leg({ amount, asset, coin }: Leg): string {
    return !coin && /^[A-Z]{3}$/.test(asset) ? this.value(amount, asset) : this.amount(amount, asset);
  }

  /** The size of a change. Its direction is drawn by `Trend`. */
  percent(change: number): string {
    return this.plain.percent(Math.abs(change));
  }

  rearmLevel(rule: Pick<AlertRule, 'kind' | 'threshold' | 'currency'>): string {
    const level = rearmLevelOf(rule);
    return rule.kind === 'move' ? `${this.plain.amount(level)}%` : this.plain.exactPrice(level, rule.currency);
  }

  age(time: number): string {
    return ageOf(time, this.clock.now());
  }

  /** The age of a price that is too old to go without it, and otherwise nothing. */
  oldAge(time: number | null | undefined): string {
    return time && this.clock.now() - time > OLD_PRICE_MS ? this.age(time) : '';
  }

  moment(time: number | string): string {
    return momentOf(new Date(time).getTime(), this.clock.now(), this.locale);
  }

  day(time: number | string): string {
    return dayOf(new Date(time).getTime(), this.clock.now(), this.locale);
  }
}
