import type { Page } from '@playwright/test';

/**
 * Text that is cut off, spills out of its button or lies over other text, an arrow apart from its figure,
 * and anything that scrolls sideways.
 */
export function layoutProblems(page: Page, { tablesMayScroll = false } = {}): Promise<string[]> {
  return page.evaluate((tablesMayScroll) => {
    /** Rows of a list that end in an ellipsis, and lead to a screen with the whole text. */
    const SHORTENED = 'app-entry-row .details, app-entry-row.two-lines div:not(.figures) > *';
    /** What floats over the rest by design. */
    const LAYER =
      'dialog, [popover], .cdk-overlay-pane, app-title-bar, form footer, [matFab], app-navigation, app-banners';
    const SLACK_PX = 1.5;

    const problems = new Set<string>();
    const mayScroll = (element: Element) => tablesMayScroll && element.matches('.table-frame');
    const isWithin = (inner: DOMRect, outer: DOMRect, from: 'left' | 'top', to: 'right' | 'bottom') =>
      inner[from] >= outer[from] - SLACK_PX && inner[to] <= outer[to] + SLACK_PX;

    for (const element of document.querySelectorAll('html, body *')) {
      const scrolls = element === document.documentElement || /auto|scroll/.test(getComputedStyle(element).overflowX);
      if (scrolls && element.scrollWidth > element.clientWidth + 1 && !mayScroll(element)) {
        problems.add(`scrolls sideways: ${element.localName} ${element.className}`);
      }
    }

    function isCutOff(line: DOMRect, parent: Element): boolean {
      let isScrolled = false;
      for (let box: Element | null = parent; box; box = box.parentElement) {
        const { overflowX, overflowY } = getComputedStyle(box);
        const bounds = box.getBoundingClientRect();
        const isButton = box.matches('button');
        if (mayScroll(box)) return false;
        if ((overflowX !== 'visible' || isButton) && !isWithin(line, bounds, 'left', 'right')) return true;
        isScrolled ||= /auto|scroll/.test(overflowY);
        if (!isScrolled && (overflowY !== 'visible' || isButton) && !isWithin(line, bounds, 'top', 'bottom'))
          return true;
      }
      return line.left < -SLACK_PX || line.right > innerWidth + SLACK_PX;
    }

    const lines: { text: string; box: DOMRect; layer: Element | null; node: Node }[] = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { parentElement: parent, textContent } = walker.currentNode;
      const text = textContent?.trim().slice(0, 50);
      if (!text || !parent?.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
      if (parent.closest(`.unseen, .cdk-visually-hidden, ${SHORTENED}`)) continue;
      const range = new Range();
      range.selectNode(walker.currentNode);
      for (const { x, y, width, height } of range.getClientRects()) {
        // A line's box is taller than its letters.
        const box = new DOMRect(x, y + height * 0.2, width, height * 0.6);
        if (isCutOff(box, parent)) problems.add(`cut off: ${text}`);
        lines.push({ text, box, layer: parent.closest(LAYER), node: walker.currentNode });
      }
    }

    for (const [index, a] of lines.entries()) {
      for (const b of lines.slice(index + 1)) {
        const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
        const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
        if (a.node === b.node || a.layer !== b.layer) continue;
        if (Math.min(across, down) > SLACK_PX) problems.add(`overlap: ${a.text} / ${b.text}`);
      }
    }

    for (const arrow of document.querySelectorAll('app-trend i')) {
      const figure = lines.find(({ node }) => arrow.parentElement?.contains(node));
      if (figure && figure.box.top > arrow.getBoundingClientRect().bottom) problems.add(`arrow alone: ${figure.text}`);
    }
    return [...problems];
  }, tablesMayScroll);
}
