import { RECENT_RANGES, type DailyAnswer } from '@core/history/api';
import { FIAT_CURRENCIES } from '@core/money/currencies';
import { Router, type Response } from 'express';
import * as z from 'zod';
import { sharedFor } from '../http/caching';
import { ApiError, parseQuery } from '../http/errors';
import { plainText } from '../log';
import { coinId } from '../market/routes';
import type { HistoryServices } from './history';

const ratesQuery = z.object({ from: z.iso.date('Give `from` once, as a date such as 2025-06-13.').optional() });
const historyQuery = ratesQuery
  .extend({ range: z.enum([...RECENT_RANGES, 'all'], 'Give `range` once, as 1d, 1w or all.').default('all') })
  .refine(({ range, from }) => range === 'all' || !from, '`from` goes only with `range=all`.');

export function historyRoutes({ closes, rates, recent }: HistoryServices, refreshMs: number): Router {
  const caching = sharedFor(refreshMs * 5);

  function send(response: Response, answer: DailyAnswer): void {
    if (answer.complete && !answer.provisional) response.set('Cache-Control', caching);
    response.json(answer);
  }

  return Router()
    .get('/v1/history/:id', async (request, response) => {
      const id = parseQuery(coinId, request.params.id);
      const { range, from } = parseQuery(historyQuery, request.query);
      send(response, await (range === 'all' ? closes.answer(id, from) : recent[range].answer(id)));
    })
    .get('/v1/rates/:currency', async (request, response) => {
      const currency = request.params.currency.toUpperCase();
      if (!FIAT_CURRENCIES.includes(currency)) {
        const message = `There are no rates for "${plainText(currency, 40)}". Give a fiat currency, such as EUR.`;
        throw new ApiError(404, 'unknown-currency', message);
      }
      send(response, await rates.answer(currency, parseQuery(ratesQuery, request.query).from));
    });
}
