import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { Sample } from '../../data/sample';
import { Sync } from '../../data/sync';
import { SyncState } from '../../widgets/sync-state';
import { KeptRoom } from './kept-room';

@Component({
  selector: 'app-sync-link',
  imports: [RouterLink, SyncState],
  template: `
    <!-- Beside the sample's total it would claim that the sample is synced. -->
    @if (sync.isOn() && !sample.isOn()) {
      <a class="muted" routerLink="/settings" fragment="sync"><app-sync-state /></a>
    }
  `,
  styles: `
    a {
      display: flex;
      align-items: center;
      width: fit-content;
      min-height: 24px;
      font-size: 0.8125rem;
      text-decoration: none;
    }
    a:hover {
      text-decoration: underline;
    }
  `,
})
export class SyncLink {
  protected readonly sync = inject(Sync);
  protected readonly sample = inject(Sample);

  constructor() {
    // The welcome has no list to keep in place.
    inject(KeptRoom, { optional: true })?.fillWhen(this.sync.isLoaded);
  }
}
