import { afterNextRender, signal, type Signal } from '@angular/core';
import { afterPaint } from '../../ui/after-paint';

/** Less than the total and the chart take, so that the first rows always reach the bottom of the screen. */
const ABOVE_ROWS_PX = 380;
const ROW_PX = 64;
const FEWEST_AT_ONCE = 4;

/**
 * How many rows of a new list to draw: those in sight, then more with each frame, and in the end any number. So the
 * total does not wait for rows that nobody sees yet. Call it in an injection context.
 */
export function drawnRows(rowCount: () => number): Signal<number> {
  const drawn = signal(Math.max(FEWEST_AT_ONCE, Math.ceil((innerHeight - ABOVE_ROWS_PX) / ROW_PX)));
  afterNextRender(async () => {
    while (drawn() < rowCount()) {
      await afterPaint();
      drawn.update((count) => count + Math.max(FEWEST_AT_ONCE, count >> 2));
    }
    drawn.set(Infinity);
  });
  return drawn.asReadonly();
}
