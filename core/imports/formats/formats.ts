import type { Format } from '../format';
import { binanceTrades } from './binance-trades';
import { binanceTransactions } from './binance-transactions';
import { bitstamp } from './bitstamp';
import { bitvavo } from './bitvavo';
import { coinbase } from './coinbase';
import { coinmarketcap } from './coinmarketcap';
import { cointracking } from './cointracking';
import { cryptocomApp } from './cryptocom-app';
import { delta } from './delta';
import { ghostfolio } from './ghostfolio';
import { koinly } from './koinly';
import { kraken } from './kraken';
import { ledgerLive } from './ledger-live';
import { trezorSuite } from './trezor-suite';

/** The first that recognises a header reads the file. */
export const FORMATS: readonly Format[] = [
  coinbase,
  kraken,
  binanceTransactions,
  binanceTrades,
  cryptocomApp,
  ledgerLive,
  trezorSuite,
  bitvavo,
  bitstamp,
  koinly,
  cointracking,
  delta,
  coinmarketcap,
  ghostfolio,
];
