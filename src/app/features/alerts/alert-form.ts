import { Component, afterNextRender, computed, inject, resource, signal } from '@angular/core';
import { FormField, form, submit, validate } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { ActivatedRoute } from '@angular/router';
import { mdiClose } from '@mdi/js';
import type { AlertRule } from '@core/alerts/api';
import { distanceOf, holds, readingOf } from '@core/alerts/condition';
import { LIMITS } from '@core/limits';
import { COIN_CURRENCIES } from '@core/money/currencies';
import type { Coin } from '@core/portfolio/valuation';
import { isMarketCoin } from '../../../device/market-api';
import { Alerts } from '../../data/alerts';
import { draftOf } from '../../data/draft';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Prices } from '../../data/prices';
import { Push } from '../../data/push';
import { notSaved } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { numberIn, numberProblem, problem, readAs } from '../../ui/form-rules';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { PriceFields } from '../../ui/price-fields';
import { TitleBar } from '../../ui/title-bar';
import { CoinPicker } from '../../widgets/coin-picker';
import { PushHelp } from './push-help';

@Component({
  selector: 'app-alert-form',
  imports: [
    CoinPicker,
    FormField,
    IconButton,
    MatButton,
    MatInputModule,
    MatSlideToggle,
    PriceFields,
    PushHelp,
    TitleBar,
  ],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './alert-form.html',
})
export class AlertForm {
  private readonly holdings = inject(Holdings);
  private readonly prices = inject(Prices);
  private readonly alerts = inject(Alerts);
  private readonly push = inject(Push);
  private readonly journey = inject(Journey);
  private readonly figures = inject(Figures);
  private readonly locale = this.figures.locale;
  private readonly given = this.holdings.coinWithId(inject(ActivatedRoute).snapshot.paramMap.get('id') ?? '');

  protected readonly closeIcon = mdiClose;
  protected readonly failure = signal('');

  protected readonly model = draftOf(`alert.${this.given?.id ?? ''}`, {
    coin: this.given,
    coinText: this.given?.name ?? '',
    kind: 'above' as AlertRule['kind'],
    threshold: '',
    currency: this.holdings.summary().holding.get(this.given?.id ?? '')?.showIn ?? this.holdings.mainCurrency(),
    repeat: false,
  });
  protected readonly coin = computed(() => {
    const { coin, coinText } = this.model();
    return coin?.name === coinText ? coin : null;
  });
  protected readonly isMove = computed(() => this.model().kind === 'move');
  private readonly threshold = computed(() => numberIn(this.model().threshold, this.locale));
  private readonly coinId = computed(() => this.coin()?.id);
  private readonly check = resource({ params: this.coinId, loader: ({ params }) => this.prices.check(params) });

  protected readonly fields = form(this.model, (path) => {
    validate(path.coinText, () => {
      const id = this.coinId();
      if (!id) return problem('Choose a coin from the list.');
      return isMarketCoin(id) ? null : problem('A custom coin has no market price to follow.');
    });
    validate(path.threshold, ({ value }) => {
      if ((this.threshold()?.length ?? 0) > LIMITS.numberLength) return problem('This has too many digits.');
      return numberProblem(value(), this.locale, this.isMove() ? 'a percentage' : 'a price');
    });
    validate(path.currency, ({ value }) =>
      this.coin() && COIN_CURRENCIES.get(value()) === this.coinId() ? problem('Choose another currency.') : null,
    );
  });

  protected readonly reading = computed(() =>
    readAs(this.model().threshold, this.locale, this.isMove() ? '%' : this.model().currency),
  );

  protected readonly rearmLevel = computed(() => {
    const [threshold, { kind, currency, repeat }] = [this.threshold(), this.model()];
    return repeat && threshold ? this.figures.rearmLevel({ kind, currency, threshold }) : '';
  });

  /** Where the coin stands against what has been typed so far. */
  protected readonly standing = computed(() => {
    const [coin, threshold, { kind, currency }] = [this.coin(), this.threshold(), this.model()];
    if (!coin) return null;
    const reading = readingOf({ coin: coin.id, currency }, this.prices.list());
    if (!reading) {
      const warning = this.check.value() === 'no-price' ? 'No price for this coin, so the alert cannot fire.' : '';
      return { now: `The price in ${currency} is not known here yet.`, warning };
    }
    const age = this.figures.oldAge(reading.at);
    const move =
      reading.change === null
        ? ''
        : `, ${reading.change < 0 ? 'down' : 'up'} ${this.figures.percent(reading.change)} in 24 h`;
    const now = `${age ? `Last seen ${age} at` : 'Now'} ${this.figures.plain.price(reading.price, currency)}${move}.`;
    if (threshold && holds({ kind, threshold }, reading)) {
      return { now, warning: 'This condition already holds, so the alert will fire at the next check.' };
    }
    const distance = threshold ? distanceOf({ kind, threshold }, reading) : null;
    return { now: distance === null ? now : `${now} ${this.figures.percent(distance)} to go.`, warning: '' };
  });

  constructor() {
    afterNextRender(() => (this.coin() ? this.fields.threshold() : this.fields.coinText()).focusBoundControl());
  }

  protected pick(coin: Coin): void {
    this.model.update((fields) => ({ ...fields, coin, coinText: coin.name }));
  }

  protected save(event: Event): void {
    event.preventDefault();
    // Before anything is awaited, while the tap still counts.
    if (this.fields().valid()) void this.push.enable();
    void submit(this.fields, {
      action: () => this.write().catch((error: unknown) => this.failure.set(notSaved(error))),
      onInvalid: (fields) => fields().errorSummary()[0]?.fieldTree().focusBoundControl(),
    });
  }

  protected close(): void {
    this.journey.back(this.given ? ['/coin', this.given.id] : ['/alerts']);
  }

  private async write(): Promise<void> {
    const [coin, threshold, { kind, currency, repeat }] = [this.coin(), this.threshold(), this.model()];
    if (!coin || !threshold) return;
    await this.alerts.add({ coin: coin.id, currency, kind, threshold, repeat }, coin);
    this.close();
  }
}
