import { Component, computed, inject, signal } from '@angular/core';
import { form, submit, validate } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { ActivatedRoute } from '@angular/router';
import { mdiClose } from '@mdi/js';
import { writeAmount } from '@core/money/read-amount';
import { coinOf } from '@core/portfolio/valuation';
import type { RecordData } from '@core/records/record';
import { Clock } from '../../data/clock';
import { draftOf } from '../../data/draft';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Saving, notSaved } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { numberIn, numberProblem, readAs } from '../../ui/form-rules';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { PriceFields } from '../../ui/price-fields';
import { TitleBar } from '../../ui/title-bar';

@Component({
  selector: 'app-manual-price',
  imports: [IconButton, MatButton, PriceFields, TitleBar],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './manual-price.html',
})
export class ManualPrice {
  private readonly holdings = inject(Holdings);
  private readonly clock = inject(Clock);
  private readonly saving = inject(Saving);
  private readonly journey = inject(Journey);
  private readonly locale = inject(Figures).locale;
  private readonly id = inject(ActivatedRoute).snapshot.paramMap.get('id') ?? '';

  protected readonly closeIcon = mdiClose;
  protected readonly failure = signal('');
  protected readonly coin = computed(() => coinOf(this.id, this.holdings.summary(), this.holdings.prices()));
  protected readonly current = computed(() => this.holdings.summary().price.get(this.id));

  private readonly model = draftOf(`price.${this.id}`, {
    price: writeAmount(this.current()?.amount ?? '', this.locale),
    currency: this.current()?.currency ?? this.holdings.mainCurrency(),
  });
  protected readonly fields = form(this.model, (path) => {
    validate(path.price, ({ value }) => numberProblem(value(), this.locale, 'a price'));
  });
  protected readonly reading = computed(() => readAs(this.model().price, this.locale, this.model().currency));

  protected save(event: Event): void {
    event.preventDefault();
    void submit(this.fields, async () => {
      const amount = numberIn(this.model().price, this.locale) ?? '';
      await this.write({ amount, currency: this.model().currency, at: new Date(this.clock.instant()).toISOString() });
    });
  }

  protected async write(data: RecordData['price'] | null): Promise<void> {
    try {
      const undo = await this.holdings.change(() => [{ kind: 'price', id: this.id, data }]);
      if (!data) this.saving.offerUndo('Your price was removed', undo);
      this.close();
    } catch (error) {
      this.failure.set(notSaved(error));
    }
  }

  protected close(): void {
    this.journey.back(['/coin', this.id]);
  }
}
