import { Service, signal } from '@angular/core';
import { THEME_KEY, applyTheme, readTheme, type ThemeChoice } from '../../boot/color-scheme';
import { remember } from '../../boot/preferences';

export type { ThemeChoice };

/** Light or dark. The choice is in localStorage, so that the boot script can apply it to the shell. */
@Service()
export class Theme {
  private readonly chosen = signal(readTheme());
  readonly choice = this.chosen.asReadonly();

  constructor() {
    // Fires only for changes made in another tab.
    addEventListener('storage', () => this.show(readTheme()));
  }

  set(choice: ThemeChoice): void {
    remember(THEME_KEY, choice);
    this.show(choice);
  }

  private show(choice: ThemeChoice): void {
    this.chosen.set(choice);
    applyTheme(choice);
  }
}
