// Runs before the first paint and without Angular. It is a file of its own because the script policy forbids inline ones.
import { applyTheme, readTheme } from './color-scheme';
import { keepInstallPrompt } from './install-prompt';
import { watchForBreakage } from './recovery';
import { allowWorkerUrl } from './trusted-types';

watchForBreakage();
allowWorkerUrl();
keepInstallPrompt();
applyTheme(readTheme());
