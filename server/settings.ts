import { LIMITS } from '@core/limits';
import express from 'express';
import * as z from 'zod';
import { isContact } from './push/contact';
import { isKeyPair } from './push/keys';

/** What `createApp` needs to know in either of its homes. */
export interface Settings {
  sourcesUrl?: string;
  coingeckoKey?: string;
  /** The unit of every schedule, back-off and cache. */
  refreshMs: number;
  /** API requests per minute and address. 0 is no limit. */
  rateLimit: number;
  trustProxy: boolean | number | string;
  /** Push services allowed beside the browsers' own. */
  pushOrigins: string[];
  /** Left out, they are made once and stored. */
  vapidKeys?: { publicKey: string; privateKey: string };
  vapidSubject?: string;
  maxDevices: number;
  /** Left out, it is `DEFAULT_SYNC`. */
  sync?: SyncSettings;
}

export interface SyncSettings {
  isOn: boolean;
  /** The most for all vaults together, and for one. */
  storeBytes: number;
  vaultBytes: number;
  newVaultsPerDay: number;
  /** How long a vault that no device uses is kept. */
  idleDays: number;
}

export const DEFAULT_SYNC: SyncSettings = {
  isOn: true,
  // Leaves room for prices and alerts in Firestore's free GiB.
  storeBytes: 750_000_000,
  vaultBytes: LIMITS.vaultBytes,
  newVaultsPerDay: 500,
  idleDays: 365,
};

export type Environment = Record<string, string | undefined>;

const number = z
  .string()
  .regex(/^\d*\.?\d+$/)
  .transform(Number);
export const wholeNumber = z
  .string()
  .regex(/^\d{1,9}$/)
  .transform(Number);

const baseUrl = z
  .url({ protocol: /^https?$/, abort: true })
  .refine((url) => !/[?#]/.test(url) && !new URL(url).username && !new URL(url).password)
  .transform((url) => url.replace(/\/+$/, ''));

const origins = z
  .string()
  .transform((list) =>
    list
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean),
  )
  .pipe(z.array(baseUrl.refine((url) => new URL(url).pathname === '/').transform((url) => new URL(url).origin)));

const trustProxy = z.union([
  z.stringbool({ truthy: ['true'], falsy: ['false'] }),
  wholeNumber,
  z.string().refine(isProxyList),
]);

function isProxyList(value: string): boolean {
  try {
    express().set('trust proxy', value);
    return true;
  } catch {
    // Express has no way to check a value but to throw.
    return false;
  }
}

/** An empty value counts as unset. The error leaves the value out, as it may be a secret. */
export function readSetting<T>(
  name: string,
  value: string | undefined,
  schema: z.ZodType<T>,
  expected: string,
): T | undefined {
  if (!value?.trim()) return undefined;
  const result = schema.safeParse(value.trim());
  if (!result.success) throw new Error(`${name} must be ${expected}.`);
  return result.data;
}

export function readSettings(env: Environment): Settings {
  const read = <T>(name: string, schema: z.ZodType<T>, expected: string): T | undefined =>
    readSetting(name, env[name], schema, expected);
  const seconds = number.pipe(z.number().min(0.05).max(86_400));
  return {
    sourcesUrl: read('SATCHEL_SOURCES_URL', baseUrl, 'an http or https address with no password or query'),
    coingeckoKey: read('SATCHEL_COINGECKO_KEY', z.string().regex(/^[!-~]+$/), 'printable ASCII with no spaces'),
    refreshMs: Math.round(1000 * (read('SATCHEL_REFRESH_SECONDS', seconds, 'a number from 0.05 to 86400') ?? 60)),
    rateLimit: read('SATCHEL_RATE_LIMIT', wholeNumber, 'a whole number of requests per minute, or 0') ?? 600,
    trustProxy:
      read('SATCHEL_TRUST_PROXY', trustProxy, 'true, false, a number of proxies, or their addresses') ?? false,
    pushOrigins: read('SATCHEL_PUSH_ORIGINS', origins, 'http or https origins with no path, separated by commas') ?? [],
    vapidKeys: readVapidKeys(env),
    vapidSubject: read('SATCHEL_VAPID_SUBJECT', z.string().refine(isContact), 'a public mailto: or https: address'),
    maxDevices: read('SATCHEL_MAX_DEVICES', wholeNumber, 'a whole number') ?? 10_000,
    sync: readSyncSettings(env),
  };
}

function readSyncSettings(env: Environment): SyncSettings {
  const read = <T>(name: string, schema: z.ZodType<T>, expected: string): T | undefined =>
    readSetting(name, env[name], schema, expected);
  const megabytes = (most: number): z.ZodType<number> =>
    number.pipe(z.number().max(most)).transform((amount) => Math.round(amount * 1e6));
  const vaultMb = LIMITS.vaultBytes / 1e6;
  const days = wholeNumber.pipe(z.number().min(1).max(36_500));
  return {
    isOn: read('SATCHEL_SYNC', z.stringbool(), 'on or off') ?? DEFAULT_SYNC.isOn,
    storeBytes: read('SATCHEL_SYNC_MAX_MB', megabytes(1e9), 'a number of megabytes') ?? DEFAULT_SYNC.storeBytes,
    vaultBytes:
      read('SATCHEL_SYNC_VAULT_MB', megabytes(vaultMb), `a number up to ${vaultMb}`) ?? DEFAULT_SYNC.vaultBytes,
    newVaultsPerDay: read('SATCHEL_SYNC_NEW_VAULTS', wholeNumber, 'a whole number') ?? DEFAULT_SYNC.newVaultsPerDay,
    idleDays: read('SATCHEL_SYNC_IDLE_DAYS', days, 'a whole number from 1 to 36500') ?? DEFAULT_SYNC.idleDays,
  };
}

function readVapidKeys(env: Environment): Settings['vapidKeys'] {
  const publicKey = env['SATCHEL_VAPID_PUBLIC_KEY']?.trim() ?? '';
  const privateKey = env['SATCHEL_VAPID_PRIVATE_KEY']?.trim() ?? '';
  if (!publicKey && !privateKey) return undefined;
  if (isKeyPair(publicKey, privateKey)) return { publicKey, privateKey };
  throw new Error('SATCHEL_VAPID_PUBLIC_KEY and SATCHEL_VAPID_PRIVATE_KEY must be one P-256 key pair, in base64url.');
}
