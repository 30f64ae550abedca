import { Component, inject } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { Holdings } from '../../data/holdings';
import { Records } from '../../data/records';
import { Saving } from '../../data/saving';
import { AppStatus } from '../../pwa/app-status';
import { Theme, type ThemeChoice } from '../../pwa/theme';
import { CURRENCY_OPTIONS } from '../../ui/currency-options';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';
import { SourceCredits } from '../../ui/source-credits';
import { TitleBar } from '../../ui/title-bar';
import { MethodChoice } from '../../widgets/method-choice';
import { Exports } from './exports';
import { SyncSection } from './sync/sync-section';
import { YourData } from './your-data';

const THEMES: readonly { choice: ThemeChoice; label: string }[] = [
  { choice: 'system', label: 'As the device' },
  { choice: 'light', label: 'Light' },
  { choice: 'dark', label: 'Dark' },
];

@Component({
  selector: 'app-settings',
  imports: [AppStatus, Exports, MatInputModule, MethodChoice, SourceCredits, SyncSection, TitleBar, YourData],
  providers: [FIELD_DEFAULTS],
  host: { class: 'screen one-column' },
  templateUrl: './settings.html',
  styles: `
    .choices {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 14rem), 1fr));
      gap: 16px;
      padding-top: 12px;
    }
  `,
})
export class Settings {
  private readonly saving = inject(Saving);

  protected readonly records = inject(Records);
  protected readonly holdings = inject(Holdings);
  protected readonly theme = inject(Theme);
  protected readonly currencies = CURRENCY_OPTIONS;
  protected readonly themes = THEMES;

  constructor() {
    // Backups and exports need more than the summary.
    void this.records.load();
  }

  protected async setCurrency(select: HTMLSelectElement): Promise<void> {
    const change = this.records.save([{ kind: 'setting', id: 'currency', data: { value: select.value } }]);
    if (!(await this.saving.attempt(change))) select.value = this.holdings.mainCurrency();
  }

  protected setTheme({ selectedIndex }: HTMLSelectElement): void {
    this.theme.set(THEMES[selectedIndex]?.choice ?? 'system');
  }
}
