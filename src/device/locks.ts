const queues = new Map<string, Promise<unknown>>();

/** Runs `work` while no other tab or worker runs work of that name. Plain http has no locks: there it holds per tab. */
export function exclusively<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  if (navigator.locks) return navigator.locks.request(`satchel.${name}`, work) as Promise<Result>;
  const result = (queues.get(name) ?? Promise.resolve()).then(work, work);
  queues.set(name, result);
  return result;
}
