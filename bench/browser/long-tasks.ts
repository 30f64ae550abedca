import type { Page } from '@playwright/test';

export interface LongestTask {
  readonly ms: number;
  /** The most that any one task kept a core busy. Unlike the clock, it leaves out waiting for a core. */
  readonly cpuMs: number;
}

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds, by the clock and by the thread's CPU time. */
  readonly dur?: number;
  readonly tdur?: number;
  readonly args: { readonly name?: string };
}

/** The longest task of the page's main thread during `work`. It is from a trace, since the Long Tasks API starts at 50 ms. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<LongestTask> {
  const devtools = await page.context().newCDPSession(page);
  const batches: unknown[][] = [];
  devtools.on('Tracing.dataCollected', ({ value }) => batches.push(value));
  await devtools.send('Tracing.start', {
    traceConfig: { includedCategories: ['disabled-by-default-devtools.timeline'] },
  });
  await work();
  const collected = new Promise((resolve, reject) => {
    devtools.once('Tracing.tracingComplete', resolve);
    page.once('close', () => reject(new Error('The browser closed before the trace had come.')));
  });
  await Promise.all([devtools.send('Tracing.end'), collected]);
  await devtools.detach();

  const events = batches.flat() as TraceEvent[];
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}/${tid}`;
  const main = new Set(events.filter(({ args }) => args.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'RunTask' && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace has no task of the main thread.');
  const most = (figure: 'dur' | 'tdur'): number => tasks.reduce((max, task) => Math.max(max, task[figure] ?? 0), 0);
  return { ms: most('dur') / 1000, cpuMs: most('tdur') / 1000 };
}
