import { Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Router } from '@angular/router';
import { mdiClose } from '@mdi/js';
import { looksLikeBackup } from '@core/backup/backup';
import { Figures } from '../../data/figures';
import { HandedBackup } from '../../data/handed-backup';
import { Saving, notSaved } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { TitleBar } from '../../ui/title-bar';
import { WhenLoaded } from '../../widgets/when-loaded';
import { BalanceList } from './balance-list';
import { FileCard } from './file-card';
import { FileIntake, pastedFile } from './file-intake';
import { ImportSession } from './import-session';
import { PastImports } from './past-imports';
import { rows } from './row-count';
import { TickerList } from './ticker-list';
import { TransferOffers } from './transfer-offers';

@Component({
  selector: 'app-import-page',
  imports: [
    BalanceList,
    FileCard,
    FileIntake,
    IconButton,
    MatButton,
    PastImports,
    TickerList,
    TitleBar,
    TransferOffers,
    WhenLoaded,
  ],
  providers: [FIELD_DEFAULTS, ImportSession],
  host: {
    class: 'screen task',
    '[class.receiving]': 'isDraggedOver()',
    '(document:dragover)': 'allowDrop($event)',
    '(document:dragleave)': 'isDraggedOver.set(false)',
    '(document:drop)': 'takeDropped($event)',
    '(document:paste)': 'takePasted($event)',
  },
  templateUrl: './import-page.html',
  styleUrl: './import-page.scss',
})
export class ImportPage {
  private readonly router = inject(Router);
  private readonly saving = inject(Saving);
  private readonly handedBackup = inject(HandedBackup);
  private readonly locale = inject(Figures).locale;

  protected readonly session = inject(ImportSession);
  protected readonly journey = inject(Journey);
  protected readonly closeIcon = mdiClose;
  protected readonly isDraggedOver = signal(false);
  protected readonly isSaving = signal(false);
  protected readonly failure = signal('');

  private readonly files = computed(() => this.session.preview()?.files ?? []);
  protected readonly read = computed(() => this.files().filter((file) => file.status === 'read'));
  private readonly added = computed(() => this.read().reduce((sum, { plan }) => sum + plan.added, 0));
  private readonly hasQuestion = computed(() => this.files().some(({ status }) => status === 'question'));

  protected readonly canSave = computed(
    () => this.added() > 0 && !this.hasQuestion() && !this.session.isWorking() && !this.isSaving(),
  );
  protected readonly action = computed(() => {
    if (this.isSaving()) return 'Saving…';
    if (this.hasQuestion()) return 'Answer above to go on';
    return this.added() > 0 ? `Import ${rows(this.added(), this.locale)}` : 'Nothing new to import';
  });

  protected async take(files: readonly File[]): Promise<void> {
    if (files.length === 0 || this.isSaving()) return;
    this.failure.set('');
    const [file] = files;
    // Among other files a backup is refused by name, since leaving the screen would drop the rest.
    if (file && files.length === 1 && this.read().length === 0 && (await isBackup(file))) {
      this.handedBackup.hand(file);
      await this.router.navigateByUrl('/restore', { replaceUrl: true });
    } else this.session.add(files);
  }

  protected allowDrop(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isDraggedOver.set(true);
  }

  protected takeDropped(event: DragEvent): void {
    this.isDraggedOver.set(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void this.take(Array.from(event.dataTransfer.files));
  }

  protected takePasted({ clipboardData, target }: ClipboardEvent): void {
    if (!clipboardData || target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
    // A spreadsheet copies a picture of the cells along with their text.
    const text = clipboardData.getData('text/plain');
    const files = Array.from(clipboardData.files).filter(({ type }) => !type.startsWith('image/'));
    void this.take(files.length === 0 && text.trim() ? [pastedFile(text)] : files);
  }

  protected async save(): Promise<void> {
    const done = `Imported ${rows(this.added(), this.locale)}`;
    this.failure.set('');
    this.isSaving.set(true);
    try {
      this.saving.offerUndo(done, await this.session.save());
      this.session.clear();
      await this.router.navigateByUrl('/', { replaceUrl: true });
    } catch (error) {
      this.failure.set(notSaved(error));
    }
    this.isSaving.set(false);
  }
}

async function isBackup(file: File): Promise<boolean> {
  const opening = await file
    .slice(0, 2_000)
    .text()
    .catch(() => '');
  // Without its zero bytes, UTF-16 reads as well.
  return looksLikeBackup(opening.replaceAll('\0', ''));
}
