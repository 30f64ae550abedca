import type { Leg, Transaction } from '../ledger/transaction';
import { LIMITS } from '../limits';
import { instant } from '../market/api';
import { COIN_CURRENCIES } from '../money/currencies';
import { TRADED_FIAT } from './assets';
import { quoted, RowError } from './cells';
import { unescapeFormula } from './csv-text';
import type { Draft, Format, Row, Sheet } from './format';
import { TableHeader } from './reading/header';
import { narrow } from './reading/narrow';
import { FileError } from './reading/stops';

/** Each type, with the legs that it has. */
const SHAPES: readonly { type: Transaction['type']; hasIn: boolean; hasOut: boolean }[] = [
  { type: 'trade', hasIn: true, hasOut: true },
  { type: 'deposit', hasIn: true, hasOut: false },
  { type: 'income', hasIn: true, hasOut: false },
  { type: 'withdrawal', hasIn: false, hasOut: true },
  { type: 'spend', hasIn: false, hasOut: true },
  { type: 'transfer', hasIn: false, hasOut: true },
];

const DATE = ['date'];
const IN = { amount: 'in_amount', asset: 'in_asset', coin: 'in_coin' } as const;
const OUT = { amount: 'out_amount', asset: 'out_asset', coin: 'out_coin' } as const;
const FEE = { amount: 'fee_amount', asset: 'fee_asset', coin: 'fee_coin' } as const;

/** Satchel's own CSV, which docs/ledger.md describes. */
export const LEDGER_CSV: Format = {
  id: 'ledger',
  name: 'Satchel ledger',
  account: '',
  zone: 'utc',
  isLedger: true,
  dateColumns: DATE,
  numberColumns: [IN.amount, OUT.amount, FEE.amount, 'value'],
  recognises: (header) => header.has('date', 'type', IN.amount, IN.asset, OUT.amount, OUT.asset),
  read(sheet) {
    const twice = new TableHeader(sheet.header.names).twice();
    if (twice) throw new FileError(`It has two columns named ${quoted(twice)}.`);
    sheet.each((row) => new LedgerRow(row, sheet).book());
  },
};

class LedgerRow {
  /** Satchel wrote it, and nothing has padded it since. It must come back just as it was stored, however odd. */
  private readonly isExported: boolean;

  constructor(
    private readonly row: Row,
    private readonly sheet: Sheet,
  ) {
    this.isExported = row.text('id') !== '' && row.untrimmed('type') === row.text('type');
  }

  book(): void {
    const date = this.date();
    const arriving = this.leg(IN);
    const leaving = this.leg(OUT);
    const fee = this.leg(FEE);
    const draft: Draft = {
      date,
      type: this.type(arriving, leaving, fee),
      account: this.text('account'),
      toAccount: this.text('to_account'),
      in: arriving,
      out: leaving,
      fee,
      value: this.value(),
      note: this.text('note', LIMITS.noteLength),
    };
    this.sheet.book(this.row, draft, this.text('id') || undefined);
  }

  private date(): string {
    const written = this.row.text('date');
    if (!this.isExported || !instant.safeParse(written).success) return this.row.instant(DATE);
    return written;
  }

  private type(arriving: Leg | undefined, leaving: Leg | undefined, fee: Leg | undefined): Transaction['type'] {
    const name = this.row.text('type').toLowerCase();
    const shape = SHAPES.find(({ type }) => type === name);
    if (!shape) throw new RowError(`type ${quoted(name)} is not one of ${SHAPES.map(({ type }) => type).join(', ')}.`);
    const { type, hasIn, hasOut } = shape;
    const isFeeAlone = fee && !arriving && !leaving && !hasIn;
    const isTransferWrittenTwice =
      type === 'transfer' && leaving && arriving?.amount === leaving.amount && arriving.asset === leaving.asset;
    if (isFeeAlone || isTransferWrittenTwice || (hasIn === !!arriving && hasOut === !!leaving)) return type;
    const legs = `${hasIn ? 'an' : 'no'} in_amount and ${hasOut ? 'an' : 'no'} out_amount`;
    if (!this.isExported) throw new RowError(`A row of type ${type} must have ${legs}.`);
    this.sheet.warn(this.row, `A row of type ${type} should have ${legs}.`);
    return type;
  }

  private leg(columns: Record<'amount' | 'asset' | 'coin', string>): Leg | undefined {
    const amount = this.amount(columns.amount);
    const asset = this.text(columns.asset);
    if (amount === null && (!asset || columns === FEE)) return undefined;
    if (amount === null) throw new RowError(`${columns.asset} has no ${columns.amount}.`);
    const coin = this.text(columns.coin);
    if (coin) return { amount, asset, coin };
    if (asset) return { amount, asset };
    if (Number(amount) === 0) return undefined;
    throw new RowError(`${columns.amount} has no ${columns.asset}.`);
  }

  private value(): Transaction['value'] {
    const amount = this.amount('value');
    if (amount === null) return undefined;
    const currency = narrow(this.row.text('value_currency')).toUpperCase();
    if (!currency) throw new RowError('value has no value_currency.');
    if (!this.isExported && !TRADED_FIAT.has(currency) && !COIN_CURRENCIES.has(currency))
      throw new RowError(`value_currency ${quoted(currency)} is not a fiat currency such as USD.`);
    return { amount, currency };
  }

  private amount(column: string): string | null {
    const written = this.row.text(column);
    if (written === '') return null;
    // A stored amount can be a product, and so longer than any that may be typed.
    const isLong = written.length > LIMITS.numberLength && this.sheet.header.has('id');
    if (isLong && /^\d+(?:\.\d+)?$/.test(written)) return written;
    const amount = this.row.numberIn(written, column);
    if (amount?.startsWith('-'))
      throw new RowError(`${column} ${quoted(written)} is negative; the column gives the direction.`);
    const differsByZeros = this.isExported && /^\d+(?:\.\d+)?$/.test(written) && Number(written) === Number(amount);
    return differsByZeros ? written : amount;
  }

  /** A user's own words, which an export had to keep from becoming a formula. */
  private text(column: string, maxLength: number = LIMITS.nameLength): string {
    const text = unescapeFormula(this.isExported ? this.row.untrimmed(column) : this.row.text(column));
    if (text.length > maxLength) throw new RowError(`${column} has over ${maxLength.toLocaleString('en')} characters.`);
    return text;
  }
}
