import type { Leg } from '../../ledger/transaction';
import { CATALOGUE } from '../../market/catalogue';
import { TRADED_FIAT } from '../assets';
import { quoted } from '../cells';
import type { Format, Row, Sheet } from '../format';
import { FIELDS, ghostfolioTable } from './ghostfolio-json';
import { book, CASH, leaveOut } from './shared/booking';
import { legIn, legOf, requiredNumber, RowTypes, tickerIn } from './shared/columns';
import { times } from './shared/signed';

const TIME = ['date'];
const TYPES = new RowTypes({ buy: ['BUY'], sell: ['SELL'], cash: ['DIVIDEND', 'INTEREST', 'FEE', 'LIABILITY'] });
/** BTCUSD or BTC-EUR. Yahoo numbers the coins whose ticker is taken, as in UNI7083USD. */
const YAHOO_COIN = new RegExp(`^([A-Z\\d]{2,20}?)(?:\\d{4,6})?(?:USD|-(?:${[...TRADED_FIAT].join('|')}))$`);

const tickersById = new Map(CATALOGUE.map(({ id, symbol }) => [id, symbol]));

export const ghostfolio: Format = {
  id: 'ghostfolio',
  name: 'Ghostfolio',
  account: 'Ghostfolio',
  zone: 'utc',
  dateColumns: TIME,
  numberColumns: ['quantity', 'unitPrice', 'fee'],
  tableOfJson: ghostfolioTable,
  recognises: (header) => header.has(...FIELDS),
  read: (sheet) => sheet.each((row) => readRow(sheet, row)),
};

function readRow(sheet: Sheet, row: Row): void {
  const type = TYPES.of(row, 'type');
  if (type === 'cash') return sheet.skip(row, CASH);
  const coin = coinOf(row);
  if (!coin) return leaveOut(sheet, row, quoted(row.text('symbol')));

  const quantity = requiredNumber(row, 'quantity');
  const counted = legOf(quantity, coin.asset);
  const coins = counted && { ...counted, ...coin };
  const money = legOf(times(quantity, requiredNumber(row, 'unitPrice')), tickerIn(row, 'currency'));
  book(sheet, row, {
    date: row.instant(TIME),
    // Ghostfolio has no transfers, so people enter them at a price of 0.
    type: money ? 'trade' : type === 'buy' ? 'deposit' : 'withdrawal',
    account: row.text('account') || undefined,
    in: type === 'buy' ? coins : money,
    out: type === 'buy' ? money : coins,
    fee: legIn(row, 'fee', 'currency'),
    note: row.text('comment') || undefined,
  });
}

/** Nothing on an activity says that it is about a coin, so its source and symbol must. */
function coinOf(row: Row): Pick<Leg, 'asset' | 'coin'> | undefined {
  const symbol = tickerIn(row, 'symbol');
  const source = row.text('dataSource').toUpperCase();
  if (source === 'COINGECKO') {
    const id = symbol.toLowerCase();
    return { asset: tickersById.get(id) ?? symbol, coin: id };
  }
  const asset = source === 'MANUAL' ? undefined : YAHOO_COIN.exec(symbol)?.[1];
  return asset && !TRADED_FIAT.has(asset) ? { asset } : undefined;
}
