import { NgTemplateOutlet } from '@angular/common';
import { Component, TemplateRef, computed, contentChild, effect, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { mdiDatabaseAlertOutline } from '@mdi/js';
import { Holdings } from '../data/holdings';
import { Records } from '../data/records';
import { afterPaint } from '../ui/after-paint';
import { Icon } from '../ui/icon';

/** Shows its template once the holdings have been read, so that a failed read never looks like having none. */
@Component({
  selector: 'app-when-loaded',
  imports: [Icon, MatButton, NgTemplateOutlet],
  template: `
    @if (isReady()) {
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
    } @else {
      <p class="waiting muted">Reading your transactions…</p>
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
    .waiting {
      grid-column: 1 / -1;
      padding: 15vh 24px 24px;
      text-align: center;
      /* Only a large ledger takes long enough to need a word. */
      animation: withheld 0.4s step-end;
    }
    @keyframes withheld {
      from {
        visibility: hidden;
      }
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
  private readonly holdings = inject(Holdings);

  /** The summary is there at once, however large the ledger, but has no transactions. */
  readonly needs = input<'summary' | 'book'>('book');

  protected readonly records = inject(Records);
  protected readonly content = contentChild.required(TemplateRef);
  protected readonly icon = mdiDatabaseAlertOutline;

  protected readonly isReady = computed(
    () => this.holdings.isLoaded() && (this.needs() === 'summary' || this.records.book() !== null),
  );

  constructor() {
    effect(() => {
      const load = (): void => void this.records.load();
      if (this.needs() === 'book') load();
      // Only after the paint, so that the ledger does not hold up the total.
      else if (this.isReady()) void afterPaint().then(load);
    });
  }

  protected reload(): void {
    location.reload();
  }
}
