import { fuzzing } from '@core/testing/fuzz';
import { deviceAt } from '@server/testing/alert-world';
import { newCredentials, vaultAt } from '@server/testing/vault-client';
import { temporaryFolder } from '@server/testing/world';
import * as fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startPriceSources } from '../e2e/fakes/price-sources';
import { startSatchel } from './testing/start-satchel';

/** Makes one write after another, and knows what the server may hold: all that it acknowledged, and perhaps the next. */
abstract class Writer {
  acknowledged = 0;

  async writeUntilKilled(url: string) {
    try {
      for (;;) {
        await this.write(url, this.acknowledged + 1);
        this.acknowledged++;
      }
    } catch (error) {
      // That is how `fetch` fails. A refusal is an assertion's error.
      if (!(error instanceof TypeError)) throw error;
    }
  }

  async check(url: string) {
    const held = await this.read(url);
    if (JSON.stringify(held) === JSON.stringify(this.after(this.acknowledged + 1))) this.acknowledged++;
    expect(held).toEqual(this.after(this.acknowledged));
  }

  protected abstract write(url: string, number: number): Promise<void>;
  protected abstract read(url: string): Promise<unknown>;
  /** What the server holds after this many writes. */
  protected abstract after(count: number): unknown;
}

/** Appends batches of up to ten database pages, and trims at every tenth write. */
class BatchWriter extends Writer {
  private readonly credentials = newCredentials();
  private readonly batchOf = (number: number) => `${number};`.repeat(1 + ((number * 7919) % 10_000));

  protected async write(url: string, number: number) {
    const vault = vaultAt(url, this.credentials);
    const answer = await (number % 10 === 0 ? vault.trim(number / 10 + 1) : vault.append(this.batchOf(number)));
    expect(answer.outcome).toBe('204');
  }

  protected async read(url: string) {
    const vault = vaultAt(url, this.credentials);
    const { first, head } = (await vault.open()).body;
    const batches: string[] = [];
    for (let page; (page = await vault.texts(first - 1 + batches.length)).length > 0;) batches.push(...page);
    return { first, head, batches };
  }

  protected after(count: number) {
    const appends = Array.from({ length: count }, (_, index) => index + 1).filter((number) => number % 10 !== 0);
    const trimmed = Math.floor(count / 10);
    return { first: trimmed + 1, head: appends.length, batches: appends.slice(trimmed).map(this.batchOf) };
  }
}

/** Goes round seven alerts, setting them so that they fire at the next check, and removes at every fifth write. */
class AlertWriter extends Writer {
  private readonly token = newCredentials().token;
  private readonly ids = Array.from({ length: 7 }, () => randomUUID());

  protected async write(url: string, number: number) {
    const [device, id] = [deviceAt(url, this.token), this.ids[number % 7]];
    const answer = await (number % 5
      ? device.put({ threshold: `${number}` }, id)
      : device.call('DELETE', `/alerts/${id}`));
    expect(answer.status).toBe(200);
  }

  protected async read(url: string) {
    const alerts: { id: string; threshold: string }[] = (await deviceAt(url, this.token).state()).alerts;
    return this.ids.map((id) => alerts.find((alert) => alert.id === id)?.threshold ?? null);
  }

  protected after(count: number) {
    const thresholds: (string | null)[] = this.ids.map(() => null);
    for (let number = 1; number <= count; number++) thresholds[number % 7] = number % 5 ? `${number}` : null;
    return thresholds;
  }
}

it('holds all that it acknowledged, with no gap in a log, whenever it is killed', { timeout: 0 }, async () => {
  const sources = await startPriceSources();
  onTestFinished(sources.close);
  const settings = { SATCHEL_SOURCES_URL: sources.url, SATCHEL_REFRESH_SECONDS: '0.05', SATCHEL_RATE_LIMIT: '0' };
  const moments = fc.array(fc.noBias(fc.nat(400)), { minLength: 5, maxLength: 5 });

  await fc.assert(
    fc.asyncProperty(moments, async (delays) => {
      const env = { ...settings, SATCHEL_DATA_DIR: temporaryFolder() };
      const writers = [new BatchWriter(), new BatchWriter(), new AlertWriter(), new AlertWriter()];
      for (const delay of [...delays, null]) {
        const server = startSatchel(['serve'], env);
        const url = await server.address();
        for (const writer of writers) await writer.check(url);
        const before = writers.map(({ acknowledged }) => acknowledged);
        const writing = delay === null ? [] : writers.map((writer) => writer.writeUntilKilled(url));
        const areAllUnderWay = () => writers.every(({ acknowledged }, index) => acknowledged > before[index]);
        if (delay !== null) await vi.waitUntil(areAllUnderWay, 20_000).then(() => sleep(delay));
        server.child.kill('SIGKILL');
        await Promise.all(writing);
        expect((await server.ended).stderr).toBe('');
      }
    }),
    { ...fuzzing(1 / 200), endOnFailure: true },
  );
});
