// Visits every screen in tours.ts three ways. With SATCHEL_PICTURES=folder it also keeps a picture of each.
import type { Page } from '@playwright/test';
import type { Routes } from '@angular/router';
import { routes } from '../../src/app/app.routes';
import { expect, test } from '../support/fixtures';
import { storeRecords } from '../support/transactions';
import { axeProblems } from './checks/axe';
import { colourProblems } from './checks/colour';
import { keyboardProblems } from './checks/keyboard';
import { layoutProblems } from './checks/layout';
import { watchMotion } from './checks/motion';
import type { Screen } from './screen';
import { ODD_COIN, PARSED_MARKUP } from './seed';
import { TOURS } from './tours';

const WAYS = [
  {
    name: 'light at 320 px',
    options: { viewport: { width: 320, height: 640 }, colorScheme: 'light' },
    fontSize: 16,
    // Tab comes last, since leaving a field can change the screen.
    checks: [layoutProblems, axeProblems, colourProblems, keyboardProblems],
  },
  {
    name: 'dark on a desktop',
    options: { viewport: { width: 1280, height: 800 }, colorScheme: 'dark' },
    fontSize: 16,
    checks: [layoutProblems, axeProblems, colourProblems],
  },
  {
    name: 'with text at twice the size',
    options: { viewport: { width: 390, height: 844 }, colorScheme: 'dark' },
    fontSize: 32,
    // A table of sums cannot be folded, and WCAG lets it scroll.
    checks: [(page: Page) => layoutProblems(page, { tablesMayScroll: true })],
  },
] as const;

function pathsOf(list: Routes, parent = ''): string[] {
  return list.flatMap(({ path, children, redirectTo }) => {
    const whole = path ? `${parent}/${path}` : parent;
    if (redirectTo !== undefined) return [];
    return children ? pathsOf(children, whole) : [whole || '/'];
  });
}

test('every route is on a tour', () => {
  const toured = new Set(TOURS.flatMap(({ screens }) => screens.map(({ route }) => route)));
  expect([...toured].sort()).toEqual(pathsOf(routes).sort());
});

/** The browser's own setting, which zoom is not: it leaves pixels as they are. */
async function setFontSize(page: Page, standard: number): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Page.enable');
  await devtools.send('Page.setFontSizes', { fontSizes: { standard } });
}

async function arriveAt(page: Page, { open, route, shows, isDialog }: Screen): Promise<void> {
  const from = page.url();
  await open(page);
  await expect(page).toHaveURL(({ pathname }) => new RegExp(`^${route.replace(':id', '[^/]+')}$`).test(pathname));
  for (const text of shows) await expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible();
  await expect(page.locator(PARSED_MARKUP)).toHaveCount(0);

  const wasLoadedHere = await page.evaluate(
    () => performance.getEntriesByType('navigation')[0]?.name === location.href,
  );
  if (isDialog) await expect(page.locator('dialog :focus'), 'focus is in the dialog').toHaveCount(1);
  else if (page.url() !== from && !wasLoadedHere) await expect(page.locator('main :focus'), 'focus').toHaveCount(1);
}

async function leaveByBackButton(page: Page): Promise<void> {
  const url = page.url();
  await page.goBack();
  await expect(page.locator('dialog')).toHaveCount(0);
  expect(page.url()).toBe(url);
  await expect(page.locator('app-root :focus'), 'focus is back on the screen').toHaveCount(1);
}

async function keepPicture(page: Page, name: string): Promise<void> {
  const [folder, size] = [process.env['SATCHEL_PICTURES'], page.viewportSize()];
  if (!folder || !size) return;
  // Screens scroll inside the window, so the window has to grow to show all of one.
  const hidden = await page.evaluate(() =>
    Math.max(0, ...[...document.querySelectorAll('.screen')].map((each) => each.scrollHeight - each.clientHeight)),
  );
  await page.setViewportSize({ ...size, height: size.height + hidden });
  await page.screenshot({ path: `${folder}/${name}.png` });
  await page.setViewportSize(size);
}

for (const way of WAYS) {
  test.describe(way.name, () => {
    test.use({
      ...way.options,
      contextOptions: { reducedMotion: 'reduce' },
      extraCoins: [[ODD_COIN], { scope: 'test' }],
    });

    for (const { name, records, screens } of TOURS) {
      test(name, async ({ page }) => {
        test.slow();
        const motionProblems = await watchMotion(page);
        await setFontSize(page, way.fontSize);
        await (records.length ? storeRecords(page, records) : Promise.resolve());
        await page.goto('/');
        await expect(page.locator('html')).toHaveCSS('font-size', `${way.fontSize}px`);

        for (const screen of screens) {
          await test.step(screen.name, async () => {
            await arriveAt(page, screen);
            await keepPicture(page, `${way.name}/${screen.name}`);
            for (const check of [...way.checks, motionProblems]) {
              expect.soft(await check(page), screen.name).toEqual([]);
            }
            if (screen.isDialog) await leaveByBackButton(page);
          });
        }
      });
    }
  });
}
