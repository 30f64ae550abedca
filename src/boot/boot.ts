// Runs before Angular, and without it. It is a file of its own because the script policy forbids inline ones.
import { WEB_WORKER_URLS, WORKER_URL, allowScriptUrl } from '../workers/script-urls';
import { applyTheme, readTheme } from './color-scheme';
import { showEarlyWelcome } from './early-welcome';
import { keepInstallPrompt } from './install-prompt';
import { watchErrors } from './watch-errors';

watchErrors();
allowScriptUrl(WORKER_URL, WEB_WORKER_URLS);
keepInstallPrompt();
applyTheme(readTheme());
showEarlyWelcome();
