import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import { Component, afterRenderEffect, computed, inject, input, model, viewChild } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { Entry } from '@core/ledger/transaction';
import { isSameData } from '@core/records/same-data';
import { EntryRow } from '../../widgets/entry-row';
import { ActivityBookmark, ActivityFilter } from './activity-filter';

/** Under this width, which takes large text, a row has four lines. */
const ROW_REM = matchMedia('(width < 19em)').matches ? 6.5 : 4;
/** Browsers cap an element's height, Firefox at under 18 million pixels. */
const TALLEST_PX = 16_000_000;

/** Only the rows in view are in the page. */
@Component({
  selector: 'app-activity-list',
  imports: [EntryRow, RouterLink, ScrollingModule],
  templateUrl: './activity-list.html',
  styleUrl: './activity-list.scss',
})
export class ActivityList {
  private readonly filter = inject(ActivityFilter);
  private readonly bookmark = inject(ActivityBookmark);
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);

  readonly isSelecting = input.required<boolean>();
  readonly ticked = model.required<ReadonlySet<string>>();

  protected readonly rowHeight = ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);
  protected readonly entries = computed(() => this.filter.matches().slice(0, TALLEST_PX / this.rowHeight));
  protected readonly isCutShort = computed(() => this.entries().length < this.filter.matches().length);

  constructor() {
    afterRenderEffect(() => {
      const [viewport, { scrolled }] = [this.viewport(), this.bookmark];
      const offset = isSameData(scrolled?.filter, this.filter.current()) ? (scrolled?.offset ?? 0) : 0;
      this.bookmark.scrolled = null;
      // The viewport takes its full height only after its own first render.
      requestAnimationFrame(() => viewport.scrollToOffset(offset));
    });
  }

  protected idOf(_index: number, { id }: Entry): string {
    return id;
  }

  protected rememberPlace(): void {
    this.bookmark.scrolled = { filter: this.filter.current(), offset: this.viewport().measureScrollOffset() };
  }

  protected toggle(id: string): void {
    const ticked = new Set(this.ticked());
    if (!ticked.delete(id)) ticked.add(id);
    this.ticked.set(ticked);
  }
}
