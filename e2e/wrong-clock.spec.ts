import { addAlert, alertRows, test } from './support/alerts';
import { expect } from './support/fixtures';
import { addHolding, fillHolding, rowOf, save } from './support/holdings';
import { openTab } from './support/sync';
import { storedTransactions } from './support/transactions';

const HOUR_MS = 3_600_000;
const dayAt = (time: number) => new Date(time).toISOString().slice(0, 10);

for (const [way, hours] of [
  ['ahead', 24],
  ['behind', -24],
] as const) {
  test(`a device clock a day ${way} changes no age, date, chart or alert`, async ({ app, server, pushService }) => {
    const startedAt = Date.now();
    await app.clock.setSystemTime(startedAt + hours * HOUR_MS);
    const priced = app.waitForResponse('**/api/v1/market');
    await app.reload();
    await priced;

    await addHolding(app, 'Bitcoin', '1');
    await expect(app.getByText(/prices (\d+ s ago|just now)/)).toBeVisible();
    await expect(app.getByTestId('price-banner')).toBeHidden();
    const [{ date }] = Object.values(await storedTransactions(app)) as { date: string }[];
    expect(Math.abs(Date.parse(date) - startedAt)).toBeLessThan(HOUR_MS);
    const chart = app.getByRole('slider', { name: 'Portfolio value' });
    await expect(chart).toHaveAttribute('aria-valuetext', /\$64,039.00/);

    await test.step('the form takes today, and refuses tomorrow', async () => {
      await fillHolding(app, 'Solana', '10');
      await app.getByRole('button', { name: 'Price paid, date, account' }).click();
      await app.getByLabel('Date').fill(dayAt(Date.now() + 24.1 * HOUR_MS));
      await save(app);
      await expect(app.getByText('This day is still to come.')).toBeVisible();
      await app.getByLabel('Date').fill(dayAt(startedAt));
      await save(app);
      await expect(rowOf(app, 'Solana')).toBeVisible();
      await expect(chart).toHaveAttribute('aria-valuetext', /\$64,864.60/);
    });

    await test.step('an alert fires, today', async () => {
      await addAlert(app, 'Solana', 'below', '100');
      await expect.poll(() => pushService.messages.length).toBe(1);
      await app.reload();
      await expect(alertRows(app)).toHaveText([/Fired .* today/]);
      await openTab(app, 'Portfolio');
    });

    await test.step('offline three hours later, prices do not pass for fresh', async () => {
      await server.stop();
      await app.clock.setSystemTime(Date.now() + (hours + 3.1) * HOUR_MS);
      await app.reload();
      await expect(app.getByTestId('price-banner')).toContainText(way === 'behind' ? ', 3 h ago' : ', 27 h ago');
    });
  });
}
