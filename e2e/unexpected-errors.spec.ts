import type { Page } from '@playwright/test';
import { fileWith } from './support/build';
import { expect, test } from './support/fixtures';
import { addHolding, fillHolding, save, total } from './support/holdings';
import { button, expectAccessible, openTab, turnOn } from './support/sync';

const notice = (page: Page) => page.getByRole('region', { name: 'Unexpected error' });
const PRIVATE = 'Bought 0.4375 bitcoin for Grandmother';

async function openReport(page: Page): Promise<string> {
  await page.getByText('Report', { exact: true }).click();
  await expect(page.locator('pre')).not.toBeEmpty();
  return page.locator('pre').innerText();
}

/** Makes a built-in that the app calls fail, with a message that quotes the user's data. */
async function sabotage(page: Page, type: string, member: string, message = PRIVATE): Promise<void> {
  await page.evaluate(
    ([type, member, message]) => {
      const { prototype } = Reflect.get(window, type) ?? Reflect.get(Intl, type);
      Object.defineProperty(prototype, member, {
        get() {
          throw new RangeError(message);
        },
      });
    },
    [type, member, message],
  );
}

test.use({ serviceWorkers: 'block', permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ pageErrors }) => pageErrors.allow(/Grandmother/));

test('a throwing handler gives a report with nothing private in it, sends nothing, and spares the form', async ({
  page,
  context,
}) => {
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '0.4375');
  const code = await turnOn(page);
  await page.goto(`/coin/bitcoin/edit#${code}`);
  await page.getByLabel('Amount').fill('0.51');
  const sent: string[] = [];
  context.on('request', (request) => sent.push(`${request.url()} ${request.postData()}`));

  await sabotage(page, 'KeyboardEvent', 'ctrlKey', `${PRIVATE} ${code}`);
  await page.keyboard.type('25');
  await expect(notice(page)).toHaveCount(1);
  await expect(page.getByLabel('Amount')).toBeFocused();
  await expect(page.getByLabel('Amount')).toHaveValue('0.5125');

  const report = await openReport(page);
  expect(report.split('\n').slice(0, 4)).toEqual([
    expect.stringMatching(/^Satchel \d+\.\d+\.\d+ \(\w+\)$/),
    await page.evaluate(() => navigator.userAgent),
    'en-US, online',
    'RangeError on /coin',
  ]);
  expect(report.split('on /coin')[1]).toMatch(/^(\n {2}at [\w-]+\.js:\d+:\d+)+$/);
  await button(page, 'Copy report').click();
  await expect(notice(page).getByRole('status')).toHaveText('Copied.');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(report);
  await expectAccessible(page);
  expect(
    sent.filter((request) => !/\/api\/v1\/(market|history|vault).* null$|\.(js|json|woff2|svg) null$/.test(request)),
  ).toEqual([]);

  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await expect(page.getByLabel('Amount')).toHaveValue('0.5125');
  await save(page);
  await openTab(page, 'Portfolio');
  await expect(total(page)).toHaveText('$32,819.99');
});

test('harmless events show nothing, and each real error shows once', async ({ page, pageErrors }) => {
  pageErrors.allow(/ResizeObserver|wallet|Object|AbortError|called off/);
  await page.goto('/');
  await addHolding(page, 'Bitcoin', '1');
  await expect(page.getByRole('slider', { name: 'Portfolio value' })).toBeVisible();

  await test.step('a resize loop, an extension, a missing picture and a request that was called off', async () => {
    await page.evaluate(async () => {
      const box = document.body.appendChild(document.createElement('div'));
      const looped = new Promise((resolve) => addEventListener('error', resolve, { once: true }));
      new ResizeObserver(() => (box.style.height = `${box.offsetHeight + 1}px`)).observe(box);
      await looped;
      box.remove();
      const error = Object.assign(new Error('wallet'), { stack: 'at chrome-extension://abc/inpage.js:1:2' });
      dispatchEvent(new ErrorEvent('error', { error, filename: 'chrome-extension://abc/inpage.js' }));
      for (const reason of [error, { code: 4001 }, new DOMException('called off', 'AbortError')])
        Promise.reject(reason);
      const picture = document.body.appendChild(Object.assign(new Image(), { src: '/missing.png' }));
      await new Promise((resolve) => (picture.onerror = resolve));
      picture.remove();
    });
    await expect(notice(page)).toHaveCount(0);
  });

  await test.step('a crashed worker', async () => {
    pageErrors.allow(/map is not a function/);
    // The next question arrives garbled.
    const garble = () => void Object.defineProperty(MessageEvent.prototype, 'data', { value: { argumentList: 7 } });
    await Promise.all(page.workers().map((worker) => worker.evaluate(garble)));
    await button(page, '1M').click();
    expect(await openReport(page)).toMatch(/Error on \/\n {2}at worker-/);
    await button(page, 'Dismiss').click();
  });

  await test.step('a rejected promise', async () => {
    await page.evaluate((message) => void Promise.reject(new DOMException(message, 'InvalidStateError')), PRIVATE);
    expect(await openReport(page)).toMatch(/InvalidStateError on \/$/);
    await button(page, 'Dismiss').click();
  });

  await test.step('a template that throws on every change stops asking', async () => {
    await page.reload();
    await fillHolding(page, 'Solana', '1');
    await sabotage(page, 'NumberFormat', 'format');
    await sabotage(page, 'NumberFormat', 'formatToParts');
    await page.getByLabel('Amount').fill('2');
    expect(await openReport(page)).toContain('RangeError on /add');
    const shown = [];
    for (const digit of '345678901') {
      await page.evaluate(() => document.querySelector<HTMLElement>('#error-notice footer :last-child')?.click());
      await page.getByLabel('Amount').press(digit);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
      shown.push(await notice(page).count());
    }
    expect(shown.slice(-4)).toEqual([0, 0, 0, 0]);
  });
});

test('a failed start has the report too, which can be selected where there is no clipboard', async ({ page }) => {
  await page.addInitScript((message) => {
    Reflect.deleteProperty(Navigator.prototype, 'clipboard');
    Element.prototype.setAttribute = new Proxy(Element.prototype.setAttribute, {
      apply(real, element, args) {
        if (args[0] === 'ng-version') throw new TypeError(message);
        return Reflect.apply(real, element, args);
      },
    });
  }, PRIVATE);
  await page.goto('/coin/bitcoin');
  await expect(page.getByRole('dialog', { name: 'Satchel could not start' })).toBeVisible();
  await page.keyboard.press('Escape');

  const report = await openReport(page);
  expect(report).toMatch(/^Satchel did not start\n.*\n.*\nTypeError on \/coin(\n {2}at main-\w+\.js:\d+:\d+)+$/);
  await button(page, 'Copy report').click();
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe(report);
  await expectAccessible(page);
});

for (const [part, words] of [
  ['a deferred chart', 'Charts and gains could not be worked out.'],
  ['the calculation worker', 'workbook='],
] as const) {
  test(`${part} that does not load offers the recovery alone, and Back closes it`, async ({
    page,
    gateway,
    pageErrors,
  }) => {
    pageErrors.allow(/NG0750/);
    gateway.setMode(404, fileWith(words));
    await page.goto(`${gateway.url}/alerts`);
    await openTab(page, 'Portfolio');
    await fillHolding(page, 'Bitcoin', '1');
    await save(page);
    await expect(page.getByRole('dialog', { name: 'Part of Satchel did not load' })).toBeVisible();
    await expect(total(page)).toHaveText('$64,039.00');
    await expect(notice(page)).toHaveCount(0);

    await page.goBack();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
}
