import type { Page } from '@playwright/test';

/** Call before the page opens. The function that it gives lists what has been animated since it was last called. */
export async function watchMotion(page: Page): Promise<() => string[]> {
  const seen: string[] = [];
  await page.exposeFunction('noteMotion', (what: string) => seen.push(`animated: ${what}`));
  await page.addInitScript(() => {
    const note = (): void => {
      for (const { effect } of document.getAnimations()) {
        if (!(effect instanceof KeyframeEffect) || Number(effect.getTiming().duration) <= 1) continue;
        Reflect.get(window, 'noteMotion')(`${effect.target?.className}${effect.pseudoElement ?? ''}`);
      }
    };
    for (const type of ['animationstart', 'transitionrun']) addEventListener(type, note, true);
  });
  return () => [...new Set(seen.splice(0))];
}
