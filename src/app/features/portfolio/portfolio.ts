import { Component, computed, inject, linkedSignal } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Holdings } from '../../data/holdings';
import { Journey } from '../../ui/journey';
import { wideScreen } from '../../ui/wide-screen';
import { WhenLoaded } from '../../widgets/when-loaded';
import { PortfolioList } from './portfolio-list';
import { Welcome } from './welcome';

/** The list and its child route: side by side where they fit, and otherwise one at a time. */
@Component({
  selector: 'app-portfolio',
  imports: [PortfolioList, RouterOutlet, Welcome, WhenLoaded],
  host: { '[class.split]': 'isSplit()' },
  template: `
    <app-when-loaded needs="summary">
      <ng-template>
        @if (hasHoldings() && (isHome() || isSplit())) {
          <app-portfolio-list [selected]="selected()" [canAdd]="!isAdding()" [(scrolledTo)]="scrolledTo" />
        } @else if (isHome()) {
          <app-welcome />
        }
        @if (isSplit() || !isHome()) {
          <div class="detail"><router-outlet /></div>
        }
      </ng-template>
    </app-when-loaded>
  `,
  styles: `
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      height: 100%;
    }
    :host(.split) {
      grid-template-columns: clamp(24rem, 38%, 30rem) minmax(0, 1fr);
    }
    :host(.split) .detail {
      border-inline-start: 1px solid var(--mat-sys-outline-variant);
    }
    :host(:not(.split)) .detail {
      justify-self: center;
      width: min(100%, 40rem);
    }
  `,
})
export class Portfolio {
  private readonly holdings = inject(Holdings);
  private readonly path = inject(Journey).path;
  private readonly isWide = wideScreen();

  /** Adding a holding leads back to the top, where the new total is. */
  protected readonly scrolledTo = linkedSignal({ source: () => this.isAdding(), computation: () => 0 });
  protected readonly hasHoldings = computed(() => this.holdings.valuation().holdings.length > 0);
  protected readonly isHome = computed(() => this.path() === '/');
  protected readonly isAdding = computed(() => this.path() === '/add');
  protected readonly isSplit = computed(() => this.isWide() && this.hasHoldings());
  protected readonly selected = computed(() => {
    if (!this.isSplit()) return null;
    const [, id] = /^\/coin\/([^/]+)/.exec(this.path()) ?? [];
    return this.isHome() ? (this.holdings.inOrder()[0]?.coin.id ?? null) : decodeURIComponent(id ?? '');
  });
}
