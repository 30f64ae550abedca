import { expect, test } from './support/fixtures';
import { addHolding, fillHolding, pickCoin, rowOf, rows, save, total } from './support/holdings';

test.beforeEach(({ page }) => page.goto('/'));

test('offers both coins of one ticker, and prices the one outside the top 250', async ({ page }) => {
  await page.getByRole('button', { name: 'Add holding' }).click();
  await page.getByRole('combobox', { name: 'Coin' }).fill('uni');
  await expect(page.getByRole('option', { name: /Uniswap UNI · rank 40/ })).toBeVisible();
  await page.getByRole('option', { name: /Unicorn Token UNI · rank 4,812/ }).click();
  await page.getByLabel('Amount').fill('1000');
  await expect(page.getByText('Worth $12.50')).toBeVisible();
  await save(page);
  await expect(total(page)).toHaveText('$12.50');
});

test('says at the field what is wrong, shows how it read the rest, and keeps 18 places', async ({ page }) => {
  await page.getByRole('button', { name: 'Add holding' }).click();
  await page.getByRole('combobox', { name: 'Coin' }).fill('Ether');
  await page.getByRole('combobox', { name: 'Coin' }).press('Escape');
  await save(page);
  await expect(page.getByText('Choose a coin from the list.')).toBeVisible();
  await pickCoin(page, 'Ethereum');

  const amount = page.getByLabel('Amount');
  for (const [typed, said] of [
    ['', 'Enter an amount.'],
    ['-1', 'Enter an amount that is not negative.'],
    ['1,2,3', 'This cannot be read as a number. Write it like 1,234.5.'],
    ['0,5', 'Read as 0.5 ETH'],
    [' 1 234,5 ', 'Read as 1,234.5 ETH'],
    ['1,234', 'Read as 1234 ETH, taking the “,” as a thousands mark'],
  ] as const) {
    await amount.fill(typed);
    await expect(amount).toHaveAccessibleDescription(said);
  }

  await amount.fill('1.000000000000000001');
  await save(page);
  await expect(rowOf(page, 'Ethereum')).toBeVisible();
  await page.reload();
  await expect(rowOf(page, 'Ethereum')).toContainText('1.000000000000000001 ETH');
});

test('takes a coin on Tab, and keeps a half-filled form for someone who strays', async ({ page }) => {
  await page.getByRole('button', { name: 'Add holding' }).click();
  await page.getByRole('combobox', { name: 'Coin' }).pressSequentially('btc');
  await expect(page.getByRole('option', { name: /^Bitcoin BTC/ })).toHaveClass(/active/);
  await page.keyboard.press('Tab');
  await page.keyboard.type('2');
  await expect(page.getByText('Worth $128,078.00')).toBeVisible();

  await page.goBack();
  await page.getByRole('button', { name: 'Add holding' }).click();
  await expect(page.getByLabel('Amount')).toHaveValue('2');
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: 'Add holding' }).click();
  await expect(page.getByLabel('Amount')).toHaveValue('');
});

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('1,234 is a little over one, and stays so through an edit', async ({ page }) => {
    await addHolding(page, 'Solana', '1,234');
    // 1.234 × 82.56
    await expect(total(page)).toHaveText('101,88 $');
    await page.goto('/coin/solana/edit');
    await expect(page.getByLabel('Amount')).toHaveValue('1,234');
    await page.getByLabel('Show in').selectOption('EUR');
    await save(page);
    await expect(page.getByText('81,50 €')).toBeVisible();
  });
});

test('shows each holding in its own currency, and the total in the main one', async ({ page }) => {
  await addHolding(page, 'Solana', '10', 'EUR');
  await addHolding(page, 'Bitcoin', '1', 'ETH');
  await expect(rowOf(page, 'Solana')).toContainText('€660.48');
  await expect(rowOf(page, 'Bitcoin')).toContainText('35.46098898 ETH');
  await expect(total(page)).toHaveText('$64,864.60');

  await page.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('Main currency').selectOption('JPY');
  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(total(page)).toHaveText('¥9,729,690');
  await expect(rowOf(page, 'Solana')).toContainText('€660.48');
});

test('saves a coin without a price, leaves it out in the open, and takes a manual price', async ({ page }) => {
  await addHolding(page, 'Bitcoin', '1');
  await fillHolding(page, 'Kestrel', '1200');
  await expect(page.getByText('No price for this coin.')).toBeVisible();
  await save(page);
  await expect(total(page)).toHaveText('$64,039.00');
  await expect(page.getByText('Incomplete: 1 coin not counted')).toBeVisible();

  await page.getByRole('link', { name: 'Set one for Kestrel' }).click();
  await page.getByLabel('Price').fill('0.4');
  await page.getByLabel('Currency').selectOption('EUR');
  await save(page);
  await expect(total(page)).toHaveText('$64,639.00');
  await expect(rowOf(page, 'Kestrel')).toContainText('Your price');
  await expect(page.getByText('Incomplete')).toBeHidden();

  await page.goto('/coin/kestrel/price');
  await page.getByRole('button', { name: 'Remove my price' }).click();
  await expect(page.getByText('No price', { exact: true })).toBeVisible();
});

test('tells no connection from no price, and still saves', async ({ page, context }) => {
  await page.getByRole('button', { name: 'Add holding' }).click();
  await expect(page.getByLabel('Amount')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await context.setOffline(true);
  await pickCoin(page, 'Cardano');
  await page.getByLabel('Amount').fill('5');
  await expect(page.getByText('No connection, so the price could not be checked.')).toBeVisible();
  await save(page);
  await expect(rowOf(page, 'Cardano')).toContainText('No price');
  await expect(total(page)).toHaveText('No value yet');
});

test('keeps a custom coin’s name as text, and away from the server once it is held', async ({ page }) => {
  const name = '<img src=x> Gold';
  await page.getByRole('button', { name: 'Add holding' }).click();
  await page.getByRole('combobox', { name: 'Coin' }).fill(name);
  await page.getByRole('option', { name: 'Add a custom coin' }).click();
  await page.getByLabel('Ticker').fill('OZ');
  await page.getByLabel('Amount').fill('3');
  await page.getByLabel('Your price').fill('2500');
  await save(page);
  await expect(rowOf(page, name)).toContainText('3 OZ');

  const requests: string[] = [];
  page.on('request', (request) => request.url().includes('/api/') && requests.push(new URL(request.url()).pathname));
  await page.reload();
  await page.getByRole('link', { name }).click();
  await expect(page.getByRole('heading', { name })).toBeVisible();
  await expect(page.getByText('$7,500.00')).toBeVisible();
  expect(requests).toContain('/api/v1/market');
  expect(requests.join()).not.toMatch(/custom|quotes/);
});

test('edits a sole purchase in place, and corrects a longer history', async ({ page }) => {
  const entries = page.getByRole('list', { name: 'Transactions' }).getByRole('listitem');
  await fillHolding(page, 'Bitcoin', '2');
  await page.getByRole('button', { name: 'Price paid, date, account' }).click();
  await page.getByLabel('Price paid per BTC').fill('100');
  await expect(page.getByText('In all $200.00')).toBeVisible();
  await page.getByLabel('Date').fill('2020-02-29');
  await page.getByLabel('Account').fill('Cold');
  await save(page);

  await page.getByRole('link', { name: 'Bitcoin' }).click();
  await page.getByRole('button', { name: 'Edit holding' }).click();
  await page.getByLabel('Amount').fill('3');
  await save(page);
  await expect(entries).toHaveText([/Bought Feb 29, 2020 · Cold\s*\+3 BTC \$300.00/]);

  await page.getByRole('button', { name: 'Add more' }).click();
  await page.getByLabel('Amount').fill('1');
  await expect(page.getByText('This adds to the 3 BTC that you hold.')).toBeVisible();
  await save(page);
  await page.getByRole('link', { name: 'Bitcoin' }).click();
  await page.getByRole('button', { name: 'Edit holding' }).click();
  await page.getByLabel('Amount').fill('3.5');
  await save(page);
  await expect(entries).toHaveText([/Correction\s*−0.5 BTC/, /\+1 BTC/, /\+3 BTC/]);
});

test('points a holding at another coin, and can take that back', async ({ page }) => {
  await addHolding(page, 'Kestrel', '10');
  await page.goto('/coin/kestrel/edit');
  await pickCoin(page, 'Solana');
  await save(page);
  await expect(page).toHaveURL('/coin/solana');
  await page.getByRole('link', { name: 'Portfolio' }).click();
  await expect(rows(page)).toHaveText([/Solana.*10 SOL.*\$825.60/]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows(page)).toHaveText([/Kestrel.*10 KST/]);
});
