import { Component, ElementRef, afterNextRender, computed, inject, signal, type WritableSignal } from '@angular/core';
import { FormField, form, submit } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { ActivatedRoute, Router } from '@angular/router';
import { mdiClose, mdiContentCopy, mdiTrashCanOutline } from '@mdi/js';
import { asksForWorth, assetIn, blankFields, fieldsOf, type TransactionFields } from '@core/activity/fields';
import { accountsIn } from '@core/activity/filter';
import { KINDS, KIND_WORDS } from '@core/activity/kind';
import {
  addTransaction,
  copyOf,
  deleteTransactions,
  editTransaction,
  transactionIn,
  unshownLegOf,
  type FilledForm,
} from '@core/activity/saving';
import { otherTotalOf, settle } from '@core/activity/triangle';
import { DEFAULT_CURRENCY, FIAT_CURRENCIES } from '@core/money/currencies';
import { isSameData } from '@core/records/same-data';
import { Clock } from '../../data/clock';
import { draftOf } from '../../data/draft';
import { Figures } from '../../data/figures';
import { Holdings } from '../../data/holdings';
import { Records, loaded } from '../../data/records';
import { Sample } from '../../data/sample';
import { Saving, notSaved } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { readAs } from '../../ui/form-rules';
import { IconButton } from '../../ui/icon-button';
import { Journey } from '../../ui/journey';
import { PastedUnit } from '../../ui/pasted-unit';
import { TitleBar } from '../../ui/title-bar';
import { AssetField } from './asset-field';
import { CornerField } from './corner-field';
import { currenciesWith } from './currency-choices';
import { FeeFields } from './fee-fields';
import { KIND_WORDING } from './kind-wording';
import { PriceSuggestion } from './price-suggestion';
import { ShortfallWarning } from './shortfall-warning';
import { checkTransaction } from './transaction-rules';

/** Adds a transaction, from nothing or from a copy, or edits the one that the route names. */
@Component({
  selector: 'app-transaction-form',
  imports: [
    AssetField,
    CornerField,
    FeeFields,
    FormField,
    IconButton,
    MatButton,
    MatInputModule,
    PastedUnit,
    PriceSuggestion,
    ShortfallWarning,
    TitleBar,
  ],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen task' },
  templateUrl: './transaction-form.html',
  styleUrl: './transaction-form.scss',
})
export class TransactionForm {
  private readonly holdings = inject(Holdings);
  private readonly clock = inject(Clock);
  private readonly saving = inject(Saving);
  private readonly router = inject(Router);
  private readonly journey = inject(Journey);
  private readonly figures = inject(Figures);
  private readonly locale = this.figures.locale;
  private readonly route = inject(ActivatedRoute).snapshot;

  protected readonly sample = inject(Sample);
  protected readonly icons = { mdiClose, mdiContentCopy, mdiTrashCanOutline };
  protected readonly kinds = KINDS.map((kind) => ({ kind, name: KIND_WORDS[kind].name }));
  protected readonly failure = signal('');

  /** Null for a new transaction, which always goes to the user's own portfolio. */
  protected readonly id = this.route.paramMap.get('id');
  protected readonly book = loaded(this.id ? this.holdings.book : inject(Records).book);

  private readonly copied = this.route.queryParamMap.get('copy');
  private readonly preset = this.holdings.coinWithId(this.route.queryParamMap.get('coin') ?? '');
  private readonly draftName = `transaction.${this.id ?? `new.${this.copied ?? this.preset?.id ?? ''}`}`;
  /** Kept with the draft, whose changes are measured against it. */
  private readonly source = draftOf(`${this.draftName}.source`, { source: this.findSource() })().source;
  private readonly initial = this.source?.fields ?? blankFields(this.preset, this.fiatCurrency(), this.clock.instant());
  private isDone = false;
  private readonly isSaving = signal(false);

  protected readonly isMissing = (this.id ?? this.copied) !== null && !this.source;
  /** A new transaction waits for someone who strayed to another screen. An edit would be out of date by then. */
  protected readonly model: WritableSignal<TransactionFields> = draftOf(
    this.draftName,
    this.initial,
    () => !this.source && !this.isDone && this.model().amount !== '',
  );
  protected readonly fields = form(this.model, (path) =>
    checkTransaction(path, this.source?.fields ?? null, this.locale, () => this.clock.instant()),
  );

  private readonly filled = computed<FilledForm>(() => ({
    fields: this.model(),
    source: this.source,
    locale: this.locale,
  }));
  protected readonly transaction = computed(() => transactionIn(this.filled()));
  protected readonly currencies = currenciesWith(this.initial.currency);
  protected readonly showsSeconds = this.initial.time.length > 5;
  protected readonly accounts = accountsIn(this.book().entries);
  protected readonly wording = computed(() => KIND_WORDING[this.model().kind]);
  protected readonly asksForWorth = computed(() => asksForWorth(this.model()));
  protected readonly symbol = computed(() => assetIn(this.model(), 'main')?.symbol ?? '');
  protected readonly receivedSymbol = computed(() => assetIn(this.model(), 'received')?.symbol ?? '');
  protected readonly receivedReading = computed(() =>
    readAs(this.model().receivedAmount, this.locale, this.receivedSymbol()),
  );

  protected readonly worthRemark = computed(() => {
    const model = this.model();
    if (!model.total.trim()) return this.wording().withoutValue;
    const product = model.derived ? null : otherTotalOf(model, this.locale);
    const sum = product && `${this.figures.plain.amount(product)} ${model.currency}`;
    return (
      sum && `Amount × price is ${sum}. The amount and the total are saved as you typed them, and the price is not.`
    );
  });

  protected readonly unshown = computed(() => {
    const unshown = unshownLegOf(this.transaction());
    return unshown && `${this.figures.leg(unshown.leg)} ${unshown.side === 'in' ? 'received' : 'sent'}`;
  });

  /** What another device or tab has done to the transaction since the form opened. */
  protected readonly news = computed(() => {
    if (!this.id || this.isSaving()) return '';
    const stored = this.book().transaction.get(this.id);
    if (!stored) return 'This transaction has just been deleted elsewhere. Saving brings it back.';
    if (isSameData(stored, this.source?.transaction)) return '';
    return 'This transaction has just been changed elsewhere. Close it to see how, or save to put your changes on top.';
  });

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterNextRender(() => nativeElement.querySelector('h1')?.focus());
  }

  /** The fee follows the total's currency until one is entered. */
  protected followCurrency(currency: string): void {
    const { feeAmount, fee } = this.model();
    if (!feeAmount && fee.unit.startsWith('fiat:')) this.fields.fee.unit().value.set(`fiat:${currency}`);
  }

  protected save(event: Event): void {
    event.preventDefault();
    if (this.isDone) return;
    this.model.update((model) => settle(model, this.locale));
    void submit(this.fields, {
      action: () =>
        this.write().catch((error: unknown) => {
          this.isSaving.set(false);
          this.failure.set(notSaved(error));
        }),
      onInvalid: (fields) => fields().errorSummary()[0]?.fieldTree().focusBoundControl(),
    });
  }

  protected duplicate(): void {
    void this.router.navigate(['/activity/new'], { queryParams: { copy: this.id }, replaceUrl: true });
  }

  protected async remove(id: string): Promise<void> {
    if (this.isDone) return;
    this.isDone = true;
    this.isSaving.set(true);
    const change = this.holdings.change(() => deleteTransactions([{ id }]));
    if (await this.saving.attempt(change, 'Transaction deleted')) return this.close();
    this.isDone = false;
    this.isSaving.set(false);
  }

  protected close(): void {
    this.isDone = true;
    this.journey.back(['/activity']);
  }

  private async write(): Promise<void> {
    this.failure.set('');
    this.isSaving.set(true);
    const { id } = this;
    if (id === null) {
      const undo = await this.holdings.changeOwn((book, moment) => addTransaction(book, this.filled(), moment));
      this.saving.offerUndo('Transaction added', undo);
    } else {
      const edits = editTransaction(this.book(), id, this.filled());
      if (edits.length) this.saving.offerUndo('Transaction changed', await this.holdings.change(() => edits));
    }
    this.close();
  }

  private findSource(): FilledForm['source'] {
    const stored = this.holdings.book()?.transaction.get(this.id ?? this.copied ?? '');
    if (!stored) return null;
    const transaction = this.id ? stored : copyOf(stored, this.clock.instant());
    const nameOf = (coin: string): string | undefined => this.holdings.coinWithId(coin)?.name;
    const fields = fieldsOf(transaction, { locale: this.locale, currency: this.fiatCurrency(), nameOf });
    return { transaction, fields: this.id ? fields : { ...fields, time: fields.time.slice(0, 5) } };
  }

  private fiatCurrency(): string {
    const main = this.holdings.mainCurrency();
    return FIAT_CURRENCIES.includes(main) ? main : DEFAULT_CURRENCY;
  }
}
