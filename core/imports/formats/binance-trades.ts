import type { Leg } from '../../ledger/transaction';
import { coinOfTicker, TRADED_FIAT } from '../assets';
import { quoted, RowError } from '../cells';
import type { Format, Row, Sheet } from '../format';
import { BINANCE, binanceAsset } from './shared/binance';
import { book, INTERNAL } from './shared/booking';
import { legOf, numberBefore, RowTypes, tickerIn } from './shared/columns';
import { isZero } from './shared/signed';

const TIME = ['Date(UTC)', 'Time'];
const PAIR = ['Pair', 'Market'];
const SIDE = ['Side', 'Type'];
const SIDES = new RowTypes({ buy: ['BUY'], sell: ['SELL'] });

const QUOTE_COINS =
  'USDT USDC BUSD FDUSD TUSD USDP USDS USD1 PAX DAI UST VAI AEUR EURI BIDR IDRT BVND BKRW BTC ETH BNB XRP TRX DOGE DOT SOL';
const QUOTES = [...QUOTE_COINS.split(' '), ...TRADED_FIAT].sort((a, b) => b.length - a.length);

type Market = readonly [base: string, quote: string];

/** One fill in each row, with the fee on top. */
export const binanceTrades: Format = {
  ...BINANCE,
  id: 'binance-trades',
  name: 'Binance spot trade history',
  dateColumns: [TIME],
  // Not Price: a spreadsheet gives it a decimal comma, but takes 0.5BTC for text and leaves it.
  numberColumns: ['Executed', 'Amount', 'Total', 'Fee'],
  recognises: (header) =>
    header.has(TIME, 'Pair', 'Side', 'Executed', 'Amount', 'Fee') ||
    header.has(TIME, 'Market', 'Type', 'Amount', 'Total', 'Fee', 'Fee Coin'),
  read,
};

function read(sheet: Sheet): void {
  const [baseColumn, quoteColumn] = sheet.header.has('Executed') ? ['Executed', 'Amount'] : ['Amount', 'Total'];
  const markets = new Map<string, Market>();
  const time = [TIME];

  sheet.each((row) => {
    const isBuy = SIDES.of(row, SIDE) === 'buy';
    const pair = tickerIn(row, PAIR);
    let market = markets.get(pair);
    if (!market) markets.set(pair, (market = marketOf(pair, row.text(baseColumn), row.text(quoteColumn))));
    const base = legIn(row, baseColumn, market[0]);
    const quote = legIn(row, quoteColumn, market[1]);
    const fee = feeOf(row, market);
    if (!fee && base && base.asset === quote?.asset && base.amount === quote.amount) return sheet.skip(row, INTERNAL);
    book(sheet, row, {
      date: row.instant(time),
      type: 'trade',
      in: isBuy ? base : quote,
      out: isBuy ? quote : base,
      fee,
    });
  });
}

function legIn(row: Row, column: string, ticker: string): Leg | undefined {
  return legOf(numberBefore(ticker, row, column), binanceAsset(ticker));
}

function endsInTicker(cell: string, ticker: string): boolean {
  return cell.endsWith(ticker) && /[\d ]/.test(cell.charAt(cell.length - ticker.length - 1));
}

function marketOf(pair: string, baseCell: string, quoteCell: string): Market {
  const [base, quote] = pair.split(/[/_-]/);
  if (base && quote) return [base, quote];
  const splitAt = (index: number): Market => [pair.slice(0, index), pair.slice(index)];
  for (let index = 1; index < Math.min(pair.length, 40); index++) {
    const market = splitAt(index);
    if (endsInTicker(baseCell.toUpperCase(), market[0]) && endsInTicker(quoteCell.toUpperCase(), market[1]))
      return market;
  }
  // ADAEUR ends in both AEUR and EUR, so a base that is a known coin decides.
  const fitting = QUOTES.filter((code) => pair.endsWith(code) && pair !== code).map((code) => splitAt(-code.length));
  const market = fitting.find(([ticker]) => !coinOfTicker(ticker)?.startsWith('ticker:')) ?? fitting[0];
  if (!market) throw new RowError(`The pair ${quoted(pair)} does not end in a known currency.`);
  return market;
}

function feeOf(row: Row, market: Market): Leg | undefined {
  const cell = row.text('Fee').toUpperCase();
  if (isZero(cell)) return undefined;
  const ticker =
    row.text('Fee Coin').toUpperCase() ||
    (market.find((code) => endsInTicker(cell, code)) ?? /^[\d.,]+ ?([A-Z][A-Z\d]*)$/.exec(cell)?.[1]);
  if (!ticker) throw new RowError(`Fee ${quoted(cell)} names no coin.`);
  return legIn(row, 'Fee', ticker);
}
