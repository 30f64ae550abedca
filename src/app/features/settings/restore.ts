import { Component, DestroyRef, computed, inject, resource, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { Router } from '@angular/router';
import { mdiClose } from '@mdi/js';
import type { RestoreMode } from '@core/backup/restore';
import { Decimal } from '@core/money/decimal';
import { Backups } from '../../data/backups';
import { BulkChanges } from '../../data/bulk-changes';
import { BulkWorker } from '../../data/bulk-worker';
import { Figures } from '../../data/figures';
import { HandedBackup } from '../../data/handed-backup';
import { Records } from '../../data/records';
import { Saving, notSaved } from '../../data/saving';
import { Sync } from '../../data/sync';
import { CoinIcon } from '../../ui/coin-icon';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { TitleBar } from '../../ui/title-bar';
import { WhenLoaded } from '../../widgets/when-loaded';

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
  private readonly bulk = inject(BulkChanges);
  private readonly saving = inject(Saving);
  private readonly router = inject(Router);
  private readonly refusal = signal('');
  private readonly isAttempting = signal(false);
  private started: BulkWorker | null = null;

  protected readonly journey = inject(Journey);
  protected readonly sync = inject(Sync);
  protected readonly figures = inject(Figures);
  protected readonly closeIcon = mdiClose;
  protected readonly modes = MODES;
  protected readonly chosen = signal<{ name: string; createdAt: string } | null>(null);
  protected readonly locked = signal<File | null>(null);
  protected readonly mode = signal<RestoreMode>('merge');
  protected readonly failure = computed(() => this.refusal() || this.asked.error()?.message);
  protected readonly isBusy = computed(() => this.isAttempting() || this.asked.isLoading());

  private readonly asked = resource({
    params: () => (this.chosen() ? { follows: [this.chosen(), this.records.book()] } : undefined),
    loader: ({ abortSignal }) =>
      this.worker().ask(({ restorer }) => {
        abortSignal.throwIfAborted();
        return restorer.previews();
      }),
  });
  private readonly previews = computed(() => (this.asked.hasValue() ? this.asked.value() : undefined));
  protected readonly preview = computed(() => {
    const preview = this.previews()?.[this.mode()];
    const holdings = (preview?.holdings ?? []).map(({ coin, before, after }) => ({
      coin,
      before: new Decimal(before),
      after: new Decimal(after),
    }));
    return preview && { ...preview, holdings };
  });
  /** The two ways differ only when this device has something that the backup lacks. */
  protected readonly hasChoice = computed(() => this.previews()?.merge.changes !== this.previews()?.replace.changes);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.started?.stop());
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
        const createdAt = await this.worker().ask(({ restorer }) => restorer.open(file, passphrase));
        this.locked.set(createdAt ? null : file);
        if (createdAt) this.chosen.set({ name: file.name, createdAt });
        else if (passphrase !== null) throw new Error(`The passphrase is wrong, or “${file.name}” is damaged.`);
      },
      (error) => `${(error as Error).message} Nothing was changed.`,
    );
  }

  protected async restore(createdAt: string): Promise<void> {
    await this.attempt(async () => {
      const wasEmpty = this.records.snapshot()?.writes === 0;
      const mode = this.mode();
      const written = await this.bulk.save(this.worker(), ({ restorer }) => restorer.restore(mode));
      this.saving.offerUndo('Backup restored', this.bulk.undoOf(written));
      if (wasEmpty) this.backups.noteMade(Date.parse(createdAt));
      await this.router.navigateByUrl('/', { replaceUrl: true });
    }, notSaved);
  }

  private async attempt(work: () => Promise<void>, explain: (error: unknown) => string): Promise<void> {
    if (this.isAttempting()) return;
    this.refusal.set('');
    this.isAttempting.set(true);
    await work().catch((error: unknown) => this.refusal.set(explain(error)));
    this.isAttempting.set(false);
  }

  private worker(): BulkWorker {
    return (this.started ??= new BulkWorker());
  }
}
