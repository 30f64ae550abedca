import { expect, it } from 'vitest';
import config from '../../firebase.json';
import { HOSTING_RULES } from './hosting-rules';

it('finds the headers and routing of the server in firebase.json', () => {
  const { rewrites, headers } = config.hosting;
  expect({ rewrites, headers }, 'Run `npm run firebase:config`').toEqual(HOSTING_RULES);
});

it('uses no look-around or back-reference, which Hosting refuses and its emulator accepts', () => {
  const patterns = [...config.hosting.rewrites, ...config.hosting.headers].flatMap((rule) => rule.regex ?? []);
  expect(patterns).not.toEqual([]);
  for (const pattern of patterns) expect(pattern).not.toMatch(/\(\?<?[=!]|\\\d/);
});
