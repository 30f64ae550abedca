// Work on a whole ledger is written as a generator that yields wherever it may be paused. A worker or the command runs
// it in one go, and a page runs it in slices, so that both get the same result from the same code.

export type Steps<Result> = Generator<void, Result, void>;

/** Going over this many rows takes a millisecond or two. */
const STEP = 1_000;

export function atOnce<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

export function* eachInSteps<Item>(items: Iterable<Item>, visit: (item: Item) => unknown): Steps<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % STEP === 0) yield;
  }
}

/** A merge sort. The built-in sort does the merging, since it needs only one pass over two sorted runs. */
export function* sortedInSteps<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Steps<Item[]> {
  if (items.length <= 4 * STEP) return [...items].sort(compare);
  const middle = items.length >> 1;
  const first = yield* sortedInSteps(items.slice(0, middle), compare);
  yield;
  const second = yield* sortedInSteps(items.slice(middle), compare);
  yield;
  return first.concat(second).sort(compare);
}
