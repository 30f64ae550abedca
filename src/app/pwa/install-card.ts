import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Install } from './install';
import { IosInstallHelp } from './ios-install-help';

/** A quiet offer that stays away once dismissed. */
@Component({
  selector: 'app-install-card',
  imports: [IosInstallHelp, MatButton],
  template: `
    @if (install.isOffered()) {
      <section aria-labelledby="install-title">
        <img src="/icons/icon.svg" alt="" width="40" height="40" />
        <div>
          <h2 id="install-title">Keep Satchel on this device</h2>
          @if (install.needsIosHelp()) {
            <app-ios-install-help />
          } @else {
            It opens in its own window, with or without a connection.
          }
        </div>
        <div class="actions">
          <button matButton type="button" (click)="install.dismiss()">Not now</button>
          @if (install.canPrompt()) {
            <button matButton="tonal" type="button" (click)="install.prompt()">Install</button>
          }
        </div>
      </section>
    }
  `,
  styles: `
    :host {
      display: block;
    }
    section {
      display: grid;
      grid-template-columns: auto 1fr;
      gap: 8px 12px;
      margin: 16px;
      padding: 16px 16px 12px;
      border-radius: 16px;
      background: var(--mat-sys-surface-container);
      color: var(--mat-sys-on-surface-variant);
      font: var(--mat-sys-body-medium);
    }
    h2 {
      margin: 0 0 2px;
      color: var(--mat-sys-on-surface);
      font: var(--mat-sys-title-small);
      font-weight: 600;
    }
    .actions {
      grid-column: 1 / -1;
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      gap: 8px;
    }
  `,
})
export class InstallCard {
  protected readonly install = inject(Install);
}
