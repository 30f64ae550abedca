import { fileWith } from './support/build';
import { expect, test } from './support/fixtures';
import { addHolding } from './support/holdings';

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

for (const viewport of [
  { width: 390, height: 844 },
  { width: 1280, height: 800 },
]) {
  test(`a newcomer reads the welcome before the app has come, and no word moves when it does, ${viewport.width} px wide`, async ({
    page,
    gateway,
  }) => {
    const wordsAndPlaces = async () => {
      await page.evaluate(() => document.fonts.ready);
      return page
        .locator('.welcome-page :is(h1, header p, li > *)')
        .evaluateAll((all) => all.map((each) => [each.textContent.trim(), each.getBoundingClientRect().toJSON()]));
    };
    await page.setViewportSize(viewport);
    gateway.setMode('hang', /^\/(main|chunk)-/);
    await page.goto(gateway.url, { waitUntil: 'commit' });
    await expect(page.getByText('Opens without a network')).toBeVisible();
    const early = await wordsAndPlaces();

    gateway.setMode('pass');
    await expect(page.getByRole('button', { name: 'Add holding' })).toBeVisible();
    expect(await wordsAndPlaces()).toEqual(early);
  });
}

test.describe('with no service worker', () => {
  test.use({ serviceWorkers: 'block' });

  test('someone who has holdings is not welcomed while the app is on its way', async ({ page, gateway }) => {
    await page.goto(gateway.url);
    await addHolding(page, 'Bitcoin', '1');
    await page.route(/\/main-/, () => undefined);
    await page.reload({ waitUntil: 'commit' });
    // Nothing but the boot script sets this policy.
    await page.waitForFunction(() => trustedTypes.defaultPolicy !== null);
    await expect(page.locator('.boot-shell')).toBeVisible();
    await expect(page.getByText('Opens without a network')).toHaveCount(0);
  });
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
  gateway.setMode('hang', fileWith('Look around with sample data'));
  await page.goto(gateway.url, { waitUntil: 'commit' });
  await page.getByRole('navigation').getByRole('link', { name: 'Settings' }).click();
  gateway.setMode('pass');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeFocused();
});
