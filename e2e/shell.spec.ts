import { fileWith } from './support/build';
import { expect, test } from './support/fixtures';

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('the shell is painted, and says why nothing else is', async ({ page }) => {
    await page.goto('/');
    await expect(page.getByRole('heading', { name: 'Portfolio' })).toBeVisible();
    expect(await page.locator('body').innerText()).toContain('Satchel needs JavaScript');
  });
});

test('the shell is painted before any script has arrived', async ({ page, gateway }) => {
  gateway.setMode('hang', /\.js$/);
  await page.goto(gateway.url, { waitUntil: 'commit' });

  await expect.poll(() => page.evaluate(() => performance.getEntriesByName('first-contentful-paint').length)).toBe(1);
  await expect(page.getByRole('heading', { name: 'Portfolio' })).toBeVisible();
});

test('the shell shows in the chosen theme while the app is still on its way', async ({ page, gateway }) => {
  await page.addInitScript(() => localStorage.setItem('satchel.theme', 'dark'));
  gateway.setMode('hang', /^\/(main|chunk)-/);
  await page.goto(gateway.url, { waitUntil: 'commit' });

  await expect(page.locator('.boot-shell')).toBeVisible();
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(15, 21, 20)');
  await expect(page.locator('meta[name="theme-color"][media="all"]')).toHaveAttribute('content', '#0f1514');

  gateway.setMode('pass');
  await expect(page.locator('.boot-shell')).toHaveCount(0);
});

test('the script policy is in force, and the tests notice a breach', async ({ page, pageErrors }) => {
  await page.goto('/');
  const inject = () => page.evaluate(() => (document.body.innerHTML = '<b>markup</b>'));

  await expect(inject()).rejects.toThrow(/TrustedHTML/);
  await expect.poll(() => pageErrors.unexpected().join()).toMatch(/TrustedHTML/);
  pageErrors.allow(/TrustedHTML/);
});

test('the app keeps clear of a notch and the home bar', async ({ page, context }) => {
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 59, bottom: 34 } });
  await page.goto('/settings');
  const heading = await page.getByRole('heading', { name: 'Settings' }).boundingBox();
  const tab = await page.getByRole('link', { name: 'Settings' }).boundingBox();
  expect(heading.y).toBeGreaterThanOrEqual(59);
  expect(tab.y + tab.height).toBeLessThanOrEqual(844 - 34);
});

test('a screen chosen before the first one has arrived still gets the focus', async ({ page, gateway }) => {
  gateway.setMode('hang', fileWith('See what your coins are worth'));
  await page.goto(gateway.url, { waitUntil: 'commit' });
  await page.getByRole('navigation').getByRole('link', { name: 'Settings' }).click();
  gateway.setMode('pass');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeFocused();
});
