import { chromium, type LaunchOptions } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall, canUseApt, onPath } from './programs';

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser'];

/** With these the browser calls no outside host. */
const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

const PLAYWRIGHT_INSTALL = 'npx playwright install --no-shell chromium';

export function chromiumOptions(): LaunchOptions {
  return { executablePath: findChromium(), args: QUIET_FLAGS };
}

/** Tries each way of installing that this machine offers, until there is a browser. */
export function ensureChromium(): void {
  const installers = canUseApt() ? [aptInstall('chromium'), `${PLAYWRIGHT_INSTALL} --with-deps`] : [PLAYWRIGHT_INSTALL];
  for (const command of installers) {
    if (findChromium()) return;
    console.log(`No Chromium found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (!findChromium()) throw new Error('Install Chromium or Chrome, and put it on PATH or in SATCHEL_CHROMIUM.');
}

function findChromium(): string | undefined {
  const candidates = [
    ...NAMES.flatMap(onPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(process.env['PROGRAMFILES'] ?? '/', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ];
  return process.env['SATCHEL_CHROMIUM'] || candidates.find((path) => existsSync(path) && runs(path));
}

/** Ubuntu's `chromium-browser` may be a stub that only asks for a snap. On Windows, `--version` opens a window. */
function runs(path: string): boolean {
  return process.platform === 'win32' || spawnSync(path, ['--version']).status === 0;
}
