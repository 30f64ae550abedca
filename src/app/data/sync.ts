import { Service, computed, inject, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { debounceTime, filter, fromEvent, merge, switchMap, tap } from 'rxjs';
import type { FailureReason, SyncOn, SyncStatus } from '@core/sync/status';
import { SYNC_TAG, readSyncStatus } from '../../device/sync/stored-status';
import { requestBackgroundSync } from '../pwa/background-sync';
import { becameVisible } from '../pwa/became-visible';
import { keepReading } from './keep-reading';
import { Persistence } from './persistence';
import { Records } from './records';
import { SyncWorker, type SyncEngine } from './sync-worker';

/** A run of quick edits goes as one batch. */
const AFTER_EDIT_MS = 400;
const ROUND_MS = 30_000;
const FIRST_RETRY_MS = 2_000;
/** No event tells that a dead Wi-Fi is back, so that is retried soonest. */
const SLOWEST_RETRY_MS: Partial<Record<FailureReason, number>> = { unreachable: 10_000, unknown: 15_000 };
const SLOWEST_OTHER_RETRY_MS = 60_000;

/** Decides when this device syncs, and knows how it stands. While sync is off it starts no worker and asks nothing. */
@Service()
export class Sync {
  private readonly records = inject(Records);
  private readonly persistence = inject(Persistence);
  private readonly worker = new SyncWorker();
  private readonly stored = signal<SyncStatus | null>(null);
  /** A failure that the engine could not store: it did not start, or the disk is full. */
  private readonly breakdown = signal<SyncOn['failure']>(null);
  private readonly running = signal<'asked' | 'routine' | null>(null);
  private queued: 'asked' | 'routine' | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;

  /** Plain http has no WebCrypto. */
  readonly isAvailable = isSecureContext;
  readonly isLoaded = computed(() => this.stored() !== null);
  /** Null while sync is off. */
  readonly active = computed<SyncOn | null>(() => {
    const status = this.stored();
    return status?.isOn ? { ...status, failure: this.breakdown() ?? status.failure } : null;
  });
  readonly isOn = computed(() => this.active() !== null);
  readonly ended = computed(() => {
    const status = this.stored();
    return status?.isOn === false ? status.ended : null;
  });
  /** Routine checks and retries do not count, or the state on screen would flicker with each. */
  readonly isBusy = computed(() => {
    const status = this.active();
    if (!status || !this.running()) return false;
    return this.running() === 'asked' || (!status.failure && (status.isWaiting || status.isIncomplete));
  });
  readonly conflictCount = computed(() => this.records.book()?.conflict.size ?? 0);

  constructor() {
    keepReading('sync', () => this.read());
    const afterEdit = toObservable(this.records.snapshot).pipe(
      filter(() => this.isOn()),
      switchMap(() => this.read()),
      tap(() => this.leaveToBrowser()),
      debounceTime(AFTER_EDIT_MS),
      filter(() => this.active()?.isWaiting === true),
    );
    const onceOn = toObservable(this.isOn).pipe(filter((isOn) => isOn && !this.running()));
    const connection = merge(fromEvent(window, 'online'), fromEvent(window, 'offline'));
    merge(onceOn, afterEdit, becameVisible(), connection).subscribe(() => void this.run('routine'));
  }

  /** A database that cannot be read is reported by `Records`. */
  async read(): Promise<void> {
    this.stored.set(await readSyncStatus().catch(() => this.stored()));
  }

  now(): void {
    void this.run('asked');
  }

  async turnOn(): Promise<void> {
    await this.command((engine) => engine.turnOn());
    void this.persistence.request();
  }

  async join(code: string): Promise<void> {
    await this.command((engine) => engine.join(code));
    void this.persistence.request();
  }

  /** Also puts away the notice that another device ended it. */
  stop(): Promise<void> {
    return this.command((engine) => engine.stop());
  }

  changeCode(): Promise<void> {
    return this.command((engine) => engine.changeCode());
  }

  erase(): Promise<void> {
    return this.command((engine) => engine.erase());
  }

  private async command(work: (engine: SyncEngine) => Promise<unknown>): Promise<void> {
    await this.worker.call(work);
    this.breakdown.set(null);
    this.failures = 0;
    await this.read();
    this.now();
  }

  /** One run at a time. Whatever asks during a run gets one more after it. */
  private async run(cause: 'asked' | 'routine'): Promise<void> {
    if (!this.isOn()) return;
    if (this.running()) {
      if (this.queued !== 'asked') this.queued = cause;
      return;
    }
    clearTimeout(this.timer);
    this.running.set(cause);
    const breakdown = await this.worker
      .call((engine) => engine.run())
      .then(
        (status) => (status.isOn && status.failure?.reason === 'storage' ? status.failure : null),
        (error: Error) => ({ reason: 'storage' as const, message: error.message }),
      );
    await this.read();
    this.breakdown.set(breakdown);
    this.running.set(null);
    this.planNext();
  }

  private planNext(): void {
    const { queued } = this;
    this.queued = null;
    if (queued) return void this.run(queued);

    const reason = this.active()?.failure?.reason;
    this.failures = reason ? this.failures + 1 : 0;
    if (reason === 'unreachable' && this.failures === 1) this.leaveToBrowser();
    const pause = reason
      ? Math.min(FIRST_RETRY_MS * 2 ** (this.failures - 1), SLOWEST_RETRY_MS[reason] ?? SLOWEST_OTHER_RETRY_MS)
      : ROUND_MS;
    // A hidden tab stops here, and starts again when it is shown.
    this.timer = setTimeout(() => document.visibilityState === 'visible' && void this.run('routine'), pause);
  }

  /** So that what waits is sent even if the tab closes first. */
  private leaveToBrowser(): void {
    if (this.active()?.isWaiting) void requestBackgroundSync(SYNC_TAG);
  }
}
