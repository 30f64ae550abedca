import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Backups } from '../../data/backups';
import { Figures } from '../../data/figures';
import { Sync } from '../../data/sync';

@Component({
  selector: 'app-backup-reminder',
  imports: [MatButton, RouterLink],
  template: `
    @if (backups.isDue()) {
      <section class="card stack" aria-label="Reminder">
        @let last = backups.lastAt();
        <p>
          {{
            last
              ? 'What you entered since ' + figures.day(last) + ' is in no backup.'
              : 'What you entered is in no backup yet.'
          }}
          @if (sync.isOn()) {
            Sync does not replace one: a deletion reaches every device.
          }
        </p>
        <div class="actions">
          <button matButton="tonal" type="button" routerLink="/backup">Make a backup</button>
          <button matButton type="button" (click)="backups.remindLater()">Later</button>
        </div>
      </section>
    }
  `,
  styles: `
    section {
      margin: 16px 16px 0;
    }
  `,
})
export class BackupReminder {
  protected readonly backups = inject(Backups);
  protected readonly figures = inject(Figures);
  protected readonly sync = inject(Sync);
}
