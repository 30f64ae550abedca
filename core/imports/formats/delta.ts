import type { Leg } from '../../ledger/transaction';
import { CATALOGUE } from '../../market/catalogue';
import { quoted } from '../cells';
import type { Draft, Format, Row, Sheet } from '../format';
import { book, CASH, leaveOut } from './shared/booking';
import { legIn, requiredNumber, RowTypes } from './shared/columns';

const TIME = ['Date'];
const BASE = ['Base currency (name)', 'Base currency'];
const QUOTE = ['Quote currency', 'Quote currency (name)'];
const FEE_CURRENCY = ['Fee currency (name)', 'Fee currency'];
const FROM = 'Sent/Received from';

const WAYS = new RowTypes({
  buy: ['BUY'],
  sell: ['SELL'],
  deposit: ['DEPOSIT'],
  withdrawal: ['WITHDRAW'],
  transfer: ['TRANSFER'],
  dividend: ['DIVIDEND'],
});

const idsByLabel = new Map(CATALOGUE.map(({ id, symbol, name }) => [`${symbol} (${name})`.toUpperCase(), id]));
const knownTickers = new Set(CATALOGUE.map(({ symbol }) => symbol));

/** Fees are on top. Shares and funds are in the same file. */
export const delta: Format = {
  id: 'delta',
  name: 'Delta',
  account: 'Delta',
  zone: 'unknown',
  dateColumns: TIME,
  numberColumns: ['Base amount', 'Quote amount', 'Fee amount'],
  recognises: (header) => header.has('Date', 'Way', 'Base amount', BASE),
  read: (sheet) => sheet.each((row) => readRow(sheet, row)),
};

function readRow(sheet: Sheet, row: Row): void {
  const kind = row.text('Base type').toUpperCase();
  if (kind === 'FIAT' && !row.text(QUOTE)) return sheet.skip(row, CASH);
  if (kind !== 'CRYPTO' && kind !== '') return leaveOut(sheet, row, quoted(row.text(BASE)));

  const way = WAYS.of(row, 'Way');
  if (way !== 'dividend') requiredNumber(row, 'Base amount');
  const base = identified(sheet, row, legIn(row, 'Base amount', BASE));
  const quote = identified(sheet, row, legIn(row, 'Quote amount', QUOTE));
  const draft: Draft = {
    date: row.instant(TIME),
    type: 'trade',
    account: row.text('Exchange') || undefined,
    fee: identified(sheet, row, legIn(row, 'Fee amount', FEE_CURRENCY)),
    note: row.text('Notes') || undefined,
  };
  book(sheet, row, { ...draft, ...movementOf(way, row, base, quote) });
}

function movementOf(way: ReturnType<typeof WAYS.of>, row: Row, base?: Leg, quote?: Leg): Partial<Draft> {
  switch (way) {
    case 'buy':
      return { in: base, out: quote };
    case 'sell':
      return { in: quote, out: base };
    case 'deposit':
      return { type: row.text(FROM).toUpperCase() === 'DIVIDENDS' ? 'income' : 'deposit', in: base };
    case 'dividend':
      return { type: 'income', in: quote ?? base };
    case 'withdrawal':
      return { type: way, out: base };
    case 'transfer':
      return {
        type: way,
        out: base,
        account: row.text(FROM) || undefined,
        toAccount: row.text('Sent to') || undefined,
      };
  }
}

/** A name in brackets, as in SOL (Solana), says which coin a ticker means. */
function identified(sheet: Sheet, row: Row, leg: Leg | undefined): Leg | undefined {
  const bracket = leg?.asset.indexOf('(') ?? -1;
  if (!leg || bracket < 1) return leg;
  const asset = leg.asset.slice(0, bracket).trim();
  const coin = idsByLabel.get(leg.asset);
  if (!coin && knownTickers.has(asset))
    sheet.warn(row, `${quoted(leg.asset)} is not the name of the best-known ${asset}. Check which coin it is.`);
  return coin ? { amount: leg.amount, asset, coin } : { amount: leg.amount, asset };
}
