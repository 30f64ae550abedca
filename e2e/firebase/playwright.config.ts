import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: '**/cli/**',
  outputDir: '../../test-results/firebase',
  globalSetup: './predeploy.ts',
  // The tests share one set of emulators, which is slow to start.
  workers: 1,
  timeout: 180_000,
  fullyParallel: false,
});
