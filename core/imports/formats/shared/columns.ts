import type { Leg } from '../../../ledger/transaction';
import { TRADED_FIAT } from '../../assets';
import { quoted, RowError } from '../../cells';
import type { Column, Draft, Header, Row, Sheet } from '../../format';
import { narrow } from '../../reading/narrow';
import { isZero, unsigned } from './signed';

export type Value = NonNullable<Draft['value']>;

function nameOf(column: Column): string {
  if (typeof column === 'number') return `Column ${column + 1}`;
  return typeof column === 'string' ? column : (column[0] ?? '');
}

export function requiredNumber(row: Row, column: Column): string {
  const number = row.number(column);
  if (number === null) throw new RowError(`${nameOf(column)} is empty.`);
  return number;
}

/** The number in a cell that may end in `ticker`. Only the ticker tells where it ends in 101INCH. */
export function numberBefore(ticker: string, row: Row, column: Column): string {
  const text = row.text(column);
  const digits = text.toUpperCase().endsWith(ticker) ? text.slice(0, -ticker.length).trim() : text;
  return row.numberIn(digits, column) ?? requiredNumber(row, column);
}

export function tickerIn(row: Row, column: Column): string {
  const ticker = row.text(column);
  if (!ticker) throw new RowError(`${nameOf(column)} is empty.`);
  return ticker.toUpperCase();
}

/** Undefined for an amount of nothing. The sign is dropped. */
export function legOf(amount: string | null, asset: string): Leg | undefined {
  return amount === null || isZero(amount) ? undefined : { amount: unsigned(amount), asset };
}

export function legIn(row: Row, amountColumn: Column, assetColumn: Column): Leg | undefined {
  const amount = row.number(amountColumn);
  return amount === null || isZero(amount) ? undefined : legOf(amount, tickerIn(row, assetColumn));
}

/** Services write 0 where they had no price, so that is no value. */
export function valueOf(amount: string | null, currency: string): Value | undefined {
  if (amount === null || isZero(amount)) return undefined;
  const code = currency.toUpperCase();
  return TRADED_FIAT.has(code) ? { amount: unsigned(amount), currency: code } : undefined;
}

/** As `valueOf`, where the file names the currency. A worth that cannot be kept is warned of. */
export function statedValue(sheet: Sheet, row: Row, amount: string | null, currency: string): Value | undefined {
  const value = valueOf(amount, currency) ?? valueOf(amount, narrow(currency));
  if (value || amount === null || isZero(amount)) return value;
  const cause = currency ? `${quoted(currency)} is not a known fiat currency` : 'No currency is given';
  sheet.warnOnce(row, `${cause}, so the worth of this row, and of others like it, is left out.`);
  return undefined;
}

/** For a column with a currency or a zone in its name, which is the first group of `pattern`. */
export function columnLike(header: Header, pattern: RegExp): { name: string; part: string } | undefined {
  const name = header.names.find((candidate) => pattern.test(candidate));
  return name === undefined ? undefined : { name, part: pattern.exec(name)?.[1]?.toUpperCase() ?? '' };
}

/** The offset in text such as "(UTC+7)" or "(UTC-3:30)". Binance writes a minus twice. */
export function offsetIn(text: string): string | undefined {
  const match = /\(UTC(?:([+-])-?(\d{1,2})(?:[:_]?(\d\d))?|0)?\)/i.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = '00'] = match;
  return hours ? `${sign}${hours.padStart(2, '0')}:${minutes}` : 'UTC';
}

export function unknownType(column: Column, name: string): RowError {
  return new RowError(name ? `${nameOf(column)} ${quoted(name)} is not known.` : `${nameOf(column)} is empty.`);
}

/** What each of a service's row types means. A `*` in a name stands for any text, and case does not matter. */
export class RowTypes<Meaning extends string> {
  private readonly names = new Map<string, Meaning>();
  private readonly patterns: [RegExp, Meaning][] = [];

  constructor(table: Record<Meaning, readonly string[]>) {
    for (const meaning of Object.keys(table) as Meaning[]) {
      for (const name of table[meaning]) {
        if (name.includes('*')) {
          const source = name.replaceAll(/[.()]/g, '\\$&').replaceAll('*', '.{0,80}');
          this.patterns.push([new RegExp(`^${source}$`, 'i'), meaning]);
        } else this.names.set(name, meaning).set(name.toLowerCase(), meaning);
      }
    }
  }

  find(name: string): Meaning | undefined {
    return (
      this.names.get(name) ??
      this.names.get(name.toLowerCase()) ??
      this.patterns.find(([pattern]) => pattern.test(name))?.[1]
    );
  }

  /** Refuses the row if its type is not in the table. */
  of(row: Row, column: Column): Meaning {
    const name = row.text(column);
    const meaning = this.find(name);
    if (!meaning) throw unknownType(column, name);
    return meaning;
  }
}
