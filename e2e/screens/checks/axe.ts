import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

export async function axeProblems(page: Page): Promise<string[]> {
  // The app has no frames, and the legacy mode spares a second tab for each run.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}
