import type { Locator, Page } from '@playwright/test';
import { expect, test } from '../support/fixtures';
import { rows, total } from '../support/holdings';

const MOST_STOPS = 60;

/** Presses Tab until `target` has the focus, and then Enter. */
async function tabAndEnter(page: Page, target: Locator): Promise<void> {
  await target.waitFor();
  for (let stops = 0; stops < MOST_STOPS; stops++) {
    if (await target.evaluate((element) => element === document.activeElement)) return page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${String(target)}`);
}

test('adds, reads, sets an alert, deletes and undoes, by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const link = (name: string) => page.getByRole('link', { name, exact: true });
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  await page.goto('/');

  await test.step('two additions of one coin', async () => {
    for (const [amount, sum] of [
      ['0.5', '$32,019.50'],
      ['1.5', '$128,078.00'],
    ]) {
      await tabAndEnter(page, button('Add holding'));
      await expect(page.getByRole('combobox', { name: 'Coin' })).toBeFocused();
      await keyboard.type('btc');
      await expect(page.getByRole('option', { name: /^Bitcoin BTC/ })).toHaveClass(/active/);
      await keyboard.press('Tab');
      await keyboard.type(amount);
      await keyboard.press('Enter');
      await expect(total(page)).toHaveText(sum);
      await expect(heading('Portfolio')).toBeFocused();
    }
  });

  await test.step('an alert from the coin’s page', async () => {
    await tabAndEnter(page, link('Bitcoin'));
    await expect(heading('Bitcoin')).toBeFocused();
    await tabAndEnter(page, button('New alert'));
    await expect(page.getByLabel('Price')).toBeFocused();
    await keyboard.type('70000\n');
    await expect(page.getByText('Above $70,000.00', { exact: true })).toBeVisible();
  });

  await test.step('Escape closes a dialog, and leaves no step in the history', async () => {
    await tabAndEnter(page, button('Delete holding'));
    await expect(button('Cancel')).toBeFocused();
    await keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(button('Delete holding')).toBeFocused();
    await page.goBack();
    await expect(link('Bitcoin')).toBeFocused();
  });

  await test.step('deleting, and taking it back', async () => {
    await keyboard.press('Delete');
    await tabAndEnter(page, button('Delete'));
    await expect(rows(page)).toHaveCount(0);
    await expect(button('Undo')).toBeVisible();
    await keyboard.press('Control+z');
    await expect(total(page)).toHaveText('$128,078.00');
  });

  await tabAndEnter(page, link('Activity'));
  await expect(heading('Activity')).toBeFocused();
  await expect(page.getByText('2 transactions', { exact: true })).toBeVisible();
});

test('the list of coins closes when focus moves on before it has been drawn', async ({ page }) => {
  await page.goto('/alerts');
  const field = page.getByRole('combobox', { name: 'Add to watchlist' });
  await field.focus();
  await expect(page.getByRole('option', { name: 'Bitcoin' }).first()).toBeVisible();
  await field.press('Tab');
  await expect(page.getByRole('listbox')).toBeHidden();

  await field.evaluate(async (input) => {
    input.focus();
    document.querySelector<HTMLElement>('[role=switch]')?.focus();
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  });
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('a Tab that comes before the next frame passes the list of coins, and closes it', async ({ page }) => {
  await page.clock.install();
  await page.goto('/alerts');
  const field = page.getByRole('combobox', { name: 'Add to watchlist' });
  await field.focus();
  // Only a list that is long enough to scroll is a stop for Tab.
  await expect(page.getByRole('option').nth(5)).toBeAttached();
  await field.press('Shift+Tab');
  await expect(page.getByRole('listbox')).toBeHidden();

  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press('Tab');
  await expect(field).toBeFocused();
  await page.keyboard.press('Tab');
  await page.clock.resume();

  await expect(page.getByRole('switch')).toBeFocused();
  await expect(page.getByRole('listbox')).toBeHidden();
});

test('the list of coins closes when Tab leaves the list itself', async ({ page }) => {
  await page.goto('/alerts');
  await page.getByRole('combobox', { name: 'Add to watchlist' }).focus();
  await expect(page.getByRole('option').nth(5)).toBeAttached();
  await page.getByRole('listbox').focus();
  await expect(page.getByRole('listbox')).toBeFocused();
  await page.keyboard.press('Tab');

  await expect(page.getByRole('switch')).toBeFocused();
  await expect(page.getByRole('listbox')).toBeHidden();
});
