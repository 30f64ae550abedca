import { Component, computed, inject, input } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import type { FileChoices } from '@core/imports/file-result';
import { LIMITS } from '@core/limits';
import type { PlannedFile } from '../../../workers/import/preview';
import { ImportSession } from './import-session';

const OFFSETS = Array.from({ length: 27 }, (_, index) => index - 12)
  .filter((hours) => hours !== 0)
  .map((hours) => `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`);

interface Menu {
  readonly choice: 'dateOrder' | 'decimalMark' | 'encoding';
  readonly label: string;
  readonly options: readonly (readonly [value: string, label: string])[];
}

const MENUS: readonly Menu[] = [
  {
    choice: 'dateOrder',
    label: 'Dates',
    options: [
      ['dmy', 'Day first'],
      ['mdy', 'Month first'],
      ['ymd', 'Year first'],
    ],
  },
  {
    choice: 'decimalMark',
    label: 'Decimal mark',
    options: [
      ['.', 'Point'],
      [',', 'Comma'],
    ],
  },
  {
    choice: 'encoding',
    label: 'Letters',
    options: [
      ['windows-1252', 'Western European'],
      ['windows-1250', 'Central European'],
      ['windows-1251', 'Cyrillic'],
      ['windows-1253', 'Greek'],
      ['windows-1254', 'Turkish'],
      ['shift_jis', 'Japanese'],
      ['gbk', 'Simplified Chinese'],
      ['big5', 'Traditional Chinese'],
      ['euc-kr', 'Korean'],
    ],
  },
];

/** What was assumed about a file, and the way to change it. */
@Component({
  selector: 'app-file-settings',
  imports: [MatInputModule],
  templateUrl: './file-settings.html',
  styles: `
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr));
      align-items: start;
      gap: 16px 12px;
      padding-top: 8px;
    }
  `,
})
export class FileSettings {
  private readonly session = inject(ImportSession);

  readonly file = input.required<PlannedFile>();

  protected readonly longestName = LIMITS.nameLength;
  protected readonly choices = computed(() => this.session.choicesFor(this.file().name));
  protected readonly zones = computed(() => {
    const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
    return [...new Set(['UTC', own, ...OFFSETS, ...Intl.supportedValuesOf('timeZone'), this.file().zone.name])];
  });
  /** Those that the user has answered, or that a warning is about. */
  protected readonly menus = computed(() =>
    MENUS.filter(({ choice }) => this.choices()[choice] ?? this.file().warnings.some((each) => each.choice === choice)),
  );

  protected choose(choice: keyof FileChoices, value: string | undefined): void {
    this.session.choose(this.file().name, { [choice]: value });
  }
}
