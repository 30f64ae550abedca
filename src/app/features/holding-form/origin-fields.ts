import { Component, computed, inject, input, linkedSignal, untracked } from '@angular/core';
import { FormField, type FieldTree } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { mdiChevronDown } from '@mdi/js';
import { accountsIn } from '@core/activity/filter';
import { Decimal } from '@core/money/decimal';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { loaded } from '../../data/records';
import { FIAT_OPTIONS } from '../../ui/currency-options';
import { numberIn, readAs } from '../../ui/form-rules';
import { Icon } from '../../ui/icon';
import { PriceFields } from '../../ui/price-fields';
import type { HoldingFields } from './holding-fields';

/** The optional part of the form, folded away until it is wanted or holds a mistake. */
@Component({
  selector: 'app-origin-fields',
  imports: [FormField, Icon, MatInputModule, PriceFields],
  templateUrl: './origin-fields.html',
  styleUrl: './origin-fields.scss',
})
export class OriginFields {
  private readonly holdings = inject(Holdings);
  private readonly figures = inject(Figures);

  readonly fields = input.required<FieldTree<HoldingFields>>();
  readonly symbol = input.required<string>();

  protected readonly chevron = mdiChevronDown;
  protected readonly currencies = FIAT_OPTIONS;

  protected readonly isUnfolded = linkedSignal(() => {
    const { paid, account } = this.fields();
    return untracked(() => paid().value() !== '' || account().value() !== '');
  });
  protected readonly isOpen = computed(() => {
    const { paid, date, account } = this.fields();
    return this.isUnfolded() || paid().invalid() || date().invalid() || account().invalid();
  });

  protected readonly reading = computed(() => {
    const { amount, paid, paidIn } = this.fields()().value();
    const { locale, plain } = this.figures;
    const [count, price] = [numberIn(amount, locale), numberIn(paid, locale)];
    const inAll = count && price ? `. In all ${plain.money(new Decimal(count).times(price), paidIn)}` : '';
    return readAs(paid, locale, paidIn) + inAll;
  });

  protected readonly accounts = accountsIn(loaded(this.holdings.book)().entries);
}
