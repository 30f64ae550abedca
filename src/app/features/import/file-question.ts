import { Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import type { FileChoices, Question } from '@core/imports/file-result';
import { Figures } from '../../data/figures';

/** What a file leaves open, asked with an example from it. */
@Component({
  selector: 'app-file-question',
  imports: [MatButton, MatInputModule],
  host: { class: 'card stack' },
  template: `
    @let asked = question();
    @if (asked.kind === 'ticker') {
      <p><b>Which coin is this file about?</b></p>
      <p class="muted">{{ asked.message }}</p>
      <mat-form-field>
        <mat-label>Ticker</mat-label>
        <input #ticker matInput placeholder="BTC" autocapitalize="characters" (keydown.enter)="name(ticker.value)" />
      </mat-form-field>
      <button matButton="tonal" type="button" (click)="name(ticker.value)">Use this ticker</button>
    } @else if (asked.kind !== 'mapping') {
      <p>
        <b>What does {{ asked.example }} mean?</b>
      </p>
      <p class="muted">{{ asked.message }}</p>
      <div class="actions">
        @for (answer of answers(); track $index) {
          <button matButton="tonal" type="button" (click)="answered.emit(answer.choices)">{{ answer.label }}</button>
        }
      </div>
    }
  `,
})
export class FileQuestion {
  private readonly locale = inject(Figures).locale;

  readonly question = input.required<Question>();
  readonly answered = output<FileChoices>();

  protected readonly answers = computed((): { label: string; choices: FileChoices }[] => {
    const question = this.question();
    if (question.kind === 'dateOrder') {
      return question.options.map(({ value, reading }) => ({
        label: new Date(reading).toLocaleDateString(this.locale, { dateStyle: 'long', timeZone: 'UTC' }),
        choices: { dateOrder: value },
      }));
    }
    if (question.kind !== 'decimalMark') return [];
    return question.options.map(({ value, reading }) => ({
      label: `${reading} (decimal ${value === '.' ? 'point' : 'comma'})`,
      choices: { decimalMark: value },
    }));
  });

  protected name(ticker: string): void {
    if (ticker.trim()) this.answered.emit({ ticker: ticker.trim() });
  }
}
