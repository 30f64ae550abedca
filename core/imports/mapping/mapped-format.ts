import type { Leg, Transaction } from '../../ledger/transaction';
import { Exact } from '../../money/exact';
import { TRADED_FIAT } from '../assets';
import { quoted, RowError } from '../cells';
import { unescapeFormula } from '../csv-text';
import type { Format, Row, Sheet } from '../format';
import { FileError } from '../reading/stops';
import { currencyIn, pairOf, tickerOf } from './asset-names';
import type { Field, Mapping, Meaning } from './mapping';
import { meaningOf } from './type-words';

/** The format that a mapping describes. Rows of a table with no dates happen `now`. */
export function mappedFormat(mapping: Mapping, now: string | undefined): Format {
  const places = (...fields: Field[]): number[] => fields.flatMap((field) => mapping.columns[field] ?? []);
  const dateColumns = places('date');
  return {
    id: 'table',
    name: dateColumns.length > 0 ? 'Table' : 'List of holdings',
    account: '',
    zone: 'unknown',
    zoneOf: (_, { names }) => /\b(?:UTC|GMT)(?:[+-]\d\d?(?::\d\d)?)?/i.exec(names[dateColumns[0] ?? -1] ?? '')?.[0],
    dateColumns,
    numberColumns: places('amount', 'price', 'total', 'fee', 'inAmount', 'outAmount'),
    recognises: () => true,
    read(sheet) {
      const when = dateColumns.length > 0 ? places('date', 'time') : now;
      if (when === undefined) throw new FileError('No column is chosen for the date.');
      sheet.each((row) => new MappedRow(row, sheet, mapping).book(typeof when === 'string' ? when : row.instant(when)));
    },
  };
}

type Movement = Pick<Transaction, 'type' | 'in' | 'out' | 'value'>;

class MappedRow {
  /** The other half of a pair in the coin's column. */
  private quote: string | undefined;

  constructor(
    private readonly row: Row,
    private readonly sheet: Sheet,
    private readonly mapping: Mapping,
  ) {}

  book(date: string): void {
    const word = this.text('type');
    const meaning = word ? meaningOf(word, this.mapping.types) : undefined;
    if (word && !meaning) throw new RowError(`The mapping does not say what the type ${quoted(word)} means.`);
    if (meaning === 'skip') return this.sheet.skip(this.row, `${word} changes no holding`);

    const hasSides = this.size('inAmount') ?? this.size('outAmount');
    const movement = hasSides ? this.twoSided(meaning) : this.oneSided(meaning);
    if (!movement) return this.sheet.skip(this.row, 'The amount is 0');
    const fee = this.fee(movement, meaning);
    if (![movement.in, movement.out, fee].some((leg) => leg && !isFiat(leg.asset)))
      return this.sheet.skip(this.row, 'Cash');
    const [account, note] = [unescapeFormula(this.text('account')), unescapeFormula(this.text('note'))];
    this.sheet.book(this.row, { ...movement, date, fee, account, note });
  }

  private twoSided(meaning: Meaning | undefined): Movement {
    const [arriving, leaving] = [this.side('inAmount', 'inAsset'), this.side('outAmount', 'outAsset')];
    if (arriving && leaving) return { type: 'trade', in: arriving, out: leaving };
    if (meaning === 'trade') throw new RowError('A trade needs an amount received and an amount sent.');
    const leg = arriving ?? leaving;
    if (!leg) throw new RowError('It has no amount.');
    const allowed: Meaning[] = arriving ? ['buy', 'deposit', 'income'] : ['sell', 'withdrawal', 'spend'];
    if (meaning && !allowed.includes(meaning)) throw new RowError(`The amount is on the wrong side for a ${meaning}.`);
    return this.movementOf(leg, !!arriving, meaning);
  }

  private oneSided(meaning: Meaning | undefined): Movement | undefined {
    const signed = this.number('amount');
    if (signed === '0' || (signed === null && (this.number('inAmount') ?? this.number('outAmount')))) return undefined;
    if (signed === null) throw new RowError('It has no amount.');
    const { base, quote } = pairOf(this.text('asset'));
    if (/^(?:sub)?total$|^sum(?:me)?$/i.test(base)) throw new RowError('It looks like a total, not a holding.');
    this.quote = quote;
    const isNegative = signed.startsWith('-');
    if (isNegative && (meaning === 'buy' || meaning === 'deposit' || meaning === 'income'))
      throw new RowError(`The amount is negative, but the type is ${quoted(this.text('type'))}.`);
    const arrives = !isNegative && meaning !== 'sell' && meaning !== 'withdrawal' && meaning !== 'spend';
    return this.movementOf({ amount: signed.replace('-', ''), asset: base }, arrives, meaning);
  }

  /** With a price and no type it is a trade. */
  private movementOf(leg: Leg, arrives: boolean, meaning: Meaning | undefined): Movement {
    const worth = this.worth(leg.amount);
    const isTrade = !meaning || meaning === 'buy' || meaning === 'sell' || meaning === 'trade';
    if (isTrade && worth)
      return arrives ? { type: 'trade', in: leg, out: worth } : { type: 'trade', in: worth, out: leg };
    if (isTrade && meaning)
      this.sheet.warn(this.row, `It has no price, so it is read as a ${arrives ? 'deposit' : 'withdrawal'}.`);
    const value = worth && isFiat(worth.asset) ? { amount: worth.amount, currency: worth.asset } : undefined;
    if (arrives) return { type: meaning === 'income' ? meaning : 'deposit', in: leg, value };
    return { type: meaning === 'spend' ? meaning : 'withdrawal', out: leg, value };
  }

  private worth(amount: string): Leg | undefined {
    const [total, price] = [this.size('total'), this.size('price')];
    const sum = total ?? (price && Exact.of(price).times(Exact.of(amount)).toString());
    if (!sum) return undefined;
    const currency =
      this.text('currency') || (this.quote ?? this.mapping.currency ?? this.unitOf('total') ?? this.unitOf('price'));
    if (!currency) throw new RowError('Nothing says what currency its price is in. Choose one in the mapping.');
    return { amount: sum, asset: currency };
  }

  private side(amountField: Field, assetField: Field): Leg | undefined {
    const amount = this.size(amountField);
    return amount ? { amount, asset: tickerOf(this.text(assetField) || this.text('asset')) } : undefined;
  }

  /** A fee that names no asset is in the currency of the price, or else in the only coin that moved. */
  private fee(movement: Movement, meaning: Meaning | undefined): Leg | undefined {
    const amount = this.size('fee');
    if (!amount) return undefined;
    const legs = [movement.in, movement.out].flatMap((leg) => leg?.asset ?? []);
    const isMove = legs.length === 1 && meaning !== 'buy' && meaning !== 'sell';
    const priced = legs.find(isFiat) ?? (isMove ? legs[0] : this.text('currency') || this.quote);
    const asset = tickerOf(this.text('feeAsset')) || (this.unitOf('fee') ?? priced);
    if (!asset) throw new RowError('Nothing says what its fee was paid in.');
    return { amount, asset };
  }

  private unitOf(field: Field): string | undefined {
    const name = this.sheet.header.names[this.mapping.columns[field] ?? -1] ?? '';
    return currencyIn(`${this.text(field)} ${name}`);
  }

  /** Without its sign. Undefined for 0. */
  private size(field: Field): string | undefined {
    const number = this.number(field);
    return number === null || number === '0' ? undefined : number.replace('-', '');
  }

  private number(field: Field): string | null {
    const place = this.mapping.columns[field];
    return place === undefined ? null : this.row.number(place);
  }

  private text(field: Field): string {
    const place = this.mapping.columns[field];
    return place === undefined ? '' : this.row.text(place);
  }
}

function isFiat(asset: string): boolean {
  return TRADED_FIAT.has(asset.toUpperCase());
}
