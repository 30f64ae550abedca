import { Service, computed, signal } from '@angular/core';
import { interval, merge } from 'rxjs';
import { recall, remember } from '../../boot/preferences';
import { becameVisible } from '../pwa/became-visible';

const TICK_MS = 5_000;
/** A cache between us and the server can hold an answer, and its date, for a while. */
const TOLERANCE_MS = 5 * 60_000;
/** Further apart than this, it may as well be the server that has lost its clock. */
const MOST_CORRECTION_MS = 7 * 86_400_000;
const LAG_KEY = 'satchel.clockLag';

/** The device's time, set by the server's. A wrong device clock must not make prices look fresh, or misdate an entry. */
@Service()
export class Clock {
  private readonly deviceTime = signal(Date.now());
  /** Only a lag is remembered for an offline start: if the clock has been set since, prices look older, never fresher. */
  private readonly offset = signal(Number(recall(LAG_KEY)) || 0);
  private correction = 0;

  /** What the ages of prices are measured by. It moves in steps. */
  readonly now = computed(() => this.deviceTime() + this.offset());

  constructor() {
    merge(interval(TICK_MS), becameVisible()).subscribe(() => this.deviceTime.set(Date.now()));
  }

  /** This instant, for dating what the user enters. */
  instant(): number {
    return Date.now() + this.correction;
  }

  setByServer(serverTime: number | null): void {
    const difference = serverTime === null ? 0 : serverTime - Date.now();
    const offset = Math.abs(difference) > TOLERANCE_MS ? difference : 0;
    // The server's time comes in whole seconds. Following its jitter could date an entry before the one made last.
    if (Math.abs(offset - this.correction) > TOLERANCE_MS || offset === 0) {
      this.correction = Math.abs(offset) > MOST_CORRECTION_MS ? 0 : offset;
    }
    this.offset.set(offset);
    this.deviceTime.set(Date.now());
    remember(LAG_KEY, String(Math.max(offset, 0)));
  }
}
