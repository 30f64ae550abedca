import type { Build } from '../app/pwa/build';
import { BROKEN_EVENT, STARTED_EVENT } from './app-events';
import { showErrorNotice } from './error-notice';
import { describeError, writeReport } from './error-report';
import { offerRecovery, withdrawRecovery } from './recovery';
import { reportView } from './report-view';

/** A failed `import()` has no error type of its own. These are the words of Chromium and Firefox, and of Safari. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/i;
/** Angular's code for a `@defer` block whose files did not load. */
const FAILED_DEFER = /\bNG0750\b/;
/** After this many the user has been told enough. */
const MOST_ERRORS = 5;

/** Gives every uncaught error a way forward. Plain DOM from here on, as Angular may be what is broken. */
export function watchErrors(): void {
  const errors = new Set<string>();
  let build: Build | null = null;
  const report = (): HTMLElement => reportView(() => writeReport(errors, build));
  const recover = (): void => offerRecovery(build !== null, report());

  function handle(error: unknown): void {
    const known = errors.size;
    if (known < MOST_ERRORS) errors.add(describeError(error, location.pathname));
    // A template that throws does so on every change, so each error is shown once.
    const isNew = errors.size > known;
    if (!build || FAILED_IMPORT.test(String(error)) || (isNew && FAILED_DEFER.test(String(error)))) recover();
    else if (isNew) showErrorNotice(report());
  }

  addEventListener(STARTED_EVENT, (event) => {
    build = (event as CustomEvent<Build>).detail;
    withdrawRecovery();
    if (errors.size > 0) showErrorNotice(report());
  });
  addEventListener(BROKEN_EVENT, recover);
  // Capturing, because a script that fails to load fires an event that does not bubble.
  addEventListener('error', (event) => isOurError(event) && handle(errorIn(event)), true);
  addEventListener('unhandledrejection', ({ reason }) => isOurRejection(reason) && handle(reason));
}

/** Browser extensions throw errors into pages too, and `ResizeObserver` reports a late frame as one, with no script. */
function isOurError({ target, filename, error }: ErrorEvent): boolean {
  const source = target instanceof HTMLScriptElement ? target.src : (filename ?? '');
  return namesOurScript(source) || (error instanceof Error && namesOurScript(error.stack ?? ''));
}

/** What the browser itself rejects with may have no stack. A request that was called off is no failure. */
function isOurRejection(reason: unknown): boolean {
  if (!(reason instanceof Error) || reason.name === 'AbortError') return false;
  const stack = reason.stack ?? '';
  return namesOurScript(stack) || !/:\d+:\d+/.test(stack);
}

function namesOurScript(text: string): boolean {
  return text.split(`${location.origin}/`).some((rest, index) => index > 0 && /^[\w-]+\.js/.test(rest));
}

/** Of an error in a Web Worker, only the place crosses over. */
function errorIn({ error, filename, lineno, colno }: ErrorEvent): unknown {
  return error ?? Object.assign(new Error(), { stack: `${filename}:${lineno}:${colno}` });
}
