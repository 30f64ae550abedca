import { Service, computed, signal } from '@angular/core';
import { bookOf } from '@core/records/book';
import type { Edit } from '@core/records/record';
import { sampleEdits } from '@core/sample/sample-ledger';
import { SAMPLE_QUOTES } from '@core/sample/sample-market';
import type { Undo } from './records';
import { readTabValue, writeTabValue } from './tab-storage';

const KEY = 'sample';

/** A made-up portfolio to look around in. It lives in this tab's memory and never meets the database. */
@Service()
export class Sample {
  private readonly edits = signal<readonly Edit[] | null>(readTabValue(KEY) ? sampleEdits(Date.now()) : null);

  readonly isOn = computed(() => this.edits() !== null);
  readonly book = computed(() => bookOf(this.edits() ?? []));

  /** Whether a coin's prices are made up just now. */
  hasCoin(id: string): boolean {
    return this.isOn() && SAMPLE_QUOTES.some((quote) => quote.id === id);
  }

  enter(): void {
    writeTabValue(KEY, true);
    this.edits.set(sampleEdits(Date.now()));
  }

  leave(): void {
    writeTabValue(KEY, null);
    this.edits.set(null);
  }

  async save(edits: readonly Edit[]): Promise<Undo> {
    this.edits.update((all) => all && [...all, ...edits]);
    return async () => this.edits.update((all) => all && all.filter((edit) => !edits.includes(edit)));
  }
}
