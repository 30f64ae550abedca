import { expect, test } from './support/fixtures';
import { storedTransactions, storeTransactions } from './support/transactions';

const btc = (amount: string) => ({ amount, asset: 'BTC', coin: 'bitcoin' });
const at = (hour: number) => ({ date: `2025-01-01T0${hour}:00:00Z`, sequence: hour });

test('an edit to a row that another device linked into a transfer is offered, and can be taken', async ({ page }) => {
  const bought = { ...at(1), type: 'deposit', account: 'Kraken', in: btc('2') } as const;
  const withdrawal = { ...at(2), type: 'withdrawal', account: 'Kraken', out: btc('1') } as const;
  const deposit = { ...at(3), type: 'deposit', account: 'Wallet', in: btc('0.99') } as const;
  const moved = { type: 'transfer', toAccount: 'Wallet', out: btc('0.99'), fee: btc('0.01') } as const;
  const edited = { ...deposit, in: btc('0.95'), note: 'Checked' };
  const transfer = { ...withdrawal, ...moved, linked: { withdrawal, deposit } };
  await storeTransactions(page, { bought, 'link:w~d': transfer, d: edited });
  await expect(page.getByText('1.99 BTC')).toBeVisible();

  await page.goto('/conflicts');
  await expect(page.getByRole('group', { name: 'Current' })).toContainText('Transfer');
  await expect(page.getByRole('group', { name: 'Set aside' })).toContainText('Checked');
  await page.getByRole('button', { name: 'Use this one' }).click();
  await expect.poll(() => storedTransactions(page)).toEqual({ bought, w: withdrawal, d: edited });
});
