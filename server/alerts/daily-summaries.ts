import type { Summary } from '@core/alerts/api';
import { randomUUID } from 'node:crypto';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Step, StoredSummary } from '../store/alert-store';
import { PAGE, type AlertContext } from './context';
import type { Courier } from './courier';
import { occurrencesAround } from './local-time';

/** A server that was down for longer skips that day's summary, which would come at a time that nobody chose. */
const LATEST_MS = 6 * 3_600_000;
const DAY_MS = 86_400_000;

/** Queues one message for each local day. The device fills in the figures. */
export class DailySummaries {
  constructor(
    private readonly context: AlertContext,
    private readonly courier: Courier,
  ) {}

  async set(device: string, { time, timeZone }: Summary): Promise<void> {
    const { summaries } = this.context.store;
    const old = await summaries.get(device);
    if (old?.time === time && old.timeZone === timeZone) return;
    await summaries.set(this.scheduled({ device, time, timeZone, lastDay: old?.lastDay ?? null }));
  }

  async remove(device: string): Promise<void> {
    await this.context.store.summaries.remove(device);
    await this.courier.withdraw(device, 'summary');
  }

  async queueDue(): Promise<void> {
    const { store, now, signal } = this.context;
    while (!signal?.aborted) {
      const due = await store.summaries.due(now(), PAGE);
      if (due.length === 0) return;
      const taken = await store.summaries.advance(await Promise.all(due.map((summary) => this.step(summary))));
      if (taken === 0) return;
      await letOthersRun();
    }
  }

  private async step(from: StoredSummary): Promise<Step<StoredSummary>> {
    const now = this.context.now();
    const latest = occurrencesAround(from, now).findLast(({ at }) => at <= now);
    if (!latest || now - latest.at > LATEST_MS) return { from, to: this.scheduled(from) };
    const message = await this.courier.address(from.device, { kind: 'summary' });
    return { from, to: this.scheduled({ ...from, lastDay: latest.day }), message };
  }

  private scheduled(summary: Omit<StoredSummary, 'turn' | 'dueAt'>): StoredSummary {
    const now = this.context.now();
    const next = occurrencesAround(summary, now).find(({ at, day }) => at > now && day > (summary.lastDay ?? ''));
    // There is none only after the server's clock was set back by days.
    return { ...summary, turn: randomUUID(), dueAt: next?.at ?? now + DAY_MS };
  }
}
