import type { Health } from '@core/market/api';
import * as z from 'zod';
import type { MarketServices } from '../market/market';
import { Vapid } from '../push/vapid';
import { cachedDocument } from '../store/cached-document';
import { shared } from '../waiting';
import { AlertRegistry } from './alert-registry';
import { AlertCheck } from './check';
import type { AlertContext } from './context';
import { Courier } from './courier';
import { DailySummaries } from './daily-summaries';
import { DeviceRegistry } from './device-registry';
import { eraseDeadDevices } from './lifetime';
import { SendQueues } from './send-queues';
import { Sender } from './sender';
import { TrustedPrices } from './trusted-prices';

export interface AlertServices {
  vapid: Vapid;
  devices: DeviceRegistry;
  alerts: AlertRegistry;
  summaries: DailySummaries;
  /** Queues what has fired or is due, then sends. A call never waits for the sends of an earlier one. */
  checkAndSend(): Promise<void>;
  cleanUp(): Promise<void>;
  health(): Promise<Health['alerts']>;
}

export function createAlerts(context: AlertContext, market: MarketServices): AlertServices {
  const { store, settings, log, now, signal } = context;
  const { documents } = store;
  const vapid = new Vapid({ settings, documents, now });
  const sender = new Sender(context, vapid);
  const courier = new Courier(context, sender);
  const queues = new SendQueues(context, courier);
  const devices = new DeviceRegistry(context, vapid, sender, courier);
  const summaries = new DailySummaries(context, courier);
  const alertCheck = new AlertCheck(context, new TrustedPrices(context, market), courier);
  const lastCheck = cachedDocument({ documents, log }, 'alert-check.v1', z.object({ at: z.iso.datetime() }));

  const check = shared(async () => {
    await alertCheck.run();
    await summaries.queueDue();
    await lastCheck.write({ at: new Date(now()).toISOString() });
  });

  return {
    vapid,
    devices,
    alerts: new AlertRegistry(context, market, courier, (device) => devices.admit(device)),
    summaries,
    async checkAndSend() {
      if (signal?.aborted) return;
      await check().finally(() => queues.sendDue());
    },
    cleanUp: () => eraseDeadDevices(context),
    health: async () => ({ lastCheckAt: (await lastCheck.read())?.at ?? null }),
  };
}
