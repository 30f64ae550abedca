import { Component, computed, input, untracked } from '@angular/core';
import { FormField, type FieldTree } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { asksForCoin, assetFor, assetIn, hasCashLeg, type TransactionFields } from '@core/activity/fields';
import type { Coin } from '@core/portfolio/valuation';
import { CoinPicker } from '../../widgets/coin-picker';
import { currenciesWith, currencyOfUnit } from './currency-choices';

/** What one leg is in: a coin, or for income and for rows that came so, a currency. */
@Component({
  selector: 'app-asset-field',
  imports: [CoinPicker, FormField, MatInputModule],
  template: `
    @if (offersFiat()) {
      <mat-form-field>
        <mat-label>{{ part() === 'received' ? 'Received as' : 'Paid as' }}</mat-label>
        <select matNativeControl [formField]="asset().unit">
          <option value="coin">A coin</option>
          @for (currency of currencies(); track currency) {
            <option [value]="'fiat:' + currency">{{ currency }}</option>
          }
        </select>
      </mat-form-field>
    }
    @if (isCoin()) {
      <app-coin-picker [label]="label()" [text]="asset().text" [chosen]="coin()" (picked)="pick($event)" />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class AssetField {
  readonly fields = input.required<FieldTree<TransactionFields>>();
  readonly part = input.required<'main' | 'received'>();
  readonly label = input.required<string>();

  private readonly model = computed(() => this.fields()().value());
  private readonly firstCurrency = computed(() => currencyOfUnit(untracked(this.model)[this.part()].unit));

  protected readonly asset = computed(() => this.fields()[this.part()]);
  protected readonly isCoin = computed(() => asksForCoin(this.model(), this.part()));
  protected readonly coin = computed(() => assetIn(this.model(), this.part())?.coin ?? null);
  protected readonly currencies = computed(() => currenciesWith(this.firstCurrency()));
  protected readonly offersFiat = computed(() => {
    const { kind } = this.model();
    return !hasCashLeg(kind) && (kind === 'income' || !this.isCoin() || this.firstCurrency() !== undefined);
  });

  protected pick(coin: Coin): void {
    this.asset()().value.set(assetFor(coin));
  }
}
