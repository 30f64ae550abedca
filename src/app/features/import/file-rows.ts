import { Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { Warning } from '@core/imports/file-result';
import type { SameTrades } from '@core/imports/plan/same-trades';
import type { PlannedFile } from '../../../workers/import/preview';
import { Figures } from '../../data/figures';
import { ImportSession } from './import-session';
import { LongList } from './long-list';
import { rows } from './row-count';

/** Accounts for every row of a file. */
@Component({
  selector: 'app-file-rows',
  imports: [LongList, MatButton],
  host: { class: 'stack' },
  templateUrl: './file-rows.html',
  styles: `
    .tiles {
      margin: 0;
    }
    .wrong {
      color: var(--mat-sys-error);
    }
    summary {
      padding-block: 4px;
      cursor: pointer;
    }
    .line {
      padding-block: 4px;
      font-size: 0.8125rem;
      overflow-wrap: anywhere;
    }
  `,
})
export class FileRows {
  private readonly locale = inject(Figures).locale;

  readonly file = input.required<PlannedFile>();

  protected readonly session = inject(ImportSession);

  protected readonly lists = computed(() => {
    const { problems, warnings, skipped, plan } = this.file();
    const toCheck: Warning[] = [...(plan.shift ? [{ message: this.shiftWords(plan.shift) }] : []), ...warnings];
    toCheck.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
    return [
      { title: 'Rows not understood, and left out', items: problems, tone: 'wrong', isOpen: true },
      { title: 'Worth checking', items: toCheck, tone: 'warning', isOpen: true },
      { title: 'Rows that change no holding', items: skipped, tone: 'muted', isOpen: false },
    ].filter(({ items }) => items.length > 0);
  });

  protected rows(count: number): string {
    return rows(count, this.locale);
  }

  protected doubleWords({ count, otherFile }: SameTrades): string {
    const trades =
      count === 1 ? '1 trade here looks like one' : `${count.toLocaleString(this.locale)} trades here look like some`;
    return `${trades} ${otherFile === null ? 'that you already have from another source' : `in ${otherFile}`}.`;
  }

  private shiftWords(minutes: number): string {
    const hours = (Math.abs(minutes) / 60).toLocaleString(this.locale);
    return `This file puts the rows that you already have ${hours} h ${minutes > 0 ? 'later' : 'earlier'}. They stay as they are; check its time zone.`;
  }
}
