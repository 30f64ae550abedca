import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ensureChromium } from '../support/chromium';

/** Builds with the very commands that `firebase deploy` runs. */
export default function predeploy(): void {
  ensureChromium();
  const { functions, hosting } = JSON.parse(readFileSync('firebase.json', 'utf8'));
  for (const command of [functions.predeploy, hosting.predeploy]) execSync(command, { stdio: 'inherit' });
}
