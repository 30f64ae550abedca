import { expect, it } from 'vitest';
import { describeError } from './error-report';

const failure = (error: Error, stack: string) => Object.assign(error, { stack });
const QUOTED = 'Cannot read “wedding present”\n    at https://satchel.example/chunk-BITCOINS.js:4375:10';

it.each([
  {
    story: 'a message that imitates a stack, in Chromium',
    error: failure(
      new TypeError(QUOTED),
      `TypeError: ${QUOTED}\n    at Object.bitcoin (https://satchel.example/main-GBJVCIKI.js:4:1207)`,
    ),
    path: '/coin/bitcoin/edit',
    text: 'TypeError on /coin\n  at main-GBJVCIKI.js:4:1207',
  },
  {
    story: 'a name of its own, in Firefox',
    error: failure(
      Object.assign(new Error('0.4375'), { name: 'Cold wallet' }),
      'save@https://satchel.example/worker-Bj_k-NFn.js:1:88\n@moz-extension://4f1c/wallet.js:2:3',
    ),
    path: '/activity/9f2c',
    text: 'Error on /activity\n  at worker-Bj_k-NFn.js:1:88',
  },
  {
    story: 'one of Angular’s',
    error: failure(new Error('NG0955: duplicate key "solana"'), ''),
    path: '/',
    text: 'NG0955 on /',
  },
  {
    story: 'one of the browser’s',
    error: failure(new DOMException('“Cold wallet” could not be cloned', 'DataCloneError'), ''),
    path: '/import',
    text: 'DataCloneError on /import',
  },
  { story: 'something that is no error', error: { amount: '12' }, path: '/coinbase', text: 'Error on another screen' },
])('tells only the kind and the place of $story', ({ error, path, text }) => {
  expect(describeError(error, path)).toBe(text);
});
