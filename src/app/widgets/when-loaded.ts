import { NgTemplateOutlet } from '@angular/common';
import { Component, TemplateRef, contentChild, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { mdiDatabaseAlertOutline } from '@mdi/js';
import { Holdings } from '../data/holdings';
import { Records } from '../data/records';
import { Icon } from '../ui/icon';

/** Shows its template once the holdings have been read, so that a failed read never looks like having none. */
@Component({
  selector: 'app-when-loaded',
  imports: [Icon, MatButton, NgTemplateOutlet],
  template: `
    @if (holdings.isLoaded()) {
      <ng-container [ngTemplateOutlet]="content()" />
    } @else if (records.failure(); as failure) {
      <section class="stack" role="alert">
        <app-icon [path]="icon" />
        <h1>Your holdings could not be read</h1>
        <p class="muted">{{ failure.message }} Satchel has changed nothing. Do not clear this site’s data.</p>
        <div class="actions">
          <button matButton="filled" type="button" (click)="records.load()">Try again</button>
          <button matButton type="button" (click)="reload()">Reload</button>
        </div>
      </section>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    section {
      grid-column: 1 / -1;
      max-width: 28rem;
      margin-inline: auto;
      padding: 15vh 24px 24px;
      --icon-size: 48px;
    }
    app-icon {
      color: var(--mat-sys-error);
    }
    h1 {
      font: var(--mat-sys-title-large);
      font-weight: 600;
    }
  `,
})
export class WhenLoaded {
  protected readonly holdings = inject(Holdings);
  protected readonly records = inject(Records);
  protected readonly content = contentChild.required(TemplateRef);
  protected readonly icon = mdiDatabaseAlertOutline;

  protected reload(): void {
    location.reload();
  }
}
