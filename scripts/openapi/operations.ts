import * as z from 'zod';
import * as alerts from '@core/alerts/api';
import { RECENT_RANGES, dailyAnswerSchema, recentAnswerSchema } from '@core/history/api';
import { LIMITS } from '@core/limits';
import * as market from '@core/market/api';
import { FIAT_CURRENCIES } from '@core/money/currencies';
import * as sync from '@core/sync/api';
import { tickerSchema } from '@server/market/ticker';

type Schema = z.core.$ZodType;

export interface Operation {
  /** A method and a path, as in `GET /api/v1/market`. */
  readonly route: string;
  readonly summary: string;
  /** Those that the path does not name are in the query. */
  readonly parameters?: Readonly<Record<string, Schema>>;
  readonly body?: Schema;
  /** Left out, success is a 204. */
  readonly answer?: Schema;
}

const empty = z.object({});
const from = z.optional(z.iso.date());
const alertId = { id: z.guid() };
const vaultId = { id: sync.tagSchema };

const prices: Record<string, Operation> = {
  getMarket: { route: 'GET /api/v1/market', summary: 'The top 250 coins and fiat rates', answer: market.marketSchema },
  getQuotes: {
    route: 'GET /api/v1/quotes',
    summary: 'Prices of any coins',
    parameters: { ids: z.array(market.marketCoinId).min(1).max(LIMITS.quoteIds) },
    answer: market.quotesSchema,
  },
  searchCoins: {
    route: 'GET /api/v1/coins',
    summary: 'Search by name or ticker',
    parameters: { q: z.string().min(1).max(LIMITS.searchLength) },
    answer: market.coinSearchSchema,
  },
  getHistory: {
    route: 'GET /api/v1/history/{id}',
    summary: 'Past prices in US dollars',
    parameters: { id: market.marketCoinId, range: z.optional(z.enum([...RECENT_RANGES, 'all'])), from },
    answer: z.union([dailyAnswerSchema, recentAnswerSchema]),
  },
  getRates: {
    route: 'GET /api/v1/rates/{currency}',
    summary: 'Past units of a fiat currency per US dollar',
    parameters: { currency: z.enum(FIAT_CURRENCIES), from },
    answer: dailyAnswerSchema,
  },
  getTicker: {
    route: 'GET /api/ticker/{pair}',
    summary: 'One pair such as btc-usd, in the shape of Cryptonator. A 503 has that shape too',
    parameters: { pair: z.string() },
    answer: tickerSchema,
  },
  getHealth: {
    route: 'GET /api/v1/health',
    summary: 'The state of prices, sources and alerts',
    answer: market.healthSchema,
  },
};

const devices: Record<string, Operation> = {
  getPushKey: { route: 'GET /api/v1/push/key', summary: 'The VAPID public key', answer: alerts.pushKeySchema },
  subscribe: {
    route: 'PUT /api/v1/device',
    summary: 'Store a push subscription',
    body: alerts.deviceBodySchema,
    answer: empty,
  },
  eraseDevice: { route: 'DELETE /api/v1/device', summary: 'Erase the device and its alerts', answer: empty },
  getAlerts: {
    route: 'GET /api/v1/device/alerts',
    summary: 'All that is held for the device',
    answer: alerts.deviceStateSchema,
  },
  putAlert: {
    route: 'PUT /api/v1/device/alerts/{id}',
    summary: 'Store an alert',
    parameters: alertId,
    body: alerts.alertBodySchema,
    answer: alerts.alertSchema,
  },
  removeAlert: {
    route: 'DELETE /api/v1/device/alerts/{id}',
    summary: 'Remove an alert',
    parameters: alertId,
    answer: alerts.changeResultSchema,
  },
  putSummary: {
    route: 'PUT /api/v1/device/summary',
    summary: 'Set the time of the daily summary',
    body: alerts.summarySchema,
    answer: alerts.summarySchema,
  },
  removeSummary: { route: 'DELETE /api/v1/device/summary', summary: 'End the daily summary', answer: empty },
  sendTest: { route: 'POST /api/v1/device/test', summary: 'Send a test notification', answer: alerts.testResultSchema },
};

const vaults: Record<string, Operation> = {
  openVault: {
    route: 'PUT /api/v1/vault/{id}',
    summary: 'Make the vault if there is none',
    parameters: vaultId,
    answer: sync.vaultSchema,
  },
  pullBatches: {
    route: 'GET /api/v1/vault/{id}/batches',
    summary: 'One page of the log',
    parameters: { ...vaultId, after: z.optional(z.int().nonnegative()) },
    answer: sync.pageSchema,
  },
  appendBatch: {
    route: 'POST /api/v1/vault/{id}/batches',
    summary: 'Append a batch, if the log still ends where the body says',
    parameters: vaultId,
    body: sync.appendSchema,
  },
  trimLog: {
    route: 'POST /api/v1/vault/{id}/trim',
    summary: 'Drop the batches before `first`',
    parameters: vaultId,
    body: sync.trimSchema,
  },
  eraseVault: {
    route: 'DELETE /api/v1/vault/{id}',
    summary: 'Erase the vault for good',
    parameters: { ...vaultId, reason: z.optional(sync.endingSchema) },
  },
};

/** By tag, and then by operation id. */
export const OPERATIONS = { Prices: prices, Alerts: devices, Sync: vaults };
