import type { Page } from '@playwright/test';
import type { Edit } from '../../core/records/record';

/** A screen, a dialog, or a state of one that looks different enough to be checked by itself. */
export interface Screen {
  readonly name: string;
  /** As in app.routes.ts. */
  readonly route: string;
  /** Leads here from the screen before it in the tour. A dialog has been closed by then. */
  readonly open: (page: Page) => Promise<unknown>;
  /** Text that is there once the screen is complete. */
  readonly shows: readonly (string | RegExp)[];
  readonly isDialog?: boolean;
}

/** Screens that one browser visits in turn, starting from the portfolio with `records` stored. */
export interface Tour {
  readonly name: string;
  readonly records: readonly Edit[];
  readonly screens: readonly Screen[];
}

/** Presses buttons or links in turn, by keyboard. A name is the whole name, unless it is a pattern. */
export async function press(page: Page, ...names: (string | RegExp)[]): Promise<void> {
  for (const name of names) {
    const options = { name, exact: true };
    await page.getByRole('button', options).or(page.getByRole('link', options)).first().press('Enter');
  }
}
