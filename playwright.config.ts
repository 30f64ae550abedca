import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './e2e/support/chromium';

export default defineConfig({
  testDir: 'e2e',
  testIgnore: '**/e2e/firebase/**',
  globalSetup: './e2e/support/global-setup.ts',
  fullyParallel: true,
  // A test that passes only the second time may have found a race in the product.
  retries: 0,
  forbidOnly: true,
  reporter: 'list',
  // Generous, because they only bound a failure: no test measures speed.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: chromiumOptions(),
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: { width: 390, height: 844 },
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
  },
});
