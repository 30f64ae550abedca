import { Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { Router } from '@angular/router';
import { mdiClose } from '@mdi/js';
import type { Backup } from '@core/backup/backup';
import { previewRestore, type RestoreMode } from '@core/backup/restore';
import { Backups } from '../../data/backups';
import { Figures } from '../../data/figures';
import { HandedBackup } from '../../data/handed-backup';
import { Persistence } from '../../data/persistence';
import { Records } from '../../data/records';
import { Sample } from '../../data/sample';
import { Saving, notSaved } from '../../data/saving';
import { Sync } from '../../data/sync';
import { CoinIcon } from '../../ui/coin-icon';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { TitleBar } from '../../ui/title-bar';
import { WhenLoaded } from '../../widgets/when-loaded';
import { readBackupFile } from './backup-file';

const MODES: readonly { mode: RestoreMode; name: string; effect: string }[] = [
  { mode: 'merge', name: 'Merge', effect: 'Keeps what is on this device, and adds what it lacks.' },
  { mode: 'replace', name: 'Replace', effect: 'Makes this device hold just what the backup holds.' },
];

@Component({
  selector: 'app-restore',
  imports: [CoinIcon, IconButton, MatButton, MatInputModule, TitleBar, WhenLoaded],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './restore.html',
})
export class Restore {
  private readonly records = inject(Records);
  private readonly backups = inject(Backups);
  private readonly sample = inject(Sample);
  private readonly persistence = inject(Persistence);
  private readonly saving = inject(Saving);
  private readonly router = inject(Router);

  protected readonly journey = inject(Journey);
  protected readonly sync = inject(Sync);
  protected readonly figures = inject(Figures);
  protected readonly closeIcon = mdiClose;
  protected readonly modes = MODES;
  protected readonly chosen = signal<{ name: string; backup: Backup } | null>(null);
  protected readonly locked = signal<File | null>(null);
  protected readonly mode = signal<RestoreMode>('merge');
  protected readonly failure = signal('');
  protected readonly isBusy = signal(false);

  private readonly previews = computed(() => {
    const backup = this.chosen()?.backup.records;
    const preview = (mode: RestoreMode): ReturnType<typeof previewRestore> =>
      previewRestore(this.records.byKey(), backup ?? [], mode);
    return backup && { merge: preview('merge'), replace: preview('replace') };
  });
  protected readonly preview = computed(() => this.previews()?.[this.mode()]);
  /** The two ways differ only when this device has something that the backup lacks. */
  protected readonly hasChoice = computed(() => this.previews()?.merge.changes !== this.previews()?.replace.changes);

  constructor() {
    const handed = inject(HandedBackup).take();
    if (handed) void this.open(handed, null);
  }

  protected async choose(picker: HTMLInputElement): Promise<void> {
    const file = picker.files?.[0];
    // Otherwise choosing the same file again, once mended, would fire no event.
    picker.value = '';
    if (!file) return;
    this.chosen.set(null);
    this.locked.set(null);
    this.mode.set('merge');
    await this.open(file, null);
  }

  protected async open(file: File, passphrase: string | null): Promise<void> {
    await this.attempt(
      async () => {
        const backup = await readBackupFile(file, passphrase);
        this.locked.set(backup === 'locked' ? file : null);
        if (backup !== 'locked') this.chosen.set({ name: file.name, backup });
        else if (passphrase !== null) throw new Error(`The passphrase is wrong, or “${file.name}” is damaged.`);
      },
      (error) => `${(error as Error).message} Nothing was changed.`,
    );
  }

  protected async restore({ records, createdAt }: Backup): Promise<void> {
    await this.attempt(async () => {
      const wasEmpty = this.records.byKey().size === 0;
      this.saving.offerUndo('Backup restored', await this.records.restore(records, this.mode()));
      if (wasEmpty) this.backups.noteMade(Date.parse(createdAt));
      this.sample.leave();
      void this.persistence.request();
      await this.router.navigateByUrl('/', { replaceUrl: true });
    }, notSaved);
  }

  private async attempt(work: () => Promise<void>, explain: (error: unknown) => string): Promise<void> {
    if (this.isBusy()) return;
    this.failure.set('');
    this.isBusy.set(true);
    await work().catch((error: unknown) => this.failure.set(explain(error)));
    this.isBusy.set(false);
  }
}
