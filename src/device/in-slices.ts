import type { Steps } from '@core/steps';
import { nextTask } from './next-task';

/** Leaves room in a task of 50 ms for a long step and a garbage collection. */
const SLICE_MS = 10;

/** Runs `steps` to their end, and lets the page answer and paint in between. */
export async function inSlices<Result>(steps: Steps<Result>): Promise<Result> {
  let pauseAt = performance.now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await nextTask();
    pauseAt = performance.now() + SLICE_MS;
  }
}
