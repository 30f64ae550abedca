import { LIMITS } from '@core/limits';
import { marketCoinId } from '@core/market/api';
import compression from 'compression';
import { Router } from 'express';
import * as z from 'zod';
import { sharedFor } from '../http/caching';
import { ApiError, parseQuery } from '../http/errors';
import { plainText } from '../log';
import type { MarketServices } from './market';
import { ticker } from './ticker';

export const coinId = z.string().refine((id) => marketCoinId.safeParse(id).success, {
  error: ({ input }) => `"${plainText(String(input), 40)}" is not a CoinGecko id, such as shiba-inu.`,
});

const quotesQuery = z.object({
  ids: z
    .string('Give `ids` once, as coin ids separated by commas.')
    .transform((ids) => [...new Set(ids.split(',').map((id) => id.trim()))].filter(Boolean))
    .pipe(
      z
        .array(coinId)
        .min(1, '`ids` is empty.')
        .max(LIMITS.quoteIds, `Ask for at most ${LIMITS.quoteIds} ids at a time.`),
    ),
});

const searchQuery = z.object({
  q: z
    .string('Give `q` once, as a name or ticker.')
    .max(LIMITS.searchLength, `\`q\` may have at most ${LIMITS.searchLength} characters.`)
    .transform((query) => plainText(query))
    .refine(Boolean, '`q` is empty.'),
});

const NO_PRICES = 'No price source has answered yet.';

export function marketRoutes({ top, quoter, finder }: MarketServices, refreshMs: number): Router {
  const priceCaching = sharedFor(refreshMs / 2);
  const searchCaching = sharedFor(refreshMs * 10);

  // `market` comes before the compressor, as it is compressed already and is by far the busiest.
  return Router()
    .get('/v1/market', async (request, response) => {
      const snapshot = await top.current();
      if (!snapshot) throw new ApiError(503, 'no-prices', NO_PRICES);
      snapshot.json.send(request, response.setHeader('Cache-Control', priceCaching));
    })
    .use(compression())
    .get('/v1/quotes', async (request, response) => {
      const quotes = await quoter.quotes(parseQuery(quotesQuery, request.query).ids);
      if (quotes.unchecked.length === 0) response.set('Cache-Control', priceCaching);
      response.json(quotes);
    })
    .get('/v1/coins', async (request, response) => {
      const found = await finder.search(parseQuery(searchQuery, request.query).q);
      if (found.complete) response.set('Cache-Control', searchCaching);
      response.json(found);
    })
    .get('/ticker/:pair', async (request, response) => {
      // Its clients are pages on other sites, and look for failures inside the body.
      response.set('Access-Control-Allow-Origin', '*');
      const snapshot = await top.current();
      if (!snapshot) {
        response.status(503).json({ success: false, error: NO_PRICES });
        return;
      }
      const answer = ticker(snapshot.market, request.params.pair);
      if (answer.success) response.set('Cache-Control', priceCaching);
      response.json(answer);
    });
}
