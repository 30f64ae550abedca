import { expect, type Locator, type Page } from '@playwright/test';

export async function pickCoin(page: Page, coinName: string): Promise<void> {
  await page.getByRole('combobox', { name: 'Coin' }).fill(coinName);
  await page
    .getByRole('option')
    .filter({ has: page.getByText(coinName, { exact: true }) })
    .click();
}

export async function fillHolding(page: Page, coinName: string, amount: string): Promise<void> {
  await page.getByRole('button', { name: 'Add holding' }).click();
  await pickCoin(page, coinName);
  await page.getByLabel('Amount').fill(amount);
}

/** Starts and ends on the portfolio. */
export async function addHolding(page: Page, coinName: string, amount: string, showIn?: string): Promise<void> {
  await fillHolding(page, coinName, amount);
  if (showIn) await page.getByLabel('Show in').selectOption(showIn);
  await save(page);
  await expect(rowOf(page, coinName)).toBeVisible();
}

export async function save(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Save' }).click();
}

export function rows(page: Page): Locator {
  return page.getByRole('list', { name: 'Holdings', exact: true }).getByRole('listitem');
}

export function rowOf(page: Page, coinName: string): Locator {
  return rows(page).filter({ has: page.getByRole('link', { name: coinName, exact: true }) });
}

export function total(page: Page): Locator {
  return page.getByTestId('total');
}
