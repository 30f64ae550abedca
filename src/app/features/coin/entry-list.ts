import { Component, computed, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import type { Entry } from '@core/ledger/transaction';
import { EntryRow } from '../../widgets/entry-row';

const PAGE = 50;

/** The transactions behind a holding, newest first. */
@Component({
  selector: 'app-entry-list',
  imports: [EntryRow, MatButton, RouterLink],
  template: `
    <ul aria-label="Transactions">
      @for (entry of shown(); track entry.id) {
        <li>
          <a class="row-link" [routerLink]="['/activity', entry.id]">
            <app-entry-row [transaction]="entry.transaction" [coin]="coin()" />
          </a>
        </li>
      }
    </ul>
    <div class="actions">
      <button matButton type="button" routerLink="/activity/new" [queryParams]="{ coin: coin() }">
        Add transaction
      </button>
      @if (entries().length > count()) {
        <button matButton type="button" (click)="showMore()">Show earlier</button>
        <a matButton routerLink="/activity" [queryParams]="{ coin: coin() }">Search them all</a>
      }
    </div>
  `,
  styles: `
    .row-link {
      display: block;
      margin-inline: -8px;
      padding-inline: 8px;
      border-radius: 12px;
      outline-offset: -2px;
      text-decoration: none;
    }
    .row-link:hover {
      background: var(--mat-sys-surface-container-low);
    }
  `,
})
export class EntryList {
  readonly coin = input.required<string>();
  /** Oldest first. */
  readonly entries = input.required<readonly Entry[]>();

  protected readonly count = linkedSignal({ source: this.coin, computation: () => PAGE });
  protected readonly shown = computed(() => this.entries().slice(-this.count()).reverse());

  protected showMore(): void {
    this.count.update((count) => count + PAGE);
  }
}
