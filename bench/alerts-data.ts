import type { AlertRule, DeviceBody } from '@core/alerts/api';
import { CATALOGUE } from '@core/market/catalogue';
import { alertState } from '@server/alerts/trigger';
import { DATABASE_FILE, openSqliteStore } from '@server/store/sqlite-store';
import Database from 'libsql';
import { createECDH, randomBytes, randomUUID } from 'node:crypto';
import { join } from 'node:path';

export const PRICE = 100;
export const COINS = CATALOGUE.slice(0, 50);

const curve = createECDH('prime256v1');
const keys = { p256dh: curve.generateKeys('base64url'), auth: randomBytes(16).toString('base64url') };

export function subscriptionAt(origin: string, name: string): DeviceBody['subscription'] {
  return { endpoint: `${origin}/${name}`, keys };
}

/** Spreads alerts over the coins, two currencies and both directions. None is near the price unless it `fires`. */
export function ruleOf(index: number, fires: boolean): AlertRule {
  const kind = Math.floor(index / COINS.length) % 2 ? 'above' : 'below';
  const currency = Math.floor(index / COINS.length / 2) % 2 ? 'EUR' : 'USD';
  const isHigh = (kind === 'above') !== fires;
  const threshold = ((isHigh ? 2 * PRICE : 1) + (Math.random() * PRICE) / 2).toFixed(4);
  return { coin: COINS[index % COINS.length]?.id ?? '', currency, kind, threshold, repeat: false };
}

/** Makes a database of idle alerts, ten to a device. One transaction, as the store's one for each would take minutes. */
export async function seedIdleAlerts(folder: string, count: number): Promise<void> {
  await openSqliteStore(folder).close();
  const database = new Database(join(folder, DATABASE_FILE));
  database.exec('PRAGMA synchronous = OFF; PRAGMA cache_size = -300000; BEGIN');
  const insert = database.prepare('INSERT INTO alerts (json) SELECT value FROM json_each(?)');
  for (let start = 0; start < count; start += 1_000) {
    const alerts = Array.from({ length: 1_000 }, (_, offset) => {
      const device = String(Math.floor((start + offset) / 10)).padStart(64, '0');
      return alertState({ device, id: randomUUID(), rule: ruleOf(start + offset, false), firedAt: null, armed: true });
    });
    insert.run(JSON.stringify(alerts));
  }
  database.exec('COMMIT; PRAGMA wal_checkpoint(TRUNCATE)');
  database.close();
}
