import { Component, computed, inject } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { Alerts } from '../../data/alerts';
import { Push } from '../../data/push';
import { Saving } from '../../data/saving';
import { FIELD_DEFAULTS } from '../../ui/field-defaults';

const USUAL_TIME = '08:00';

@Component({
  selector: 'app-daily-summary',
  imports: [MatInputModule, MatSlideToggle],
  providers: [FIELD_DEFAULTS],
  host: { class: 'stack' },
  template: `
    @let state = alerts.state();
    <p class="muted">
      One notification a day with your total and its change. The server only sends a nudge: this device works the
      figures out, and leaves them out while amounts are hidden.
    </p>
    <mat-slide-toggle #toggle [checked]="!!state.summary" (change)="turn(toggle)"
      >Send a daily summary</mat-slide-toggle
    >
    @if (state.summary; as summary) {
      <mat-form-field>
        <mat-label>Time of day</mat-label>
        <input #time matInput type="time" [value]="summary.time" (change)="setTime(time.value)" />
      </mat-form-field>
    }
    @if (isPending()) {
      <p class="warning">Pending. This takes effect once the server has it.</p>
    } @else if (state.summaryRefusal) {
      <p class="failure">Refused. {{ state.summaryRefusal }}</p>
    }
  `,
  styles: `
    mat-form-field {
      width: 11rem;
      margin-top: 4px;
    }
  `,
})
export class DailySummary {
  private readonly push = inject(Push);
  private readonly saving = inject(Saving);

  protected readonly alerts = inject(Alerts);
  protected readonly isPending = computed(() => this.alerts.state().outbox.some(({ about }) => about === 'summary'));

  constructor() {
    void this.push.prepare();
  }

  protected async turn(toggle: MatSlideToggle): Promise<void> {
    if (toggle.checked) void this.push.enable();
    if (!(await this.saving.attempt(this.alerts.setSummary(toggle.checked ? USUAL_TIME : null)))) toggle.toggle();
  }

  protected setTime(time: string): void {
    if (time) void this.saving.attempt(this.alerts.setSummary(time.slice(0, 5)));
  }
}
