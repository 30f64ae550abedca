import { Component, computed, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { countByImport } from '@core/imports/plan/undo-import';
import { transactions } from '@core/portfolio/count-words';
import { BulkChanges } from '../../data/bulk-changes';
import { Figures } from '../../data/figures';
import { Records, loaded } from '../../data/records';
import { Saving } from '../../data/saving';
import { Confirmation } from '../../ui/confirmation';

interface PastImport {
  readonly id: string;
  readonly at: string;
  readonly name: string;
  readonly size: string;
}

@Component({
  selector: 'app-past-imports',
  imports: [MatButton],
  template: `
    @if (imports().length) {
      <h2 id="past-imports" class="section-title">Past imports</h2>
      <ul aria-labelledby="past-imports">
        @for (past of imports(); track past.id) {
          <li class="list-row">
            <div>
              <strong>{{ past.name }}</strong> {{ past.at && figures.moment(past.at) + ' · ' }}{{ past.size }}
            </div>
            <button matButton type="button" [disabled]="undoing() !== null" (click)="undo(past)">
              {{ undoing() === past.id ? 'Undoing…' : 'Undo' }}
              <span class="unseen">the import of {{ past.name }}</span>
            </button>
          </li>
        }
      </ul>
    }
  `,
})
export class PastImports {
  private readonly book = loaded(inject(Records).book);
  private readonly bulk = inject(BulkChanges);
  private readonly saving = inject(Saving);
  private readonly confirmation = inject(Confirmation);

  protected readonly figures = inject(Figures);
  protected readonly undoing = signal<string | null>(null);
  protected readonly imports = computed<PastImport[]>(() => {
    const counts = countByImport(this.book());
    const named = this.book().import;
    // An import that one device undid can still have rows that another had edited or linked.
    return [...new Set([...named.keys(), ...counts.keys()])]
      .map((id) => ({
        id,
        at: named.get(id)?.at ?? '',
        name: named.get(id)?.files.join(', ') ?? 'A partly undone import',
        size: transactions(counts.get(id) ?? 0, this.figures.locale),
      }))
      .sort((a, b) => b.at.localeCompare(a.at));
  });

  protected async undo({ id, name, size }: PastImport): Promise<void> {
    const isSure = await this.confirmation.ask({
      title: 'Undo this import?',
      message: `This removes ${size} that came from ${name}, with any edits you made to them.`,
      action: 'Undo import',
    });
    if (!isSure) return;
    this.undoing.set(id);
    await this.saving.attempt(this.bulk.undoImport(id), 'Import undone');
    this.undoing.set(null);
  }
}
