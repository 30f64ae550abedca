import { Service, computed, signal } from '@angular/core';
import { interval, merge } from 'rxjs';
import { becameVisible } from '../pwa/became-visible';

const TICK_MS = 5_000;
/** A cache between us and the server can hold an answer, and its date, for a while. */
const TOLERANCE_MS = 5 * 60_000;

/** The time that the ages of prices are measured by. A wrong device clock must not make them look fresh, or old. */
@Service()
export class Clock {
  private readonly deviceTime = signal(Date.now());
  private readonly offset = signal(0);

  readonly now = computed(() => this.deviceTime() + this.offset());

  constructor() {
    merge(interval(TICK_MS), becameVisible()).subscribe(() => this.deviceTime.set(Date.now()));
  }

  setByServer(serverTime: number | null): void {
    const offset = serverTime === null ? 0 : serverTime - Date.now();
    this.offset.set(Math.abs(offset) > TOLERANCE_MS ? offset : 0);
    this.deviceTime.set(Date.now());
  }
}
