import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { expect, test } from './support/fixtures';
import { addHolding, rowOf, rows, total } from './support/holdings';
import { storedTransactions } from './support/transactions';

async function downloaded(page: Page, button: string): Promise<Buffer> {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  return readFile(await (await downloading).path());
}

async function backUp(page: Page): Promise<string> {
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Make a backup' }).click();
  const text = (await downloaded(page, 'Download')).toString();
  await page.getByRole('link', { name: 'Portfolio' }).click();
  return text;
}

async function choose(page: Page, name: string, content: string | Buffer): Promise<void> {
  const choosing = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /Choose .* file/ }).click();
  await (await choosing).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
}

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '0.4375');
  await addHolding(page, 'Shiba Inu', '10,000,000', 'EUR');
});

test('moves a portfolio to another browser, also after an editor saved the file as UTF-16', async ({
  page,
  device,
}) => {
  const backup = await backUp(page);
  const other = await device.open();
  await other.goto('/');
  await other.getByRole('button', { name: 'Restore a backup' }).click();
  await choose(other, 'mine.json', Buffer.from(`\ufeff${backup.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await expect(other.getByRole('listitem')).toHaveText([/Bitcoin New\s*0.4375 BTC/, /Shiba Inu New\s*10,000,000 SHIB/]);
  await other.getByRole('button', { name: 'Restore' }).click();
  await expect(total(other)).toHaveText('$28,061.66');
  await expect(rowOf(other, 'Shiba Inu')).toContainText('€35.68');
});

test('reminds of a backup, and an encrypted one opens only with its passphrase', async ({ page }) => {
  await expect(page.getByText('in no backup')).toBeHidden();
  for (const coin of ['Solana', 'Ethereum', 'Tether', 'Dogecoin', 'Uniswap', 'Cardano', 'Monero', 'Kestrel'])
    await addHolding(page, coin, '1');
  await page.getByRole('region', { name: 'Reminder' }).getByRole('button', { name: 'Make a backup' }).click();
  await page.getByRole('switch', { name: 'Encrypt it' }).click();
  await page.getByLabel('Passphrase').fill('plum tide anvil');
  await page.getByLabel('Once more').fill('plum tide anvil');
  const sealed = await downloaded(page, 'Download');
  expect(sealed.toString('latin1')).not.toMatch(/bitcoin|4375/);
  await expect(rows(page)).toHaveCount(10);
  await expect(page.getByText('in no backup')).toBeHidden();

  await page.goto('/restore');
  await choose(page, 'mine.satchel', sealed);
  await page.getByLabel('Passphrase').fill('plum tide');
  await page.getByLabel('Passphrase').press('Enter');
  await expect(page.getByRole('alert')).toHaveText(
    'The passphrase is wrong, or “mine.satchel” is damaged. Nothing was changed.',
  );
  await page.getByLabel('Passphrase').fill('plum tide anvil');
  await page.getByRole('button', { name: 'Open' }).click();
  await expect(page.getByText('Everything in this backup is already here.')).toBeVisible();
});

test('the ledger CSV comes back whole in another browser, and adds nothing in its own', async ({ page, device }) => {
  await page.getByRole('link', { name: 'Settings' }).click();
  expect((await downloaded(page, 'Koinly CSV')).toString()).toContain(' UTC,,,0.4375,BTC,');
  const csv = await downloaded(page, 'Ledger CSV');
  const other = await device.open();
  for (const each of [page, other]) {
    await each.goto('/import');
    await each.locator('input[type=file]').setInputFiles({ name: 'ledger.csv', mimeType: 'text/csv', buffer: csv });
  }
  await expect(page.getByRole('button', { name: 'Nothing new to import' })).toBeVisible();
  await other.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(total(other)).toHaveText('$28,061.66');
  // The file keeps the order of rows, not the numbers that give it.
  const written = Object.entries(await storedTransactions(page)).map(([id, row]) => [
    id,
    { ...(row as object), sequence: expect.any(Number) },
  ]);
  expect(await storedTransactions(other)).toMatchObject(Object.fromEntries(written));
});

test('previews merging and replacing, and a replacement can be undone', async ({ page }) => {
  const backup = await backUp(page);
  await addHolding(page, 'Solana', '10');
  await page.getByRole('link', { name: 'Bitcoin' }).press('Delete');
  await expect(rows(page)).toHaveCount(2);

  await page.goto('/restore');
  await choose(page, 'mine.json', backup);
  await expect(page.getByText('1 transaction was edited or deleted here after this backup.')).toBeVisible();
  await page.getByRole('radio', { name: 'Replace' }).check();
  await expect(page.getByRole('listitem').filter({ hasText: 'Solana' })).toHaveText(/Now 10 SOL\s*0 SOL/);
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(rows(page)).toHaveText([/Bitcoin/, /Shiba/]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows(page)).toHaveText([/Solana/, /Shiba/]);
});

test('refuses a damaged, newer or foreign file by name, and changes nothing', async ({ page }) => {
  const backup = await backUp(page);
  await page.goto('/restore');
  for (const [name, content, cause] of [
    ['cut.json', backup.slice(0, -40), 'is damaged: it is cut short'],
    ['digit.json', backup.replace('0.4375', '0.9375'), 'is damaged: its contents have changed'],
    ['next.json', backup.replace('"version":1', '"version":2'), 'was made by a newer Satchel'],
    ['<b>tax.pdf', '%PDF-1.7', 'is not a Satchel backup'],
    ['empty.json', '', 'is empty'],
  ] as const) {
    await choose(page, name, content);
    await expect(page.getByRole('alert')).toContainText(`“${name}” ${cause}`);
    await expect(page.getByRole('button', { name: 'Restore' })).toBeHidden();
  }
  await page.goto('/');
  await expect(total(page)).toHaveText('$28,061.66');
});
