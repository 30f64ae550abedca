import { Component, computed, input, linkedSignal, output, untracked } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TRADED_FIAT } from '@core/imports/assets';
import { FIELDS, gapIn, MEANINGS } from '@core/imports/mapping/mapping';
import type { Field, Mapping, MappingOffer, Meaning } from '@core/imports/mapping/mapping';

const MEANING_WORDS: Readonly<Record<Meaning, string>> = {
  buy: 'Purchase',
  sell: 'Sale',
  trade: 'Trade',
  deposit: 'Deposit',
  withdrawal: 'Withdrawal',
  income: 'Income',
  spend: 'Spending',
  skip: 'Changes no holding',
};

/** Lets the user say what each column of an unknown table holds, starting from a guess. */
@Component({
  selector: 'app-column-mapper',
  imports: [MatButton, MatInputModule],
  host: { class: 'stack' },
  templateUrl: './column-mapper.html',
  styles: `
    .fields {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
      align-items: start;
      gap: 16px 12px;
      padding-top: 8px;
    }
    mat-hint {
      overflow-wrap: anywhere;
    }
  `,
})
export class ColumnMapper {
  readonly offer = input.required<MappingOffer>();
  /** The type column has changed, and `offer` should come again with its words. */
  readonly changed = output<Mapping>();
  readonly confirmed = output<Mapping>();

  protected readonly fields = Object.entries(FIELDS);
  protected readonly meanings = MEANINGS.map((meaning) => [meaning, MEANING_WORDS[meaning]]);
  protected readonly currencies = [...TRADED_FIAT].sort();

  /** A later offer must not take back what the user has chosen meanwhile. */
  protected readonly mapping = linkedSignal(() => untracked(this.offer).mapping);
  protected readonly gap = computed(() => gapIn(this.mapping()));
  protected readonly columns = computed(() =>
    this.offer().names.map((name, place) => ({
      name: name || `Column ${place + 1}`,
      field: Object.entries(this.mapping().columns).find(([, at]) => at === place)?.[0],
      examples: this.offer()
        .sample.flatMap((cells) => cells[place]?.slice(0, 30) || [])
        .slice(0, 3)
        .join(' · '),
    })),
  );
  protected readonly words = computed(() =>
    this.offer().typeWords.map(({ word, meaning }) => ({ word, meaning: this.chosenFor(word) ?? meaning })),
  );
  protected readonly needsCurrency = computed(() => {
    const { price, total, fee, currency } = this.mapping().columns;
    return currency === undefined && (price ?? total ?? fee) !== undefined;
  });

  protected setField(place: number, field: string): void {
    const before = this.mapping();
    const columns: Partial<Record<Field, number>> = Object.fromEntries(
      Object.entries(before.columns).filter(([, at]) => at !== place),
    );
    if (field) columns[field as Field] = place;
    this.mapping.set({ ...before, columns });
    if (columns.type !== before.columns.type) this.changed.emit(this.mapping());
  }

  protected setMeaning(word: string, meaning: string): void {
    this.mapping.update((mapping) => ({
      ...mapping,
      types: { ...mapping.types, [word.toLowerCase()]: meaning as Meaning },
    }));
  }

  protected setCurrency(currency: string): void {
    this.mapping.update((mapping) => ({ ...mapping, currency: currency || undefined }));
  }

  private chosenFor(word: string): Meaning | undefined {
    return new Map(Object.entries(this.mapping().types ?? {})).get(word.toLowerCase());
  }
}
