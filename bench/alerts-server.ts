// Does one job at a time for the alert benchmark and reports its cost. A process of its own keeps the figures its own.
import { expiryFrom } from '@server/alerts/lifetime';
import { SENDS_PER_SERVICE } from '@server/alerts/send-queues';
import { alertState } from '@server/alerts/trigger';
import { createApp } from '@server/app';
import { consoleLog } from '@server/log';
import { readSettings } from '@server/settings';
import { openSqliteStore } from '@server/store/sqlite-store';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { generateRequestDetails } from 'web-push';
import { ruleOf, subscriptionAt } from './alerts-data';

export interface Order {
  job: keyof typeof jobs;
  count: number;
}

export interface Cost {
  wallMs: number;
  cpuMs: number;
  peakMegabytes: number;
}

const WEEK_MS = 7 * 86_400_000;

const settings = readSettings(process.env);
const [origin = ''] = settings.pushOrigins;
const { publicKey = '', privateKey = '' } = settings.vapidKeys ?? {};
const store = openSqliteStore(process.argv[2] ?? '');
// The clock stands still, so that prices stay fresh and no check includes a call to a source.
const start = Date.now();
const app = createApp({ settings, store, log: consoleLog, now: () => start });

const jobs = {
  async check(count: number): Promise<void> {
    for (let done = 0; done < count; done++) await app.refresh();
  },

  /** Stores alerts that the next check will fire, each on its own device that was last seen a week ago. */
  async prepare(count: number): Promise<void> {
    for (let index = 0; index < count; index++) {
      const device = randomUUID();
      await store.devices.keep(device, expiryFrom(start - WEEK_MS, true));
      const details = {
        fingerprint: device,
        serverKey: publicKey,
        locale: 'en',
        site: null,
        gone: false,
        quietUntil: 0,
      };
      await store.devices.subscribe(device, { ...subscriptionAt(origin, device), ...details });
      const rule = ruleOf(index, true);
      await store.alerts.add(alertState({ device, id: randomUUID(), rule, firedAt: null, armed: true }), 1);
    }
  },

  /** What web-push's `sendNotification` does, but over plain HTTP, which it cannot speak. */
  async sendBare(count: number): Promise<void> {
    const vapidDetails = { subject: 'mailto:satchel@example.org', publicKey, privateKey };
    const payload = 'x'.repeat(370);
    let left = count;
    const work = async (): Promise<void> => {
      while (left-- > 0) {
        const { endpoint, body, ...options } = generateRequestDetails(subscriptionAt(origin, 'bare'), payload, {
          vapidDetails,
        });
        const [response] = await once(request(endpoint, options).end(body), 'response');
        await once(response.resume(), 'end');
      }
    };
    await Promise.all(Array.from({ length: SENDS_PER_SERVICE }, work));
  },
};

process.on('message', async ({ job, count }: Order) => {
  const [startedAt, cpuBefore] = [performance.now(), process.cpuUsage()];
  // Sampled, because the system's own peak is inherited from the parent process.
  let peak = 0;
  const sample = (): number => (peak = Math.max(peak, process.memoryUsage.rss()));
  const sampler = setInterval(sample, 50);
  await jobs[job](count);
  clearInterval(sampler);
  const { user, system } = process.cpuUsage(cpuBefore);
  const cost: Cost = {
    wallMs: performance.now() - startedAt,
    cpuMs: (user + system) / 1000,
    peakMegabytes: sample() / 1e6,
  };
  process.send?.(cost);
});
process.on('disconnect', () => process.exit());
