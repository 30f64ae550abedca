import { Component, computed, inject, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { mdiClose } from '@mdi/js';
import type { Mapping, MappingOffer } from '@core/imports/mapping/mapping';
import type { FilePreview } from '../../../workers/import/preview';
import { Figures } from '../../data/figures';
import { IconButton } from '../../ui/icon-button';
import { ColumnMapper } from './column-mapper';
import { FileQuestion } from './file-question';
import { FileRows } from './file-rows';
import { FileSettings } from './file-settings';
import { ImportSession } from './import-session';
import { rows } from './row-count';

@Component({
  selector: 'app-file-card',
  imports: [ColumnMapper, FileQuestion, FileRows, FileSettings, IconButton, MatButton],
  host: { class: 'stack', role: 'group', '[attr.aria-label]': 'file().name' },
  template: `
    @let shown = file();
    <header>
      <div>
        <h2>{{ shown.name }}</h2>
        <p class="muted">{{ summary() }}</p>
      </div>
      <app-icon-button [label]="'Remove ' + shown.name" [icon]="removeIcon" (click)="session.remove(shown.name)" />
    </header>
    @if (shown.status === 'refused') {
      <p class="failure" role="alert">{{ shown.reason }}</p>
    }
    @if (isMapping() && offer(); as offer) {
      <app-column-mapper [offer]="offer" (changed)="tryMapping($event)" (confirmed)="keepMapping(offer, $event)" />
    } @else {
      @if (shown.status === 'question') {
        <app-file-question [question]="shown.question" (answered)="session.choose(shown.name, $event)" />
      } @else if (shown.status === 'read') {
        <app-file-rows [file]="shown" />
        <app-file-settings [file]="shown" />
      }
      @if (offer()) {
        <div class="actions"><button matButton type="button" (click)="isMapping.set(true)">Change columns</button></div>
      }
    }
  `,
  styles: `
    header {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-inline-end: -8px;
      overflow-wrap: anywhere;
    }
    h2 {
      font: var(--mat-sys-title-medium);
      font-weight: 600;
    }
  `,
})
export class FileCard {
  private readonly locale = inject(Figures).locale;

  readonly file = input.required<FilePreview>();

  protected readonly session = inject(ImportSession);
  protected readonly removeIcon = mdiClose;

  /** Kept while the file asks something else, which a wrong column may have caused. */
  protected readonly offer = linkedSignal<FilePreview, MappingOffer | undefined>({
    source: this.file,
    computation: (file, previous) =>
      file.status === 'read' ? file.mapping : (mappingAskedBy(file) ?? previous?.value),
  });
  protected readonly isMapping = linkedSignal<FilePreview, boolean>({
    source: this.file,
    computation: (file, previous) => !!mappingAskedBy(file) || !!previous?.value,
  });

  protected readonly summary = computed(() => {
    const file = this.file();
    if (file.status !== 'read') return file.status === 'refused' ? 'Left out' : 'Needs an answer';
    const months = file.period?.map((date) =>
      new Date(date).toLocaleDateString(this.locale, { month: 'short', year: 'numeric' }),
    );
    return [file.format.name, rows(file.rowCount, this.locale), [...new Set(months)].join(' to ')]
      .filter(Boolean)
      .join(' · ');
  });

  protected tryMapping(mapping: Mapping): void {
    this.session.choose(this.file().name, { mapping });
  }

  protected keepMapping({ signature }: MappingOffer, mapping: Mapping): void {
    this.tryMapping(mapping);
    if (signature) this.session.rememberMapping(signature, mapping);
    this.isMapping.set(false);
  }
}

function mappingAskedBy(file: FilePreview): MappingOffer | undefined {
  return file.status === 'question' && file.question.kind === 'mapping' ? file.question : undefined;
}
