import { recall } from './preferences';

export type ThemeChoice = 'system' | 'light' | 'dark';

export const THEME_KEY = 'satchel.theme';

export function readTheme(): ThemeChoice {
  const stored = recall(THEME_KEY);
  return stored === 'light' || stored === 'dark' ? stored : 'system';
}

export function applyTheme(choice: ThemeChoice): void {
  document.documentElement.style.colorScheme = choice === 'system' ? '' : choice;
  // index.html has a status bar colour for each scheme, and the browser takes the one whose `media` matches.
  for (const meta of document.querySelectorAll<HTMLMetaElement>('meta[name="theme-color"]')) {
    const scheme = meta.dataset['scheme'];
    if (choice === 'system') meta.media = `(prefers-color-scheme: ${scheme})`;
    else meta.media = scheme === choice ? 'all' : 'not all';
  }
}
