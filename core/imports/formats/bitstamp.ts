import type { Leg } from '../../ledger/transaction';
import { quoted, RowError } from '../cells';
import type { Format, Row, Sheet } from '../format';
import { book, INTERNAL } from './shared/booking';
import { legOf, numberBefore, RowTypes } from './shared/columns';
import { GroupsByTime } from './shared/grouping';
import { isZero, negated, sizeOf } from './shared/signed';
import { bookTradeOfLegs } from './shared/trade-of-legs';

const TIME = ['Datetime'];
const SUBTYPE = ['Subtype', 'Sub Type'];

const TYPES = new RowTypes({
  market: ['Market'],
  deposit: ['Deposit', 'Ripple deposit'],
  withdrawal: ['Withdrawal', 'Ripple payment'],
  income: ['Staking reward'],
  betweenAccounts: ['Inter Account Transfer'],
});
const SIDES = new RowTypes({ buy: ['Buy'], sell: ['Sell'] });
const CURRENCY_COLUMNS = { Amount: 'Amount currency', Value: 'Value currency', Fee: 'Fee currency' } as const;

type MoneyColumn = keyof typeof CURRENCY_COLUMNS;

/** Fees are on top. The older header has each currency in the cell of its amount, and times with no zone. */
export const bitstamp: Format = {
  id: 'bitstamp',
  name: 'Bitstamp',
  account: 'Bitstamp',
  zone: 'unknown',
  zoneOf: (_fileName, header) => (header.has('Amount currency') ? 'UTC' : undefined),
  dateColumns: TIME,
  numberColumns: ['Amount', 'Value', 'Fee'],
  recognises: (header) => header.has('Type', 'Datetime', 'Account', 'Amount', 'Value', 'Fee', SUBTYPE),
  read,
};

function read(sheet: Sheet): void {
  const transfers = new GroupsByTime();

  sheet.each((row) => {
    const type = TYPES.of(row, 'Type');
    const date = row.instant(TIME);
    const key = row.text('ID') || undefined;
    const { amount, asset } = signedIn(row, 'Amount');
    const own = legOf(amount, asset);
    const fee = legIn(row, 'Fee');

    if (type === 'betweenAccounts') {
      // Two of these cancel, unless they are the legs of a forced sale.
      transfers.add(type, { row, date, asset, amount, key });
      if (fee) transfers.add(type, { row, date, asset: fee.asset, amount: negated(fee.amount), isFee: true, key });
    } else if (type === 'market') {
      const other = legIn(row, 'Value');
      const [arriving, leaving] = SIDES.of(row, SUBTYPE) === 'buy' ? [own, other] : [other, own];
      if (!fee && other?.asset === asset && sizeOf(other.amount) === sizeOf(amount)) sheet.skip(row, INTERNAL);
      else book(sheet, row, { date, type: 'trade', in: arriving, out: leaving, fee }, key);
    } else book(sheet, row, type === 'withdrawal' ? { date, type, out: own, fee } : { date, type, in: own, fee }, key);
  });
  for (const legs of transfers.groups()) bookTradeOfLegs(sheet, legs);
}

function signedIn(row: Row, column: MoneyColumn): { amount: string; asset: string } {
  const cell = row.text(column);
  const ticker = (row.text(CURRENCY_COLUMNS[column]) || /\s(\S+)$/.exec(cell)?.[1])?.toUpperCase();
  if (!ticker) throw new RowError(`${column} ${quoted(cell)} has no currency.`);
  return { amount: numberBefore(ticker, row, column), asset: ticker === 'ETH2' || ticker === 'ETH2R' ? 'ETH' : ticker };
}

function legIn(row: Row, column: MoneyColumn): Leg | undefined {
  if (isZero(row.text(column))) return undefined;
  const { amount, asset } = signedIn(row, column);
  return legOf(amount, asset);
}
