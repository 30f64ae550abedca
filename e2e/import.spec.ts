import type { Locator, Page } from '@playwright/test';
import { writeBackup } from '../core/backup/backup';
import { expect, expectReadyOffline, test } from './support/fixtures';
import { pickCoin, rowOf, rows } from './support/holdings';

const KRAKEN = `"txid","refid","time","type","subtype","aclass","asset","amount","fee","balance"
"L1","D1","2025-03-01 09:00:00","deposit","","currency","ZUSD",30000,0,30000
"L2","T1","2025-03-02 10:00:00","trade","","currency","ZUSD",-25000,0,5000
"L3","T1","2025-03-02 10:00:00","trade","","currency","XXBT",0.5,0,0.5
"L4","W1","2025-04-05 12:00:00","withdrawal","","currency","XXBT",-0.2,0.0001,0.2999
"L5","X1","the other day","staking","","currency","XXBT",1,0,
`;

const BINANCE = `User ID,Time,Account,Operation,Coin,Change,Remark
7,25-04-05 12:40:00,Spot,Deposit,BTC,0.2,
7,25-04-20 08:15:30,Spot,Binance Convert,BTC,-0.1,
7,25-04-20 08:15:30,Spot,Binance Convert,ETH,3,
`;

const EXCHANGES = { 'ledgers.csv': KRAKEN, 'binance.csv': BINANCE };

async function choose(page: Page, files: Record<string, string>): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /Choose files|Add more files/ }).click();
  const chosen = Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await (await choosing).setFiles(chosen);
}

async function drop(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.getByRole('heading', { name: 'Import', exact: true }).dispatchEvent('drop', { dataTransfer });
}

function itemsOf(page: Page, list: string): Locator {
  return page.getByRole('list', { name: list }).getByRole('listitem');
}

/** New, already here, cash or internal, and not understood. */
async function expectRows(page: Page, file: string, counts: number[]): Promise<void> {
  await expect(page.getByRole('group', { name: file }).getByRole('definition')).toHaveText(
    counts.map((count) => new RegExp(`^${count} row`)),
  );
}

test('imports two exchanges offline, links a transfer, adds nothing the second time, and undoes it', async ({
  page,
  server,
}) => {
  await page.goto('/');
  await expectReadyOffline(page);
  await server.stop();
  await page.reload();

  await test.step('the preview accounts for every row', async () => {
    await page.getByRole('button', { name: 'Import from an exchange or wallet' }).click();
    await choose(page, EXCHANGES);
    await expectRows(page, 'ledgers.csv', [3, 0, 1, 1]);
    await expectRows(page, 'binance.csv', [3, 0, 0, 0]);
    await expect(itemsOf(page, 'Rows not understood')).toHaveText([/Line 6:.*the other day/]);
    await expect(itemsOf(page, 'Balances')).toHaveText([/Bitcoin 0 → 0.3999 BTC/, /Ethereum 0 → 3 ETH/]);
    await expect(page.getByRole('checkbox', { name: /0.2 BTC from Kraken to Binance.*fee 0.0001 BTC/ })).toBeChecked();
  });

  await test.step('the withdrawal and the deposit become one transfer', async () => {
    await page.getByRole('button', { name: 'Import 6 rows' }).click();
    await expect(rowOf(page, 'Bitcoin')).toContainText('0.3999 BTC');
    await page.getByRole('link', { name: 'Activity' }).click();
    await expect(page.getByText('3 transactions')).toBeVisible();
    await expect(page.getByText('Kraken → Binance')).toBeVisible();
  });

  await test.step('the same files add nothing, in any time zone', async () => {
    await page.getByRole('button', { name: 'Import files' }).click();
    await choose(page, EXCHANGES);
    await page.getByRole('combobox', { name: 'Time zone' }).selectOption('Asia/Tokyo');
    await expect(page.getByText('Assumed: the file does not say')).toBeHidden();
    await expectRows(page, 'ledgers.csv', [0, 3, 1, 1]);
    await expectRows(page, 'binance.csv', [0, 3, 0, 0]);
    await expect(page.getByRole('button', { name: 'Nothing new to import' })).toBeDisabled();
  });

  await test.step('it is undone as a whole, and can then be imported again', async () => {
    await page.reload();
    await page.getByRole('button', { name: 'Undo the import of ledgers.csv, binance.csv' }).click();
    await page.getByRole('button', { name: 'Undo import' }).click();
    await expect(page.getByText('Import undone')).toBeVisible();
    await page.goto('/activity');
    await expect(page.getByText('No transactions yet')).toBeVisible();
    await page.getByRole('button', { name: 'Import files' }).click();
    await choose(page, EXCHANGES);
    await page.getByRole('checkbox').uncheck();
    await page.getByRole('button', { name: 'Import 6 rows' }).click();
    await expect(rowOf(page, 'Bitcoin')).toContainText('0.3999 BTC');
    await page.getByRole('link', { name: 'Activity' }).click();
    await expect(page.getByText('4 transactions')).toBeVisible();
  });
});

test('asks about a table of its own kind, and remembers the columns and the coin', async ({ page }) => {
  const table = (row: string) => `Date,Coin,Amount,Whence\n${row}\n`;
  const searches: string[] = [];
  page.context().on('request', (request) => request.url().includes('/coins?') && searches.push(request.url()));
  await page.goto('/import');

  await page.getByRole('button', { name: 'Paste a table' }).click();
  await page.getByRole('textbox', { name: 'Table' }).fill(table('03/04/2025,MYSOL,12,Drawer'));
  await page.getByRole('button', { name: 'Read the table' }).click();
  await page.getByRole('combobox', { name: 'Whence' }).selectOption('Account');
  await page.getByRole('button', { name: 'Use these columns' }).click();
  await page.getByRole('button', { name: 'April 3, 2025' }).click();
  await expect(itemsOf(page, 'Tickers')).toHaveText([/MYSOL Not identified/]);
  expect(searches).toEqual([]);

  await page.getByRole('button', { name: 'Find the coin for MYSOL' }).click();
  await pickCoin(page, 'Solana');
  await expect(itemsOf(page, 'Balances')).toHaveText([/Solana 0 → 12 SOL/]);
  await page.getByRole('button', { name: 'Import 1 row' }).click();
  await expect(rows(page)).toHaveText([/Solana\s*12 SOL/]);

  await page.goto('/import');
  await expect(itemsOf(page, 'Past imports')).toHaveText([/Pasted table.*1 transaction/]);
  await drop(page, 'more.csv', table('2025-06-01,MYSOL,3,Drawer'));
  await expect(itemsOf(page, 'Balances')).toHaveText([/Solana 12 → 15/]);
});

test('refuses what it cannot read, and hands a backup to the screen that restores it', async ({ page }) => {
  await page.goto('/import');
  await choose(page, { '<b>tax.pdf': '%PDF-1.7\n', 'empty.csv': '' });
  await expect(page.getByRole('alert')).toHaveText([/PDF/, /empty/]);

  await drop(page, 'mine.json', writeBackup({ createdAt: '2025-06-01T00:00:00.000Z', records: [] }).join(''));
  await expect(page.getByRole('heading', { name: 'Restore a backup' })).toBeVisible();
  await expect(page.getByText('mine.json')).toBeVisible();
});

test('marks each balance that stops at zero, and explains it once', async ({ page }) => {
  await page.goto('/import');
  await choose(page, {
    'binance.csv': `User ID,Time,Account,Operation,Coin,Change,Remark
7,25-04-05 12:40:00,Spot,Withdraw,BTC,-0.2,
7,25-04-06 12:40:00,Spot,Withdraw,ETH,-3,
7,25-04-07 12:40:00,Spot,Deposit,SOL,5,
`,
  });
  await expect(itemsOf(page, 'Balances').filter({ hasText: 'add up to' })).toHaveText([/−0.2 BTC/, /−3 ETH/]);
  await expect(page.getByText('Some earlier history may be missing')).toHaveCount(1);
});

test('the offer to undo leaves the button for adding free, at any width', async ({ page }) => {
  await page.goto('/import');
  await choose(page, { 'ledgers.csv': KRAKEN });
  await page.getByRole('button', { name: /^Import \d/ }).click();
  await expect(rows(page)).toHaveCount(1);
  await page.getByRole('link', { name: 'Activity' }).click();
  const [notice, add] = [
    page.locator('mat-snack-bar-container'),
    page.getByRole('button', { name: 'Add transaction' }),
  ];
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(async () => {
      const [above, below] = await Promise.all([notice.boundingBox(), add.boundingBox()]);
      expect(above && above.y + above.height).toBeLessThanOrEqual(below?.y ?? 0);
    }).toPass({ timeout: 10_000 });
  }
});
