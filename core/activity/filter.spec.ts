import { expect, it } from 'vitest';
import { BTC, ETH, SHIB, TestDevice, leg } from '../testing/test-device';
import { NO_FILTER, accountsIn, matching, type Filter } from './filter';

const local = (time: string) => new Date(time).toISOString();
const { entries } = new TestDevice()
  .enter({
    date: local('2024-01-01T00:00'),
    type: 'trade',
    in: leg(BTC, '0.25'),
    out: { amount: '10500', asset: 'EUR' },
    account: 'Kraken',
  })
  .enter({
    date: local('2024-01-31T23:59:59'),
    type: 'transfer',
    out: leg(BTC, '0.1'),
    account: 'Kraken',
    toAccount: 'Cold',
  })
  .enter({
    date: local('2024-02-01T00:00'),
    type: 'spend',
    out: leg(ETH, '1'),
    fee: leg(SHIB, '9'),
    note: 'Café (old town)',
  }).book;
const names = new Map([BTC, ETH, SHIB].map(({ id, name }) => [id, name]));

it.each<[Partial<Filter>, number[]]>([
  [{}, [3, 2, 1]],
  [{ coin: SHIB.id }, [3]],
  [{ account: 'Cold' }, [2]],
  [{ type: 'buy' }, [1]],
  [{ from: '2024-01-01', to: '2024-01-31' }, [2, 1]],
  [{ from: 'nonsense' }, [3, 2, 1]],
  [{ search: 'bitcoin KRAKEN' }, [2, 1]],
  [{ search: 'cafe (old' }, [3]],
  [{ search: '10,500' }, [1]],
  [{ search: '0,25' }, [1]],
  [{ search: 'moved', coin: ETH.id }, []],
])('finds %j, newest first', (filter, sequences) => {
  expect(matching(entries, { ...NO_FILTER, ...filter }, names).map(({ transaction }) => transaction.sequence)).toEqual(
    sequences,
  );
});

it('lists the accounts at both ends of a transfer', () => {
  expect(accountsIn(entries)).toEqual(['Cold', 'Kraken']);
});
