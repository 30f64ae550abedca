import { expect, it } from 'vitest';
import { costBasis } from '../ledger/cost-basis';
import { faultIn } from '../records/record-schema';
import { timeline } from '../returns/timeline';
import { NOON, TestDevice } from '../testing/test-device';
import { sampleEdits } from './sample-ledger';
import { sampleCloses } from './sample-market';

it('is a sound ledger of several years, with a price for every day and no gap', () => {
  const device = new TestDevice();
  device.write(...sampleEdits(Date.parse(NOON)));
  expect(device.all.filter((record) => faultIn(record) !== null)).toEqual([]);
  // 0.12 + 16 × 0.025 − 0.06 − 0.05 − 0.0001, and 2 + 3.5 + 14 × 0.016 − 1 − 0.4 − 0.002
  expect(device.amounts).toMatchObject({ BTC: '0.4099', ETH: '4.322' });

  const terms = {
    method: 'fifo',
    currency: 'USD',
    history: { closes: sampleCloses(Date.parse(NOON)), rates: new Map() },
    until: NOON.slice(0, 10),
  } as const;
  expect(costBasis(device.book.entries, terms).gaps).toEqual([]);
  const days = timeline(device.book.entries, terms);
  expect([days.length, days.filter(({ unpriced }) => unpriced.length)]).toEqual([1441, []]);
});
