import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Figures } from '../../data/figures';
import { Persistence } from '../../data/persistence';
import { Preferences } from '../../data/preferences';
import { Records } from '../../data/records';
import { Sync } from '../../data/sync';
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
  protected readonly sync = inject(Sync);
  protected readonly figures = inject(Figures);

  protected async askToKeep(): Promise<void> {
    await this.persistence.request();
    if (!this.persistence.isGranted()) this.notices.show('The browser refused. Installing the app often changes that.');
  }
}
