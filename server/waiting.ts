/** Waits for `work`, but no longer than `ms`. The work itself carries on, for whoever asks next. */
export async function waitAtMost<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  try {
    return await Promise.race([
      work,
      new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ms, undefined))),
    ]);
  } finally {
    clearTimeout(timer);
  }
}

/** Callers who arrive while `work` is running share that run. */
export function shared<T>(work: () => Promise<T>): () => Promise<T> {
  let running: Promise<T> | undefined;
  return () => (running ??= work().finally(() => (running = undefined)));
}

/** A time in the future counts as long past, so that a clock set back does not stop the schedule. */
export function hasElapsed(ms: number, since: number, now: number): boolean {
  return now - since >= ms || now < since;
}
