// Every screen and dialog of the app. One that is added here is checked by sweep.spec.ts.
import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { pickCoin } from '../support/holdings';
import { allowStorageFaults, breakStorage, mendStorage } from '../support/storage-faults';
import { press, type Screen, type Tour } from './screen';
import { BINANCE_FILE, CONFLICTS, KRAKEN_FILE, OWN_TABLE, PORTFOLIO, TEXT, chooseFiles } from './seed';

type Step = string | RegExp | ((page: Page) => Promise<unknown>);

/** A step that is text presses the button or link of that name. */
function screen(name: string, route: string, steps: Step[], ...shows: Screen['shows']): Screen {
  const open = async (page: Page): Promise<void> => {
    for (const step of steps) await (typeof step === 'function' ? step(page) : press(page, step));
  };
  return { name, route, open, shows };
}

const dialog = (...parts: Parameters<typeof screen>): Screen => ({ ...screen(...parts), isDialog: true });
const visit = (path: string) => (page: Page) => page.goto(path);
const fill = (label: string, text: string) => (page: Page) =>
  page.getByLabel(label, { exact: true }).first().fill(text);
const select = (label: string, option: string) => (page: Page) => page.getByLabel(label).selectOption(option);
const choose = (files: Record<string, string>) => (page: Page) => chooseFiles(page, files);
const pick = (coin: string) => (page: Page) => pickCoin(page, coin);
const toggle = (name: string) => (page: Page) => page.getByRole('switch', { name }).press('Space');
const unfold = (text: string) => (page: Page) => page.locator('summary', { hasText: text }).first().press('Enter');
const search = (text: string) => (page: Page) => page.getByRole('combobox', { name: 'Coin' }).fill(text);
const fire = (type: string) => (page: Page) => page.evaluate((type) => dispatchEvent(new Event(type)), type);

async function chooseOwnBackup(page: Page): Promise<void> {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  // A change since the backup gives a choice between merging and replacing.
  await page.getByLabel('Cost method').selectOption('lifo');
  await press(page, 'Restore a backup');
  await chooseFiles(page, { [TEXT.file]: await readFile(await download.path()) });
}

async function loseStorage(page: Page): Promise<void> {
  await allowStorageFaults(page);
  await breakStorage(page, { method: 'getAllKeys', error: 'UnknownError' });
  await page.goto('/');
}

async function reportAnError(page: Page): Promise<void> {
  await page.evaluate(() => dispatchEvent(new ErrorEvent('error', { filename: `${location.origin}/main.js` })));
}

const firstVisit = [
  screen('welcome', '/', [], 'See what your coins are worth', 'Ready offline'),
  screen('add holding', '/add', ['Add holding', search('odd')], TEXT.coin, 'Add a custom coin'),
  screen('add holding, with mistakes', '/add', [pick('Solana'), /^Price paid/, 'Save'], 'Enter an amount.'),
  screen('activity, empty', '/activity', ['Close', 'Activity'], 'No transactions yet'),
  screen('insights, empty', '/insights', ['Insights'], 'Once you hold something'),
  screen('alerts, empty', '/alerts', ['Alerts'], 'Hear when a coin passes'),
  screen('unknown coin', '/coin/:id', [visit('/coin/nothing')], 'There is no coin at this address.'),
  screen('sample portfolio', '/', ['Portfolio', /sample data/], 'Sample data.', /Low \$/),
  dialog('recovery', '/', [fire('satchel:broken')], 'Part of Satchel did not load'),
  screen('unreadable storage', '/', ['Leave sample', loseStorage], 'Your holdings could not be read'),
  screen('install offer', '/', [mendStorage, 'Try again', fire('beforeinstallprompt')], 'Keep Satchel on this device'),
  screen('unexpected error', '/', [reportAnError, unfold('Report')], 'Something went wrong', 'Copy report'),
];

const portfolio = [
  screen('portfolio', '/', [unfold('No longer held')], TEXT.coin, TEXT.ticker, /Low \$/, 'unrealized'),
  screen('coin', '/coin/:id', ['Bitcoin', '1Y', unfold('open lots')], TEXT.note, TEXT.account, /Low \$/),
  dialog('delete a holding', '/coin/:id', ['Delete holding'], 'Delete Bitcoin?'),
  screen('coin of unknown cost', '/coin/:id', ['Portfolio', TEXT.coin], TEXT.coin, 'Use market price', /Low \$/),
  screen('edit holding', '/coin/:id/edit', ['Edit holding'], `per ${TEXT.ticker}`),
  screen('manual price', '/coin/:id/price', ['Close', 'Set a price', fill('Price', '3')], `What one ${TEXT.coin}`),
  screen('alert for a coin', '/coin/:id/alert', ['Save', 'New alert', fill('Price', '4')], 'to go'),
  screen('alerts', '/alerts', ['Save', 'Edit holding', 'Close', 'Alerts', toggle('daily')], `${TEXT.coin} above`),
  dialog('erase this device', '/alerts', ['Erase from server'], 'Erase this device from the server?'),
  screen('new alert', '/alerts/new', ['New alert', pick('Bitcoin'), select('Tell me', 'move')], 'Percent'),
  screen('portfolio, offline', '/', ['Close', 'Portfolio', (page) => page.context().setOffline(true)], 'Offline'),
];

const ledger = [
  screen('activity', '/activity', ['Activity', 'Dates'], TEXT.note, TEXT.account, '10 transactions'),
  screen('activity, selecting', '/activity', ['Select', 'Select all'], '10 of 10 selected'),
  dialog('delete transactions', '/activity', ['Delete selected'], 'Delete 10 transactions?'),
  screen('edit transaction', '/activity/:id', ['Stop selecting', /=SUM/], 'Edit transaction', 'Price per BTC'),
  screen('new swap', '/activity/new', ['Close', 'Add transaction', select('Type', 'swap')], 'Coin received'),
  screen('insights', '/insights', ['Close', 'Insights', unfold('BTC'), 'Dates'], TEXT.coin, TEXT.account, /Low \$/),
];

const exchanges = { [TEXT.file]: KRAKEN_FILE, 'binance.csv': BINANCE_FILE, 'empty.csv': '' };
const files = [
  screen('import', '/import', ['Activity', 'Import files', 'Paste a table'], 'Bring in your history'),
  screen(
    'column mapper',
    '/import',
    [fill('Table', OWN_TABLE), 'Read the table'],
    TEXT.account,
    'What does each column',
  ),
  screen('import question', '/import', ['Use these columns'], 'What does 03/04/2025 mean?'),
  screen('unknown ticker', '/import', ['April 3, 2025', /^Find/, search('odd')], TEXT.coin),
  screen('import preview', '/import', [/^Remove/, choose(exchanges)], TEXT.file, TEXT.account, 'Moves between'),
  screen('imported, with Undo', '/', [/^Import \d/], /imported/i, /Low \$/),
  screen('past imports', '/import', ['Activity', 'Import files'], TEXT.file),
  dialog('undo an import', '/import', [/^Undo the import/], `came from ${TEXT.file}`),
];

const passphrase = [fill('Passphrase', 'plum tide anvil'), fill('Once more', 'plum tide anvil')] as const;
const settings = [
  screen('settings', '/settings', ['Settings'], 'Turn on sync'),
  screen('backup', '/backup', ['Make a backup', toggle('Encrypt it'), ...passphrase], 'If you forget it'),
  screen('restore, encrypted', '/restore', [chooseOwnBackup], `“${TEXT.file}” is encrypted`),
  screen('restore preview', '/restore', [passphrase[0], 'Open'], TEXT.file, TEXT.ticker, 'Merge'),
  screen('restore, refused', '/restore', [choose({ [TEXT.file]: 'no backup' })], `“${TEXT.file}” is not`),
  screen('join form', '/settings', ['Close', 'Join with a code', fill('Sync code', 'ABCD')], 'Whoever has this code'),
  screen('sync code', '/settings', ['Cancel', 'Turn on sync'], /^Synced/, 'Hide the code'),
  dialog('stop sync', '/settings', ['Stop on this device'], 'Stop sync on this device?'),
  dialog('change the code', '/settings', ['Change the code'], 'Change the code?'),
  dialog('erase the copy', '/settings', ['Erase the copy on the server'], 'Erase the copy on the server?'),
  screen('conflicts', '/conflicts', ['Review'], TEXT.note, TEXT.account),
];

export const TOURS: readonly Tour[] = [
  { name: 'a first visit', records: [], screens: firstVisit },
  { name: 'portfolio and alerts', records: PORTFOLIO, screens: portfolio },
  { name: 'activity and insights', records: PORTFOLIO, screens: ledger },
  { name: 'importing', records: PORTFOLIO, screens: files },
  { name: 'settings, backups and sync', records: [...PORTFOLIO, ...CONFLICTS], screens: settings },
];
