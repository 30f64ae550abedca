// A report is put together from parts that are known to be harmless. An error's message is never one of them, since it
// can quote a note or an amount, and neither is the address, which can name a coin or hold a sync code.
import type { Build } from '../app/pwa/build';

const SCREEN = /^\/(activity|add|alerts|backup|coin|conflicts|import|insights|restore|settings)(?=\/|$)|^\/$/;
const BUILT_IN_ERROR = /^(Type|Range|Reference|Syntax|URI)Error$/;
const ANGULAR_CODE = /^NG0\d{3,4}\b/;
const PLACE_IN_BUILD = /\/((?:(?:main|chunk|worker)-[\w-]{8}|boot)\.js:\d+:\d+)/g;
const MOST_PLACES = 6;

/** The kind of error, and the places in the app's files that it passed through. */
export function describeError(error: unknown, path: string): string {
  const { name, message, stack = '' } = error instanceof Error ? error : { name: '', message: '' };
  const kind = error instanceof DOMException || BUILT_IN_ERROR.test(name) ? name : 'Error';
  // Chromium starts a stack with the message.
  const places = [...stack.replace(message, '').matchAll(PLACE_IN_BUILD)].slice(0, MOST_PLACES);
  return [
    `${ANGULAR_CODE.exec(message)?.[0] ?? kind} on ${SCREEN.exec(path)?.[0] ?? 'another screen'}`,
    ...places.map(([, place]) => `  at ${place}`),
  ].join('\n');
}

/** Only the app knows its `build`, so there is none if it did not start. */
export function writeReport(errors: Iterable<string>, build: Build | null): string {
  return [
    build ? `Satchel ${build.version} (${build.id})` : 'Satchel did not start',
    navigator.userAgent,
    `${navigator.language}, ${navigator.onLine ? 'online' : 'offline'}`,
    ...errors,
  ].join('\n');
}
