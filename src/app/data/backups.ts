import { Service, computed, inject } from '@angular/core';
import { Clock } from './clock';
import { Preferences } from './preferences';
import { Records } from './records';

/** About ten new holdings. */
const MANY_CHANGES = 20;
const LONG_MS = 30 * 86_400_000;

/** How much would be lost with this browser. No reminder is due before the whole book is in. */
@Service()
export class Backups {
  private readonly records = inject(Records);
  private readonly preferences = inject(Preferences);
  private readonly clock = inject(Clock);

  private readonly changes = computed(() => this.records.snapshot()?.writes ?? 0);

  readonly lastAt = computed(() => this.preferences.all().lastBackupAt);
  readonly isDue = computed(() => {
    const { at, changes } = this.preferences.all().backupReminder;
    const since = this.changes() - changes;
    return since >= MANY_CHANGES || (since > 0 && at !== null && this.clock.now() - at > LONG_MS);
  });

  noteMade(at: number): void {
    this.preferences.set({ lastBackupAt: at, backupReminder: { at, changes: this.changes() } });
  }

  remindLater(): void {
    this.preferences.set({ backupReminder: { at: Date.now(), changes: this.changes() } });
  }
}
