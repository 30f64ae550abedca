import { Component, inject, signal } from '@angular/core';
import { FormField, form, submit, validate } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { mdiClose } from '@mdi/js';
import { recordsIn } from '../../../device/snapshot';
import { Backups } from '../../data/backups';
import { Records, loaded } from '../../data/records';
import { download } from '../../ui/download';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { problem } from '../../ui/form-rules';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { TitleBar } from '../../ui/title-bar';
import { writeBackupFile } from './backup-file';

const SHORTEST_PASSPHRASE = 8;

@Component({
  selector: 'app-backup-form',
  imports: [FormField, IconButton, MatButton, MatInputModule, MatSlideToggle, TitleBar],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './backup-form.html',
})
export class BackupForm {
  private readonly records = inject(Records);
  private readonly snapshot = loaded(this.records.snapshot);
  private readonly backups = inject(Backups);

  protected readonly journey = inject(Journey);
  protected readonly closeIcon = mdiClose;
  protected readonly canEncrypt = isSecureContext;
  protected readonly failure = signal('');
  /** No draft: a passphrase is never stored. */
  protected readonly model = signal({ isEncrypted: false, passphrase: '', again: '' });
  protected readonly fields = form(this.model, (path) => {
    validate(path.passphrase, ({ value }) =>
      this.model().isEncrypted && value().length < SHORTEST_PASSPHRASE
        ? problem(`Use at least ${SHORTEST_PASSPHRASE} characters.`)
        : null,
    );
    validate(path.again, ({ value }) =>
      this.model().isEncrypted && value() !== this.model().passphrase ? problem('The two differ.') : null,
    );
  });

  protected save(event: Event): void {
    event.preventDefault();
    void submit(this.fields, () =>
      this.backUp().catch((error: Error) => this.failure.set(`No backup was made. ${error.message}`)),
    );
  }

  /** Written from memory if the database has stopped answering, which is when a backup matters most. */
  private async backUp(): Promise<void> {
    await this.records.load();
    const [{ isEncrypted, passphrase }, now] = [this.model(), Date.now()];
    download(await writeBackupFile([...recordsIn(this.snapshot())], now, isEncrypted ? passphrase : null));
    this.backups.noteMade(now);
    this.journey.back(['/settings']);
  }
}
