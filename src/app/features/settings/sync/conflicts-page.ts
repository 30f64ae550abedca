import { Component, ElementRef, computed, inject, signal, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiArrowLeft } from '@mdi/js';
import type { Edit } from '@core/records/record';
import { conflictsIn, keepCurrent, takeLost, type Conflict } from '@core/sync/conflict-choices';
import { Figures } from '../../../data/figures';
import { Records, loaded } from '../../../data/records';
import { Sample } from '../../../data/sample';
import { Saving } from '../../../data/saving';
import { IconButton } from '../../../ui/icon-button';
import { Journey } from '../../../ui/journey';
import { TitleBar } from '../../../ui/title-bar';
import { ConflictCard } from './conflict-card';

const PAGE = 20;

@Component({
  selector: 'app-conflicts-page',
  imports: [ConflictCard, IconButton, MatButton, RouterLink, TitleBar],
  host: { class: 'screen one-column' },
  templateUrl: './conflicts-page.html',
  styles: `
    li {
      padding-block: 10px;
      outline: none;
    }
  `,
})
export class ConflictsPage {
  private readonly records = inject(Records);
  private readonly saving = inject(Saving);
  private readonly locale = inject(Figures).locale;
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  private readonly book = loaded(this.records.book);
  private readonly table = computed(() => this.book().conflict);

  protected readonly journey = inject(Journey);
  protected readonly sample = inject(Sample);
  protected readonly backIcon = mdiArrowLeft;
  protected readonly conflicts = computed(() => conflictsIn({ conflict: this.table() }));
  protected readonly limit = signal(PAGE);

  protected keep(conflicts: readonly Conflict[], row?: HTMLElement): Promise<void> {
    return this.settle(keepCurrent(conflicts), row ? 'Kept the current version' : 'Kept the current versions', row);
  }

  protected take(conflicts: readonly Conflict[], row?: HTMLElement): Promise<void> {
    return this.settle(takeLost(conflicts), row ? 'Used the other version' : 'Used the other versions', row);
  }

  protected showMore(): void {
    this.limit.update((limit) => limit + PAGE);
  }

  protected count(count: number): string {
    return count.toLocaleString(this.locale);
  }

  private async settle(edits: readonly Edit[], done: string, row?: HTMLElement): Promise<void> {
    // Someone using the keyboard carries on from the next one.
    const next = (row?.nextElementSibling as HTMLElement | null) ?? this.heading().nativeElement;
    if (await this.saving.attempt(this.records.save(edits), done)) next.focus({ preventScroll: true });
  }
}
