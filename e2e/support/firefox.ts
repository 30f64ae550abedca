import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { launch, type Browser } from 'puppeteer-core';
import { aptInstall, canUseApt, onPath } from './programs';

const QUIET_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

/**
 * Firefox as users have it, over WebDriver BiDi, for which Playwright needs commands that the ESR lacks. Whatever it
 * still asks of an outside host ends at `deadEndPort`.
 */
export function openFirefox(profileDir: string, deadEndPort: number): Promise<Browser> {
  return launch({
    browser: 'firefox',
    userDataDir: profileDir,
    defaultViewport: { width: 390, height: 844 },
    executablePath: ensureFirefox(),
    // Without this, a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      ...QUIET_PREFERENCES,
      'intl.accept_languages': 'en-US',
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': deadEndPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': deadEndPort,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_hijacking_localhost': false,
    },
  });
}

function ensureFirefox(): string {
  const find = (): string | undefined =>
    process.env['SATCHEL_FIREFOX'] ||
    [...['firefox-esr', 'firefox'].flatMap(onPath), '/Applications/Firefox.app/Contents/MacOS/firefox'].find(
      existsSync,
    );
  if (!find() && canUseApt()) spawnSync(aptInstall('firefox-esr'), { shell: true, stdio: 'inherit' });
  const path = find();
  if (!path) throw new Error('Install Firefox, and put it on PATH or in SATCHEL_FIREFOX.');
  return path;
}
