import express from 'express';
import { expect, it } from 'vitest';
import { listen } from '../testing/world';
import { errorHandler } from './errors';

it('keeps the cause of a crash from the caller, and the request from the log', async () => {
  const logs: string[] = [];
  const app = express().get('/history/:id', () => Promise.reject(new Error('inner detail')));
  const url = await listen(app.use(errorHandler((line) => logs.push(line))));
  const response = await fetch(`${url}/history/secret-coin?q=secret`, { headers: { authorization: 'Bearer secret' } });

  expect(response.status).toBe(500);
  expect(await response.json()).toEqual({
    error: { code: 'internal', message: 'The server failed. Its log says why.' },
  });
  expect(logs).toEqual([expect.stringContaining('GET /history/:id failed: Error: inner detail')]);
  expect(logs.join()).not.toContain('secret');
});
