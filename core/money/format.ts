import { COIN_CURRENCIES } from './currencies';
import { Decimal } from './decimal';

type Figure = Decimal | string;

const MOST_PLACES = 20;

/** A file or a backup can call any text a currency, and `Intl` throws on all but three letters. */
function isFiatCode(currency: string): boolean {
  return !COIN_CURRENCIES.has(currency) && /^[a-z]{3}$/i.test(currency);
}

/** Writes figures for one locale. `Intl` is handed decimal strings, so that no digit passes through a float. */
export class Formatter {
  private readonly formats = new Map<string, Intl.NumberFormat>();

  constructor(private readonly locale: string) {}

  /** An amount of a coin, with every digit. */
  amount(figure: Figure): string {
    const value = new Decimal(figure);
    const places = value.decimalPlaces() ?? 0;
    if (places <= MOST_PLACES) return this.write(value, { maximumFractionDigits: places });
    const [whole = '0', fraction = ''] = value.toFixed().split('.');
    const inLocalDigits = (digits: string): string => digits.replace(/\d/g, (digit) => this.amount(digit));
    return this.write(new Decimal(`${whole}.5`), {}).replace(/\p{Nd}$/u, inLocalDigits(fraction));
  }

  /** A sum of money, to the currency's usual places. What would round to nothing reads "<$0.01". */
  money(figure: Figure, currency: string): string {
    const value = new Decimal(figure);
    const smallest = new Decimal(1).shiftedBy(-this.usualPlaces(currency));
    const isDust = value.gt(0) && value.times(2).lt(smallest);
    return (isDust ? '<' : '') + this.inCurrency(isDust ? smallest : value, currency, this.usualPlaces(currency));
  }

  /** The price of one coin: as money, but with at least four significant digits where it has them. */
  price(figure: Figure, currency: string): string {
    const value = new Decimal(figure);
    const places = Math.max(this.usualPlaces(currency), 3 - (value.e ?? 0));
    if (places > MOST_PLACES) return `${this.amount(value.precision(4))}\u00a0${currency}`;
    return this.inCurrency(value, currency, places);
  }

  /** A price that the user typed, with every digit. */
  exactPrice(figure: Figure, currency: string): string {
    const value = new Decimal(figure);
    const places = Math.max(this.usualPlaces(currency), value.decimalPlaces() ?? 0);
    return places > MOST_PLACES ? `${this.amount(value)}\u00a0${currency}` : this.inCurrency(value, currency, places);
  }

  /** A sum split after its whole part, so that the rest can be set smaller. */
  moneyParts(figure: Figure, currency: string): [string, string] {
    const text = this.money(figure, currency);
    if (!isFiatCode(currency) || new Decimal(figure).lt(1)) return [text, ''];
    // Some locales have one point for money and another for plain numbers.
    const parts = this.format({ style: 'currency', currency }).formatToParts(1);
    const point = parts.findIndex(({ type }) => type === 'decimal');
    if (point < 0) return [text, ''];
    const restLength = parts.slice(point).reduce((length, { value }) => length + value.length, 0);
    return [text.slice(0, -restLength), text.slice(-restLength)];
  }

  /** 2.4 reads 2.4%. A small move gets a second place, so that it does not look like none. */
  percent(percentage: number): string {
    const places = percentage !== 0 && Math.abs(percentage) < 0.1 ? 2 : 1;
    const options = { style: 'percent', minimumFractionDigits: places, maximumFractionDigits: places } as const;
    return this.write(new Decimal(percentage).shiftedBy(-2), options);
  }

  private usualPlaces(currency: string): number {
    if (!isFiatCode(currency)) return 8;
    return this.format({ style: 'currency', currency }).resolvedOptions().maximumFractionDigits ?? 2;
  }

  private inCurrency(value: Decimal, currency: string, maximumFractionDigits: number): string {
    return !isFiatCode(currency)
      ? `${this.write(value, { maximumFractionDigits })}\u00a0${currency}`
      : this.write(value, { style: 'currency', currency, maximumFractionDigits });
  }

  private write(value: Decimal, options: Intl.NumberFormatOptions): string {
    // What rounds to zero gets no minus.
    return this.format({ ...options, signDisplay: 'negative' }).format(value.toFixed() as `${number}`);
  }

  private format(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    const key = JSON.stringify(options);
    const format = this.formats.get(key) ?? new Intl.NumberFormat(this.locale, options);
    this.formats.set(key, format);
    return format;
  }
}
