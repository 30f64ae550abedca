import { defineConfig } from 'vitest/config';
import base from '../vitest.config.ts';

// One file at a time, since each may take gigabytes.
export default defineConfig({
  ...base,
  test: { include: ['limits/*.spec.ts'], testTimeout: 600_000, fileParallelism: false },
});
