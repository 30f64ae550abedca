import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { writeBackup } from '@core/backup/backup';
import { localDate } from '@core/time/format-time';
import { Figures } from '../../data/figures';
import { Persistence } from '../../data/persistence';
import { Preferences } from '../../data/preferences';
import { Records } from '../../data/records';
import { Sample } from '../../data/sample';
import { download } from '../../ui/download';
import { Notices } from '../../ui/notices';

@Component({
  selector: 'app-your-data',
  imports: [MatButton, RouterLink],
  host: { class: 'stack' },
  templateUrl: './your-data.html',
})
export class YourData {
  private readonly notices = inject(Notices);

  protected readonly records = inject(Records);
  protected readonly persistence = inject(Persistence);
  protected readonly preferences = inject(Preferences);
  protected readonly figures = inject(Figures);
  protected readonly sample = inject(Sample);

  /** Written from memory if the database has stopped answering, which is when a backup matters most. */
  protected async backUp(): Promise<void> {
    await this.records.load();
    const now = Date.now();
    const backup = { createdAt: new Date(now).toISOString(), records: [...this.records.byKey().values()] };
    download(new File(writeBackup(backup), `satchel-backup-${localDate(now)}.json`, { type: 'application/json' }));
    this.preferences.set({ lastBackupAt: now });
  }

  protected async askToKeep(): Promise<void> {
    await this.persistence.request();
    if (!this.persistence.isGranted()) this.notices.show('The browser refused. Installing the app often changes that.');
  }
}
