import type { Page } from '@playwright/test';

/** Figures in the colour of a gain or a loss that lack the arrow, or the word for screen readers, that says the same. */
export function colourProblems(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const probe = document.body.appendChild(document.createElement('span'));
    const colourOf = (variable: string): string => {
      probe.style.color = `var(${variable})`;
      return getComputedStyle(probe).color;
    };
    const meanings = new Map([
      [colourOf('--app-gain'), { word: 'Up', rotate: 'none' }],
      [colourOf('--mat-sys-error'), { word: 'Down', rotate: '180deg' }],
    ]);
    probe.remove();

    return [...document.querySelectorAll('main *')].flatMap((element) => {
      const text = [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');
      const meaning = meanings.get(getComputedStyle(element).color);
      const isFigure = /\d/.test(text) && !/[a-z]{3}/.test(text);
      if (!meaning || !isFigure || !element.checkVisibility()) return [];
      const arrow = element.querySelector('i');
      const hasArrow = arrow && arrow.offsetWidth > 0 && getComputedStyle(arrow).rotate === meaning.rotate;
      return hasArrow && element.textContent?.includes(meaning.word) ? [] : `by colour alone: ${text}`;
    });
  });
}
