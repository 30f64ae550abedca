import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

const tests = ['**/*.spec.ts', '**/testing/**', 'e2e/**', 'conformance/**'];
const features = readdirSync(new URL('src/app/features', import.meta.url));

/** Matches an import of a top-level folder, by alias or by relative path. */
const folders = (...names) => `^(@|(\\.\\./)+)(${names.join('|')})(/|$)`;
const forbid = (files, ...patterns) => ({
  files,
  ignores: tests,
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    // The rule above does not see `import()`.
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
        message,
      })),
    ],
  },
});
const clientOnly = {
  regex: `${folders('server', 'cli', 'functions', 'e2e', 'scripts')}|^node:`,
  message: 'The client may import only core.',
};

export default defineConfig(
  globalIgnores(['**/dist', '.angular', '.generated', 'test-results', 'playwright-report']),
  {
    files: ['**/*.{js,mjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, typescript.configs.strict, typescript.configs.stylistic],
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/app/**/*.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['src/app/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },

  // Imports point one way: src and server to core; cli and functions to server and core.
  forbid(['core/**/*.ts'], {
    regex: `${folders('src', 'server', 'cli', 'functions', 'e2e', 'scripts')}|^node:|^@angular/|^rxjs`,
    message: 'core imports no other part, and no platform.',
  }),
  {
    files: ['core/**/*.ts'],
    ignores: tests,
    rules: {
      // Papa Parse's types bring in Node's, so the compiler does not catch these.
      'no-restricted-globals': ['error', 'process', 'Buffer', 'fetch', 'setTimeout', 'setInterval', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'core has no clock: pass the time in.' },
        { object: 'Math', property: 'random', message: 'core has no randomness: pass it in.' },
      ],
    },
  },
  forbid(['server/**/*.ts'], {
    regex: folders('src', 'cli', 'functions', 'e2e', 'scripts'),
    message: 'The server may import only core.',
  }),
  forbid(['cli/**/*.ts', 'functions/**/*.ts'], {
    regex: folders('src', 'cli', 'functions', 'e2e', 'scripts'),
    message: 'Entry points may import only server and core.',
  }),
  forbid(['src/**/*.ts'], clientOnly),
  forbid(['src/app/{data,pwa,shell,ui,widgets}/**/*.ts'], clientOnly, {
    regex: '/features/',
    message: 'Shared code does not import features.',
  }),
  features.map((feature) =>
    forbid([`src/app/features/${feature}/**/*.ts`], clientOnly, {
      regex: `^(\\.\\./)+(features/)?(${features.filter((other) => other !== feature).join('|')})/`,
      message: 'Features do not import each other.',
    }),
  ),
);
