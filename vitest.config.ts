import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const folder = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export default defineConfig({
  resolve: { alias: { '@core': folder('core'), '@server': folder('server') } },
  test: {
    include: ['{core,server,cli,functions,src,scripts}/**/*.spec.ts'],
    testTimeout: process.env['FUZZ_RUNS'] ? 0 : 30_000,
  },
});
