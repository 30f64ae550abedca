import { readingOf, type Reading } from '@core/alerts/condition';
import type { PriceList } from '@core/portfolio/price-list';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { plainText } from '../log';
import type { Step, StoredAlert, Trigger } from '../store/alert-store';
import { PAGE, type AlertContext } from './context';
import type { Courier } from './courier';
import { alertState, isReached, levelOn, parseGauge } from './trigger';
import type { TrustedPrices } from './trusted-prices';

const NAME_LENGTH = 60;

/** Fires the alerts whose threshold was reached, and arms those whose price has gone back. It sends nothing. */
export class AlertCheck {
  constructor(
    private readonly context: AlertContext,
    private readonly prices: TrustedPrices,
    private readonly courier: Courier,
  ) {}

  async run(): Promise<void> {
    const nearest = await this.context.store.alerts.nearest();
    const prices = await this.prices.read(coinsOf(nearest));
    for (const trigger of nearest) {
      const pair = parseGauge(trigger.gauge);
      const reading = readingOf(pair, prices);
      const level = reading && levelOn(trigger.gauge, reading);
      if (!reading || !level || !isReached(trigger, level)) continue;
      await this.advanceAll({ ...trigger, level }, reading, nameOf(pair.coin, prices));
    }
  }

  /** Needs no cursor: an alert that has been advanced, by us or by another check, is no longer among those reached. */
  private async advanceAll(current: Trigger, reading: Reading, name: string): Promise<void> {
    const { store, signal } = this.context;
    while (!signal?.aborted) {
      const alerts = await store.alerts.reached(current, PAGE);
      const taken = await store.alerts.advance(
        await Promise.all(alerts.map((alert) => this.step(alert, reading, name))),
      );
      if (alerts.length < PAGE || taken === 0) return;
      await letOthersRun();
    }
  }

  private async step(from: StoredAlert, { price, change }: Reading, name: string): Promise<Step<StoredAlert>> {
    if (!from.armed) return { from, to: alertState({ ...from, armed: true }) };
    const { device, id, rule } = from;
    const firedAt = this.context.now();
    const content = { kind: 'alert', id, firedAt, rule, name, price: price.toFixed(), change } as const;
    const message = await this.courier.address(device, content);
    return { from, to: alertState({ ...from, armed: false, firedAt }), message };
  }
}

export function coinsOf(triggers: readonly Trigger[]): string[] {
  return [...new Set(triggers.map(({ gauge }) => parseGauge(gauge).coin))];
}

function nameOf(coin: string, prices: PriceList): string {
  return plainText(prices.quotes.get(coin)?.name ?? '', NAME_LENGTH) || coin;
}
