import { Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { koinlyCsv } from '@core/exports/koinly-csv';
import { ledgerCsvLines } from '@core/exports/ledger-csv';
import { localDate } from '@core/time/format-time';
import { Records } from '../../data/records';
import { download } from '../../ui/download';

/** It makes Excel read a file as UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

@Component({
  selector: 'app-exports',
  imports: [MatButton],
  host: { class: 'stack' },
  template: `
    <p class="muted">
      Every transaction, for a spreadsheet or a tax tool. The ledger CSV can be imported again, but only a backup also
      holds your own prices, coin names and settings.
    </p>
    <div class="actions">
      <button matButton="tonal" type="button" [disabled]="entries().length === 0" (click)="exportLedger()">
        Ledger CSV
      </button>
      <button matButton type="button" [disabled]="entries().length === 0" (click)="exportForKoinly()">
        Koinly CSV
      </button>
    </div>
  `,
})
export class Exports {
  private readonly records = inject(Records);

  /** None until the whole book is in, which keeps the buttons off. */
  protected readonly entries = computed(() => this.records.book()?.entries ?? []);

  protected exportLedger(): void {
    downloadCsv('ledger', [BYTE_ORDER_MARK, ...ledgerCsvLines(this.entries())]);
  }

  protected exportForKoinly(): void {
    downloadCsv('koinly', koinlyCsv(this.entries()));
  }
}

function downloadCsv(kind: string, lines: string[]): void {
  download(new File(lines, `satchel-${kind}-${localDate(Date.now())}.csv`, { type: 'text/csv' }));
}
