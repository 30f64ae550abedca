import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';
import Database from 'libsql';
import { join as joinPath } from 'node:path';
import { rowOf, save, total } from './holdings';
import type { Server } from './server';
import { returnToApp } from './worker';

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('button', { name, exact: true });
}

export function syncState(page: Page): Locator {
  return page.getByTestId('sync-state');
}

export function syncBanner(page: Page): Locator {
  return page.getByTestId('sync-banner');
}

export async function openTab(page: Page, name: 'Portfolio' | 'Settings'): Promise<void> {
  await page.getByRole('navigation').getByRole('link', { name }).click();
}

/** Ends in Settings. */
export async function turnOn(page: Page): Promise<string> {
  await openTab(page, 'Settings');
  await button(page, 'Turn on sync').click();
  await expect(syncState(page)).toHaveText(/^Synced/);
  return page.getByTestId('sync-code').innerText();
}

export async function enterCode(page: Page, code: string): Promise<void> {
  await page.getByLabel('Sync code').fill(code);
  await button(page, 'Join').click();
}

/** Ends on the portfolio. */
export async function join(page: Page, code: string): Promise<void> {
  await page.goto('/settings');
  await button(page, 'Join with a code').click();
  await enterCode(page, code);
  await expect(syncState(page)).toHaveText(/^Synced/);
  await openTab(page, 'Portfolio');
}

export async function confirm(page: Page, command: string, answer: string): Promise<void> {
  await button(page, command).click();
  await button(page.getByRole('dialog').or(page.getByRole('alertdialog')), answer).click();
}

/** Starts and ends on the portfolio. */
export async function changeAmount(page: Page, coinName: string, amount: string): Promise<void> {
  await rowOf(page, coinName).getByRole('link', { name: coinName, exact: true }).click();
  await button(page, 'Edit holding').click();
  await page.getByLabel('Amount').fill(amount);
  await save(page);
  await expect(button(page, 'Edit holding')).toBeVisible();
  await openTab(page, 'Portfolio');
}

/** Coming back to the app spares the wait for its next round. */
export async function expectTotalOnReturn(page: Page, expected: string): Promise<void> {
  await expect(async () => {
    await returnToApp(page);
    await expect(total(page)).toHaveText(expected, { timeout: 1_500 });
  }).toPass({ timeout: 20_000 });
}

export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id} ${html}`))).toEqual([]);
  }
}

/** Runs one statement on the server's database, as its owner could. */
export function query<Row>(server: Server, sql: string): Row[] {
  const database = new Database(joinPath(server.dataDir, 'satchel.db'));
  try {
    database.exec('PRAGMA busy_timeout = 5000');
    return database.prepare(sql).all() as Row[];
  } finally {
    database.close();
  }
}
