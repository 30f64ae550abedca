// What a user did before each generation of fixtures was taken. Add to it, but change nothing: the tests import these
// same files again, to see that the older generations still know their rows.
import { expect, type Page } from '@playwright/test';
import { addAlert, alertRows } from '../support/alerts';
import { addHolding, fillHolding, rowOf, save } from '../support/holdings';
import { button, changeAmount, openTab } from '../support/sync';

const LEDGER_COLUMNS =
  'date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note';

export const IMPORTED = {
  'kraken.csv': `"txid","refid","time","type","subtype","aclass","asset","amount","fee","balance"
"L1","T1","2025-03-02 10:00:00","trade","","currency","ZUSD",-25000,0,0
"L2","T1","2025-03-02 10:00:00","trade","","currency","XXBT",0.5,0,0.5
"L3","W1","2025-04-05 12:00:00","withdrawal","","currency","XXBT",-0.2,0.0001,0.2999
`,
  'binance.csv': `User ID,Time,Account,Operation,Coin,Change,Remark
7,25-04-05 12:40:00,Spot,Deposit,BTC,0.2,
7,25-04-20 08:15:30,Spot,Binance Convert,BTC,-0.1,
7,25-04-20 08:15:30,Spot,Binance Convert,ETH,3,
`,
  'wallet.csv': `${LEDGER_COLUMNS}
2025-05-01T00:00:00Z,income,Wallet,0.250000000000000001,ETH,,,,,450,USD,,"Zoë’s ""stake"", 1st"
2025-05-02T00:00:00Z,spend,Wallet,,,0.05,ETH,,,90,EUR,,
`,
};
export const UNDONE = { 'mistake.csv': `${LEDGER_COLUMNS}\n2025-06-01T00:00:00Z,deposit,,100,USDT,,,,,,,,\n` };
export const PASSPHRASE = 'plum tide anvil';

export async function chooseFiles(page: Page, screen: string, files: Record<string, string | Buffer>): Promise<void> {
  await page.goto(screen);
  const chosen = Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await page.locator('input[type=file]').setInputFiles(chosen);
}

/** Ends on the portfolio, with a record of every kind that one device can make. */
export async function enterPortfolio(page: Page): Promise<void> {
  await chooseFiles(page, '/import', IMPORTED);
  await button(page, 'Import 8 rows').click();
  await expect(rowOf(page, 'Bitcoin')).toBeVisible();
  await chooseFiles(page, '/import', UNDONE);
  await button(page, 'Import 1 row').click();
  await expect(rowOf(page, 'Tether')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(rowOf(page, 'Tether')).toBeHidden();

  await fillHolding(page, 'Solana', '10');
  await page.getByLabel('Show in').selectOption('EUR');
  await page.getByRole('button', { name: 'Price paid, date, account' }).click();
  await page.getByLabel('Price paid per SOL').fill('20');
  await page.getByLabel('Date').fill('2025-02-03');
  await page.getByLabel('Account').fill('Cold');
  await save(page);

  await addHolding(page, 'Dogecoin', '500');
  await page.getByRole('link', { name: 'Dogecoin' }).press('Delete');
  await expect(rowOf(page, 'Dogecoin')).toBeHidden();

  await page.goto('/add');
  await page.getByRole('combobox', { name: 'Coin' }).fill('Gold coin');
  await page.getByRole('option', { name: 'Add a custom coin' }).click();
  await page.getByLabel('Ticker').fill('OZ');
  await page.getByLabel('Amount').fill('3');
  await page.getByLabel('Your price').fill('2500');
  await save(page);
  await expect(rowOf(page, 'Gold coin')).toBeVisible();

  await page.goto('/coin/uniswap');
  await page.getByRole('button', { name: 'Watch' }).click();
  await openTab(page, 'Settings');
  await page.getByLabel('Main currency').selectOption('GBP');
  await page.getByLabel('Cost method').selectOption('hifo');
  await openTab(page, 'Portfolio');
}

/** Two edits, so that they win over another device's one. */
export async function editSolanaTwice(page: Page): Promise<void> {
  await changeAmount(page, 'Solana', '11');
  await changeAmount(page, 'Solana', '12.5');
}

/** One alert that waits, one that has fired, and the daily summary. */
export async function setAlerts(page: Page): Promise<void> {
  await addAlert(page, 'Bitcoin', 'above', '70000');
  await addAlert(page, 'Solana', 'below', '100');
  await page.getByRole('switch', { name: 'Send a daily summary' }).click();
  await expect(async () => {
    await page.reload();
    await expect(alertRows(page)).toHaveText([/Fired/, /to go/], { timeout: 3_000 });
    await expect(page.getByText('Pending')).toHaveCount(0);
  }).toPass({ timeout: 60_000 });
}
