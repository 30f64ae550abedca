import { Component, inject, input, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { TransferOffer } from '../../../workers/import/preview';
import { Figures } from '../../data/figures';
import { LongList } from './long-list';

@Component({
  selector: 'app-transfer-offers',
  imports: [LongList, MatButton],
  template: `
    <h2 class="section-title">Moves between your accounts</h2>
    <p class="muted">
      Each ticked withdrawal and its deposit become one transfer, so that what you paid carries over. No balance
      changes.
    </p>
    @if (offers().length > 1) {
      <button matButton type="button" (click)="toggleAll()">{{ unlinked().size ? 'Link all' : 'Link none' }}</button>
    }
    <app-long-list label="Transfers" [items]="offers()">
      <ng-template let-offer>
        <label class="list-row"
          ><input type="checkbox" [checked]="!unlinked().has(offer.id)" (change)="toggle(offer.id)" />
          <div>
            <strong>{{ figures.leg(offer.moved) }} from {{ offer.from }} to {{ offer.to }}</strong>
            Left {{ figures.moment(offer.leftAt) }} · arrived {{ figures.moment(offer.arrivedAt) }} ·
            {{ offer.fee ? 'fee ' + figures.leg(offer.fee) : 'no fee' }}
          </div>
        </label>
      </ng-template>
    </app-long-list>
  `,
})
export class TransferOffers {
  readonly offers = input.required<readonly TransferOffer[]>();
  readonly unlinked = model.required<ReadonlySet<string>>();

  protected readonly figures = inject(Figures);

  protected toggle(id: string): void {
    const ids = new Set(this.unlinked());
    if (!ids.delete(id)) ids.add(id);
    this.unlinked.set(ids);
  }

  protected toggleAll(): void {
    this.unlinked.set(new Set(this.unlinked().size ? [] : this.offers().map(({ id }) => id)));
  }
}
