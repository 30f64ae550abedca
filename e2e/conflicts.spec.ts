import type { Edit } from '../core/records/record';
import { expect, test } from './support/fixtures';
import { total } from './support/holdings';
import { button } from './support/sync';
import { storeRecords } from './support/transactions';

const date = '2020-03-01T10:00:00.000Z';
const deposit = (id: string, amount: string): Edit => ({
  kind: 'transaction',
  id,
  data: { date, sequence: 0, type: 'deposit', in: { amount, asset: 'BTC', coin: 'bitcoin' } },
});

test('conflicts of every kind are put in words, paged, and settled all at once', async ({ page }) => {
  const ids = Array.from({ length: 30 }, (_, index) => `t${index}`);
  const losers: Edit[] = [
    { kind: 'coin', id: 'bitcoin', data: { name: '<b>Bitcorn</b>', symbol: 'BTC' } },
    { kind: 'holding', id: 'bitcoin', data: { showIn: 'JPY' } },
    { kind: 'price', id: 'bitcoin', data: { amount: '100', currency: 'USD', at: date } },
    { kind: 'setting', id: 'method', data: { value: 'lifo' } },
    { kind: 'setting', id: 'taxYearStart', data: { value: '04-06' } },
    ...ids.map((id) => deposit(id, '2')),
    { kind: 'watch', id: 'solana', data: null },
  ];
  await storeRecords(page, [
    ...ids.map((id) => deposit(id, '1')),
    { kind: 'setting', id: 'method', data: { value: 'hifo' } },
    { kind: 'watch', id: 'solana', data: { name: 'Solana', symbol: 'SOL' } },
    ...losers.map((lost, index): Edit => ({ kind: 'conflict', id: `c${index}`, data: { lost } })),
  ]);
  await expect(total(page)).toHaveText('$1,921,170.00');
  await expect(page.getByText('36 entries were changed on two devices')).toBeVisible();
  await button(page, 'Review').click();

  const cards = page.getByRole('list', { name: 'Conflicts' }).getByRole('listitem');
  await expect(cards).toHaveCount(20);
  await button(page, 'Show more (16 left)').click();
  await expect(cards).toContainText([
    /The name of Bitcoin.*<b>Bitcorn<\/b>/,
    /How Bitcoin is shown.*JPY/,
    /Your price for Bitcoin.*\$100/,
    /Cost method.*HIFO.*LIFO/,
    /Start of the tax year.*April 6/,
    /Added BTC.*1 BTC.*2 BTC/,
    /Solana on the watchlist.*SOL.*Deleted/,
  ]);

  await button(page, 'Keep all 36 as they are').click();
  await expect(cards).toHaveCount(0);
  await button(page, 'Undo').click();
  await button(page, 'Use all that were set aside').click();
  await button(page, 'Go to the portfolio').click();
  // 30 × 2 BTC, at the $100 that was set by hand
  await expect(total(page)).toHaveText('$6,000.00');
});
