import type { Draft, Format, Sheet } from '../format';
import { book } from './shared/booking';
import { columnLike, legOf, offsetIn, requiredNumber, RowTypes, statedValue, tickerIn } from './shared/columns';
import { times } from './shared/signed';

const DATE = /^Date \(UTC.*\)$/i;
/** The date is first, and found by its place since its name holds the zone. */
const TIME = [0];
const TYPES = new RowTypes({
  buy: ['buy'],
  sell: ['sell'],
  deposit: ['transferIn', 'Transfer In'],
  withdrawal: ['transferOut', 'Transfer Out'],
});

export const coinmarketcap: Format = {
  id: 'coinmarketcap',
  name: 'CoinMarketCap portfolio',
  account: 'CoinMarketCap',
  zone: 'unknown',
  zoneOf: (_fileName, header) => offsetIn(header.names[0] ?? ''),
  dateColumns: TIME,
  numberColumns: ['Amount', 'Fee', 'Price (USD)', 'Total value (USD)'],
  recognises: (header) => header.has('Token', 'Type', 'Amount') && DATE.test(header.names[0] ?? ''),
  read,
};

function read(sheet: Sheet): void {
  const priceColumn = columnLike(sheet.header, /^Price \((\w+)\)$/i);
  const totalColumn = columnLike(sheet.header, /^Total value \((\w+)\)$/i);
  const currency = (totalColumn ?? priceColumn)?.part ?? 'USD';

  sheet.each((row) => {
    const type = TYPES.of(row, 'Type');
    const amount = requiredNumber(row, 'Amount');
    const coins = legOf(amount, tickerIn(row, 'Token'));
    const price = priceColumn ? row.number(priceColumn.name) : null;
    const total = (totalColumn && row.number(totalColumn.name)) ?? (price && times(price, amount));
    const feeCurrency = row.text('Fee Currency').toUpperCase();
    const note = row.text('Notes');
    const isTrade = type === 'buy' || type === 'sell';
    const money = isTrade ? legOf(total, currency) : undefined;
    const isArriving = type === 'buy' || type === 'deposit';
    const draft: Draft = {
      date: row.instant(TIME),
      type: isTrade ? 'trade' : type,
      in: isArriving ? coins : money,
      out: isArriving ? money : coins,
      fee: legOf(row.number('Fee'), /\w/.test(feeCurrency) ? feeCurrency : currency),
      value: isTrade ? undefined : statedValue(sheet, row, total, currency),
      note: note === '' || note === '--' ? undefined : note,
    };
    book(sheet, row, draft);
  });
}
