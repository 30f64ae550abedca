import { expect, it } from 'vitest';
import { pairOf } from './asset-names';

it.each([
  ['Bitcoin', 'BTC'],
  ['Ether', 'ETH'],
  ['Ripple', 'XRP'],
  ['USD Coin', 'USDC'],
  ['binance coin', 'BNB'],
  ['My own coin', 'My own coin'],
])('takes %s for %s', (name, base) => expect(pairOf(name)).toEqual({ base }));
