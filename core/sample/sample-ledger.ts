import type { Leg, Transaction } from '../ledger/transaction';
import { Decimal } from '../money/decimal';
import type { Edit } from '../records/record';
import { DAY_MS, SAMPLE_QUOTES, sampleCoin, type SampleSymbol } from './sample-market';

type Row = { daysAgo: number } & Pick<
  Transaction,
  'type' | 'account' | 'toAccount' | 'in' | 'out' | 'fee' | 'value' | 'note'
>;

const [EXCHANGE, WALLET] = ['Exchange', 'Hardware wallet'];

const coins = (amount: string, asset: SampleSymbol): Leg => ({ amount, asset, coin: sampleCoin(asset, 0).id });
const dollars = (amount: Decimal): Leg => ({ amount: amount.decimalPlaces(2).toFixed(), asset: 'USD' });
const worth = (amount: string, symbol: SampleSymbol, daysAgo: number): Decimal =>
  new Decimal(amount).times(sampleCoin(symbol, daysAgo).usd);
const valued = (total: Decimal): Transaction['value'] => ({ amount: dollars(total).amount, currency: 'USD' });

function trade(daysAgo: number, side: 'buy' | 'sell', amount: string, symbol: SampleSymbol, note?: string): Row {
  const total = worth(amount, symbol, daysAgo);
  const [received, out] =
    side === 'buy' ? [coins(amount, symbol), dollars(total)] : [dollars(total), coins(amount, symbol)];
  return { daysAgo, type: 'trade', account: EXCHANGE, in: received, out, fee: dollars(total.times('0.0025')), note };
}

function toWallet(daysAgo: number, amount: string, fee: string, symbol: SampleSymbol): Row {
  const moved = coins(amount, symbol);
  return {
    daysAgo,
    type: 'transfer',
    account: EXCHANGE,
    toAccount: WALLET,
    in: moved,
    out: moved,
    fee: coins(fee, symbol),
  };
}

function swap(daysAgo: number, amount: string, from: SampleSymbol, to: SampleSymbol): Row {
  const total = worth(amount, from, daysAgo);
  const received = total.div(sampleCoin(to, daysAgo).usd).decimalPlaces(2).toFixed();
  return {
    daysAgo,
    type: 'trade',
    account: EXCHANGE,
    out: coins(amount, from),
    in: coins(received, to),
    value: valued(total),
  };
}

function every(days: number, from: number, to: number, rowAt: (daysAgo: number) => Row): Row[] {
  return Array.from({ length: Math.floor((from - to) / days) + 1 }, (_, index) => rowAt(from - index * days));
}

/** Four years of someone who buys a little each quarter, stakes, sells near two highs, and keeps most in a wallet. */
export function sampleEdits(now: number): Edit[] {
  const rows: Row[] = [
    trade(1440, 'buy', '0.12', 'BTC', 'First purchase'),
    ...every(91, 1380, 10, (daysAgo) => trade(daysAgo, 'buy', '0.025', 'BTC')),
    trade(1290, 'buy', '2', 'ETH'),
    trade(980, 'buy', '3.5', 'ETH'),
    toWallet(900, '0.25', '0.0001', 'BTC'),
    toWallet(880, '3', '0.002', 'ETH'),
    ...every(61, 810, 5, (daysAgo) => {
      const value = valued(worth('0.016', 'ETH', daysAgo));
      return { daysAgo, type: 'income', account: WALLET, in: coins('0.016', 'ETH'), value, note: 'Staking reward' };
    }),
    swap(740, '1', 'ETH', 'SOL'),
    trade(530, 'sell', '0.06', 'BTC'),
    {
      daysAgo: 430,
      type: 'spend',
      account: EXCHANGE,
      out: coins('0.4', 'ETH'),
      value: valued(worth('0.4', 'ETH', 430)),
      note: 'New laptop',
    },
    trade(240, 'buy', '5000', 'DOGE'),
    trade(195, 'sell', '0.05', 'BTC'),
    trade(45, 'buy', '12000000', 'SHIB'),
  ];
  return [
    ...SAMPLE_QUOTES.map(({ id, symbol, name }): Edit => ({ kind: 'coin', id, data: { symbol, name } })),
    ...rows.map(({ daysAgo, ...row }, sequence): Edit => ({
      kind: 'transaction',
      id: `sample-${sequence}`,
      data: { ...row, sequence, date: new Date(now - daysAgo * DAY_MS).toISOString() },
    })),
  ];
}
