import type { Page } from '@playwright/test';

const CONTROLS = 'a[href], button, input, select, textarea, summary, [role=slider], [role=button], [role=link]';
const MOST_STOPS = 150;

/** Goes once round with Tab. Each control must be reached, and must then show its focus and not be covered. */
export async function keyboardProblems(page: Page): Promise<string[]> {
  const reached = await page.evaluateHandle(() => new Set<Element>());
  // Taken first, since a control that arrives during the round may have been passed already.
  const controls = await page.evaluateHandle(
    (selector) => [...(document.querySelector(':modal') ?? document).querySelectorAll(selector)],
    CONTROLS,
  );
  const problems: string[] = [];
  for (let stops = 0; stops < MOST_STOPS; stops++) {
    await page.keyboard.press('Tab');
    const stop = await page.evaluate(inspectFocus, reached);
    if (stop.isBackAtStart) break;
    if (stop.problem) problems.push(stop.problem);
  }

  const missed = await page.evaluate(
    ([reached, controls]) =>
      controls
        .filter((control) => control.checkVisibility() && !reached.has(control))
        // Arrow keys lead to the other radio buttons of a group.
        .filter((control) => !control.matches(':disabled, [type=radio]:not(:checked)'))
        .map((control) => `not reached by Tab: ${control.textContent || control.outerHTML.slice(0, 100)}`),
    [reached, controls] as const,
  );
  return [...problems, ...missed];
}

/** Runs in the page. */
async function inspectFocus(reached: Set<Element>): Promise<{ isBackAtStart?: boolean; problem?: string }> {
  const control = document.activeElement;
  if (!control || control === document.body) return {};
  // A date field has a stop for each of its parts.
  if (reached.has(control)) return { isBackAtStart: control !== [...reached].at(-1) || !control.matches('input') };
  reached.add(control);

  const hasOutline = (element: Element, pseudo?: string) => getComputedStyle(element, pseudo).outlineStyle !== 'none';
  const isMarked = () =>
    hasOutline(control, '::after') ||
    [control, control.parentElement, ...control.children].some((element) => element && hasOutline(element)) ||
    !!control.closest('mat-form-field.mat-focused');
  const isInSight = () => {
    const { left, top, width, height } = control.getClientRects()[0] ?? new DOMRect();
    return [0.1, 0.5, 0.9].some((share) => {
      const uppermost = document.elementFromPoint(left + width / 2, top + height * share);
      // A notice floats over the screen until it is dismissed.
      if (uppermost?.closest('#error-notice, mat-snack-bar-container')) return true;
      return (control.closest('mat-form-field, label') ?? control).contains(uppermost);
    });
  };

  if (!isMarked() || !isInSight()) await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 50)));
  const name = control.textContent?.trim().slice(0, 50) || control.outerHTML.slice(0, 100);
  if (!isMarked()) return { problem: `focus does not show: ${name}` };
  return isInSight() ? {} : { problem: `focused but covered: ${name}` };
}
