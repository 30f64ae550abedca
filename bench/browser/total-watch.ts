import type { Page } from '@playwright/test';

declare global {
  interface Window {
    /** Each text that the total has had, and when the first frame with it was done. */
    totals: { text: string; at: number }[];
    clickedAt: number;
  }
}

/** A string, since the page has none of the helpers that tsx compiles named functions to. */
const WATCH = `
  window.totals = [];
  addEventListener('click', (event) => (window.clickedAt = event.timeStamp), true);
  let last;
  new MutationObserver(() => {
    const text = document.querySelector('[data-testid=total]')?.textContent;
    if (!text || text === last) return;
    last = text;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => window.totals.push({ text, at: performance.now() });
      port2.postMessage(null);
    });
  }).observe(document, { subtree: true, childList: true, characterData: true });`;

/** Call before the page opens. */
export async function watchTotal(page: Page): Promise<void> {
  await page.addInitScript(WATCH);
}

/** When the total took its next text after `seen` others, from the start of the navigation. Throws if it is wrong. */
export async function totalShownAt(page: Page, seen: number, expected: string): Promise<number> {
  const shown = await page.waitForFunction((index) => window.totals[index], seen, { polling: 200 });
  const { text, at = NaN } = (await shown.jsonValue()) ?? {};
  if (text !== expected) throw new Error(`The total should be ${expected}, but is ${text}.`);
  return at;
}
