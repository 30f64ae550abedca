import { expect, test } from './support/fixtures';
import { storeTransactions } from './support/transactions';

test('someone who sold everything still finds the coin and the gain', async ({ page }) => {
  const bitcoin = { amount: '0.5', asset: 'BTC', coin: 'bitcoin' };
  const dollars = (amount: string) => ({ amount, asset: 'USD' });
  await storeTransactions(page, {
    bought: { date: '2024-02-01T12:00:00Z', sequence: 0, type: 'trade', in: bitcoin, out: dollars('1000') },
    sold: { date: '2024-03-01T12:00:00Z', sequence: 1, type: 'trade', in: dollars('1234'), out: bitcoin },
  });

  await page.getByText('No longer held (1)').click();
  await page.getByRole('list', { name: 'No longer held' }).getByRole('link').click();
  await expect(page.getByRole('list', { name: 'Transactions' }).getByRole('listitem')).toHaveCount(2);

  await page.goBack();
  await page.getByText('You hold nothing now').getByRole('link', { name: 'Insights' }).click();
  await expect(page.locator('app-tax-panel')).toContainText('$234.00');
});
