import { expect, it } from 'vitest';
import { bestPrice, type Candidate } from './best-price';

const NOW = Date.UTC(2030, 0, 1);
const seen = (usd: string, minutesAgo: number, more: Partial<Candidate> = {}): Candidate => ({
  usd,
  at: NOW - minutesAgo * 60_000,
  change24h: null,
  ...more,
});
const byTicker = { isByTicker: true };

it.each([
  { story: 'the freshest wins', all: [seen('10', 5), seen('11', 1)], usd: '11' },
  { story: 'a time to come is ignored', all: [seen('11', -30), seen('10', 5)], usd: '10' },
  { story: 'one witness stops a ticker match', all: [seen('1', 0, byTicker), seen('10', 5)], usd: '10' },
  { story: 'an old witness does not', all: [seen('1', 0, byTicker), seen('10', 600)], usd: '1' },
  { story: 'nor does a failing one', all: [seen('1', 0, byTicker), seen('10', 5, { isLeftOver: true })], usd: '1' },
  { story: 'one witness does not stop an id match', all: [seen('1', 0), seen('10', 5)], usd: '1' },
  { story: 'two that agree do', all: [seen('1', 0), seen('10', 5), seen('11', 9)], usd: '10' },
  { story: 'nothing gives nothing', all: [], usd: undefined },
])('$story', ({ all, usd }) => {
  expect(bestPrice(all, NOW)?.usd).toBe(usd);
});

it('works out a missing change from where another source had the coin a day ago', () => {
  // 110 after +10% was 100, so 120 is +20%.
  expect(bestPrice([seen('120', 0), seen('110', 5, { change24h: 10 })], NOW)?.change24h).toBeCloseTo(20);
});

it('borrows no change from an old reading', () => {
  expect(bestPrice([seen('120', 0), seen('110', 600, { change24h: 10 })], NOW)?.change24h).toBeNull();
});
