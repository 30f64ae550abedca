import { Component, ElementRef, afterNextRender, computed, inject, signal, type WritableSignal } from '@angular/core';
import { FormField, form, submit } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { ActivatedRoute, Router } from '@angular/router';
import { mdiClose } from '@mdi/js';
import { soleEntryOf } from '@core/portfolio/holding-edits';
import type { Coin } from '@core/portfolio/valuation';
import { isSameData } from '@core/records/same-data';
import { randomId } from '../../../device/random-id';
import { Clock } from '../../data/clock';
import { draftOf } from '../../data/draft';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Records, loaded } from '../../data/records';
import { Sample } from '../../data/sample';
import { Saving, notSaved } from '../../data/saving';
import { CURRENCY_OPTIONS } from '../../ui/currency-options';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { numberIn, readAs } from '../../ui/form-rules';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { PastedUnit } from '../../ui/pasted-unit';
import { TitleBar } from '../../ui/title-bar';
import { CoinPicker } from '../../widgets/coin-picker';
import {
  checkFields,
  chosenCoin,
  editsFrom,
  fieldsForCoin,
  fieldsToAdd,
  fieldsToEdit,
  isCustom,
  type HoldingFields,
} from './holding-fields';
import { OriginFields } from './origin-fields';
import { PairCheck } from './pair-check';

/** Adds a holding, or edits the one that the route names. */
@Component({
  selector: 'app-holding-form',
  imports: [
    CoinPicker,
    FormField,
    IconButton,
    MatButton,
    MatInputModule,
    OriginFields,
    PairCheck,
    PastedUnit,
    TitleBar,
  ],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './holding-form.html',
})
export class HoldingForm {
  private readonly holdings = inject(Holdings);
  private readonly clock = inject(Clock);
  private readonly records = inject(Records);
  private readonly saving = inject(Saving);
  private readonly router = inject(Router);
  private readonly figures = inject(Figures);
  private readonly locale = this.figures.locale;
  private readonly route = inject(ActivatedRoute).snapshot;

  private readonly journey = inject(Journey);
  protected readonly sample = inject(Sample);
  protected readonly closeIcon = mdiClose;
  protected readonly currencies = CURRENCY_OPTIONS;
  protected readonly failure = signal('');
  protected readonly edited = this.heldCoin(this.route.paramMap.get('id') ?? '');

  /** New holdings always go to the user's own portfolio. */
  private readonly book = loaded(this.edited ? this.holdings.book : this.records.book);
  /** For an edit it is kept with the draft, whose changes are measured against it. */
  private readonly initial = this.edited
    ? draftOf(`edit.${this.edited.id}.initial`, fieldsToEdit(this.book(), this.edited, this.locale))()
    : fieldsToAdd(
        this.book(),
        this.holdings.coinWithId(this.route.paramMap.get('id') ?? this.route.queryParamMap.get('coin') ?? ''),
      );

  private isDone = false;
  private readonly isSaving = signal(false);

  /** A new holding waits for someone who strayed to another screen. An edit would be out of date by then. */
  protected readonly model: WritableSignal<HoldingFields> = draftOf(
    `${this.edited ? 'edit' : 'add'}.${this.initial.coin?.id ?? ''}`,
    this.initial,
    () => !this.edited && !this.isDone && this.model().amount !== '',
  );
  protected readonly fields = form(this.model, (path) =>
    checkFields(path, this.initial, this.locale, () => this.clock.instant()),
  );
  protected readonly coin = computed(() => chosenCoin(this.model()));
  protected readonly isCustom = computed(() => isCustom(this.coin()));
  protected readonly asksPrice = computed(() => this.isCustom() && !this.book().price.has(this.coin()?.id ?? ''));
  protected readonly hasOrigin = computed(() => !this.edited || soleEntryOf(this.book(), this.edited.id) !== null);
  protected readonly amount = computed(() => numberIn(this.model().amount, this.locale));
  protected readonly amountReading = computed(() =>
    readAs(this.model().amount, this.locale, this.coin()?.symbol ?? ''),
  );
  protected readonly priceReading = computed(() => readAs(this.model().ownPrice, this.locale, this.model().showIn));

  /** What saving will do besides the obvious. */
  protected readonly consequence = computed(() => {
    const coin = this.coin();
    if (!coin) return '';
    const held = this.book().balances.get(coin.id)?.amount;
    const joins = held?.gt(0) ? `This adds to the ${this.figures.amount(held, coin.symbol)} that you hold.` : '';
    if (!this.edited) return joins;
    if (coin.id !== this.edited.id)
      return `The holding and its history move from ${this.edited.name} to ${coin.name}. ${joins}`;
    const isCorrected = !this.hasOrigin() && this.model().amount !== this.initial.amount;
    return isCorrected ? 'Earlier transactions stay as they are. The difference is added as a correction.' : '';
  });

  /** What another device or tab has done to the holding since the form opened. */
  protected readonly news = computed(() => {
    if (!this.edited || this.isSaving()) return '';
    const held = this.book().balances.get(this.edited.id)?.amount;
    if (!held) return 'This holding has just been deleted elsewhere. Saving adds it again.';
    if (isSameData(fieldsToEdit(this.book(), this.edited, this.locale), this.initial)) return '';
    const amount = this.figures.amount(held, this.edited.symbol);
    return `This holding has just been changed elsewhere, and is now ${amount}. Saving puts your changes on top.`;
  });

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterNextRender(() => {
      if (!this.edited) (this.coin() ? this.fields.amount() : this.fields.coinText()).focusBoundControl();
      else nativeElement.querySelector('h1')?.focus();
    });
  }

  protected pick(coin: Coin): void {
    const showIn = this.edited ? undefined : this.book().holding.get(coin.id)?.showIn;
    this.model.update((fields) => ({ ...fields, ...fieldsForCoin(coin), ...(showIn && { showIn }) }));
  }

  protected pickCustom(text: string): void {
    const name = text.trim();
    const renamed = isCustom(this.edited) ? this.edited : null;
    this.pick(
      renamed
        ? { ...renamed, name }
        : { id: `custom:${randomId()}`, name, symbol: name.replace(/\s/g, '').slice(0, 5).toUpperCase() },
    );
  }

  protected save(event: Event): void {
    event.preventDefault();
    void submit(this.fields, {
      action: () =>
        this.write().catch((error: unknown) => {
          this.isSaving.set(false);
          this.failure.set(notSaved(error));
        }),
      onInvalid: (fields) => fields().errorSummary()[0]?.fieldTree().focusBoundControl(),
    });
  }

  protected close(): void {
    this.isDone = true;
    this.journey.back();
  }

  private async write(): Promise<void> {
    this.failure.set('');
    this.isSaving.set(true);
    const form = { fields: this.model(), initial: this.initial, edited: this.edited, locale: this.locale };
    const coin = this.coin();
    if (!this.edited) {
      await this.holdings.changeOwn((book, moment) => editsFrom(form, book, moment));
      this.isDone = true;
      await this.router.navigateByUrl('/', { replaceUrl: true });
      return;
    }
    const undo = await this.holdings.change((book, moment) => editsFrom(form, book, moment));
    this.saving.offerUndo(`${coin?.name} changed`, undo);
    if (coin?.id === this.edited.id) this.journey.back(['/coin', coin.id]);
    else await this.router.navigate(['/coin', coin?.id], { replaceUrl: true });
  }

  private heldCoin(id: string): Coin | null {
    return this.holdings.summary().balances.get(id)?.amount.gt(0) ? this.holdings.coinWithId(id) : null;
  }
}
