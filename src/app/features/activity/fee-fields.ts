import { Component, computed, inject, input, untracked } from '@angular/core';
import { FormField, type FieldTree } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { assetFor, assetIn, type TransactionFields } from '@core/activity/fields';
import type { Coin } from '@core/portfolio/valuation';
import { Figures } from '../../data/figures';
import { readAs } from '../../ui/form-rules';
import { PastedUnit } from '../../ui/pasted-unit';
import { CoinPicker } from '../../widgets/coin-picker';
import { currenciesWith, currencyOfUnit } from './currency-choices';

@Component({
  selector: 'app-fee-fields',
  imports: [CoinPicker, FormField, MatInputModule, PastedUnit],
  template: `
    <div class="pair">
      <mat-form-field>
        <mat-label>Fee (optional)</mat-label>
        <input
          matInput
          inputmode="decimal"
          autocomplete="off"
          [formField]="fields().feeAmount"
          [appPastedUnit]="asset()?.symbol ?? ''"
        />
        <mat-hint>{{ reading() }}</mat-hint>
        <mat-error>{{ fields().feeAmount().errors()[0]?.message }}</mat-error>
      </mat-form-field>
      <mat-form-field>
        <mat-label>Fee in</mat-label>
        <select matNativeControl [formField]="fields().fee.unit">
          @for (leg of legCoins(); track leg.unit) {
            <option [value]="leg.unit">{{ leg.symbol }}</option>
          }
          <option value="coin">Other…</option>
          @for (currency of currencies(); track currency) {
            <option [value]="'fiat:' + currency">{{ currency }}</option>
          }
        </select>
      </mat-form-field>
    </div>
    @if (model().fee.unit === 'coin') {
      <app-coin-picker
        label="Fee coin"
        [text]="fields().fee.text"
        [chosen]="asset()?.coin ?? null"
        (picked)="pick($event)"
      />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class FeeFields {
  private readonly locale = inject(Figures).locale;

  readonly fields = input.required<FieldTree<TransactionFields>>();

  protected readonly model = computed(() => this.fields()().value());
  protected readonly asset = computed(() => assetIn(this.model(), 'fee'));
  protected readonly currencies = computed(() => currenciesWith(currencyOfUnit(untracked(this.model).fee.unit)));
  protected readonly legCoins = computed(() =>
    (['main', 'received'] as const).flatMap((unit) => {
      const asset = assetIn(this.model(), unit);
      return asset?.coin || this.model().fee.unit === unit ? { unit, symbol: asset?.symbol ?? '' } : [];
    }),
  );
  protected readonly reading = computed(() => {
    const read = readAs(this.model().feeAmount, this.locale, this.asset()?.symbol ?? '');
    return read && `${read}, paid on top`;
  });

  protected pick(coin: Coin): void {
    this.fields().fee().value.set(assetFor(coin));
  }
}
