import { Component, ElementRef, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { mdiBellOutline, mdiClose } from '@mdi/js';
import type { AlertRule } from '@core/alerts/api';
import { distanceOf, holds, readingOf } from '@core/alerts/condition';
import type { DeviceAlert } from '@core/alerts/device-alert';
import { isWaiting } from '../../device/alerts/stored-alerts';
import { Alerts } from '../data/alerts';
import { Figures } from '../data/figures';
import { Prices } from '../data/prices';
import { Saving } from '../data/saving';
import { CoinIcon } from '../ui/coin-icon';
import { Icon } from '../ui/icon';
import { IconButton } from '../ui/icon-button';

/** Alerts with how each stands: all of them, or those of one coin. */
@Component({
  selector: 'app-alert-list',
  imports: [CoinIcon, Icon, IconButton, MatButton, RouterLink],
  host: { '[hidden]': 'rows().length === 0' },
  templateUrl: './alert-list.html',
  styles: `
    a {
      text-decoration: none;
    }
    .refusal {
      color: var(--mat-sys-error);
    }
    ul {
      outline: none;
    }
    li {
      margin-inline-end: -8px;
    }
    [matButton] {
      flex: none;
      margin-inline: -8px -12px;
    }
  `,
})
export class AlertList {
  private readonly alerts = inject(Alerts);
  private readonly prices = inject(Prices);
  private readonly figures = inject(Figures);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly saving = inject(Saving);

  readonly coin = input<string>();

  protected readonly icons = { mdiBellOutline, mdiClose };
  protected readonly rows = computed(() =>
    this.alerts
      .all()
      .filter(({ rule }) => (this.coin() ?? rule.coin) === rule.coin)
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
      .map((alert) => ({
        alert,
        title: this.titleOf(alert),
        standing: this.standingOf(alert),
        isPending: isWaiting(this.alerts.state(), alert.id),
        isSpent: !alert.armed && !alert.rule.repeat,
      })),
  );

  protected remove(alert: DeviceAlert): void {
    this.holdFocus();
    void this.saving.attempt(this.alerts.remove(alert), 'Alert removed');
  }

  protected setAgain(alert: DeviceAlert): void {
    this.holdFocus();
    void this.saving.attempt(this.alerts.setAgain(alert));
  }

  /** The button that was pressed is about to go, and would take the keyboard's place with it. */
  private holdFocus(): void {
    this.element.querySelector('ul')?.focus({ preventScroll: true });
  }

  private titleOf({ name, rule: { kind, threshold, currency } }: DeviceAlert): string {
    const { plain } = this.figures;
    const condition =
      kind === 'move'
        ? `moves ${plain.amount(threshold)}% in 24 h`
        : `${kind} ${plain.exactPrice(threshold, currency)}`;
    return this.coin() ? condition.charAt(0).toUpperCase() + condition.slice(1) : `${name} ${condition}`;
  }

  private standingOf({ rule, armed, firedAt }: DeviceAlert): string {
    return [
      armed && this.distanceOf(rule),
      firedAt && `Fired ${this.figures.moment(firedAt)}`,
      rule.repeat && (armed ? 'Repeats' : `Repeats once it is back at ${this.figures.rearmLevel(rule)}`),
      rule.kind === 'move' && rule.currency !== 'USD' && `in ${rule.currency}`,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  private distanceOf(rule: AlertRule): string {
    const reading = readingOf(rule, this.prices.list());
    const distance = reading && distanceOf(rule, reading);
    if (!reading || distance === null) return 'No price yet';
    const age = this.figures.oldAge(reading.at) && ` (${this.figures.oldAge(reading.at)})`;
    if (holds(rule, reading)) return `Reached${age}, and waits for the next check`;
    if (rule.kind === 'move')
      return `Has moved ${this.figures.percent(reading.change ?? 0)}${age}, ${this.figures.percent(distance)} to go`;
    return `${this.figures.percent(distance)} to go from ${this.figures.plain.price(reading.price, rule.currency)}${age}`;
  }
}
