import type { Alert, AlertBody, AlertRule } from '@core/alerts/api';
import { LIMITS } from '@core/limits';
import { COIN_CURRENCIES } from '@core/money/currencies';
import { Decimal } from '@core/money/decimal';
import { isDeepStrictEqual } from 'node:util';
import { ApiError } from '../http/errors';
import type { MarketServices } from '../market/market';
import type { StoredAlert } from '../store/alert-store';
import { coinsOf } from './check';
import type { AlertContext } from './context';
import type { Courier } from './courier';
import { alertState } from './trigger';

/** Watched coins outside the snapshot cost calls at every check. This many leave most of the budget to visitors. */
export const MOST_LONG_TAIL_COINS = 500;
const TRIES = 5;

export function toAlert({ id, rule, firedAt, armed }: StoredAlert): Alert {
  return { id, ...rule, firedAt: firedAt === null ? null : new Date(firedAt).toISOString(), armed };
}

/** Stores and removes a device's alerts. Doing either twice is the same as doing it once. */
export class AlertRegistry {
  constructor(
    private readonly context: AlertContext,
    private readonly market: Pick<MarketServices, 'top' | 'quoter'>,
    private readonly courier: Courier,
    private readonly admit: (device: string) => Promise<void>,
  ) {}

  async put(device: string, id: string, { firedAt: remembered, ...rule }: AlertBody): Promise<Alert> {
    const { alerts } = this.context.store;
    const firedAt = remembered ? Date.parse(remembered) : null;
    const wanted = alertState({ device, id, rule, firedAt, armed: firedAt === null });
    // A check or another request may change the alert between our reading and our writing.
    for (let tries = 0; tries < TRIES; tries++) {
      const old = await alerts.get(device, id);
      const isSame = old !== undefined && isSameRule(old.rule, rule);
      if (isSame && (firedAt ?? -Infinity) <= (old.firedAt ?? -Infinity)) return toAlert(old);
      if (!isSame) await this.vet(rule);
      await this.admit(device);
      if (old && !isSame) await this.courier.withdraw(device, id);
      if (await this.write(old, wanted)) return toAlert(wanted);
    }
    throw new ApiError(503, 'busy', 'The alert is being changed by another request. Try again.');
  }

  /** Gives the alert as it last stood, so that a device which takes the removal back knows whether it had fired. */
  async remove(device: string, id: string): Promise<Alert | undefined> {
    const alert = await this.context.store.alerts.get(device, id);
    await this.context.store.alerts.remove(device, id);
    await this.courier.withdraw(device, id);
    return alert && toAlert(alert);
  }

  private async write(from: StoredAlert | undefined, to: StoredAlert): Promise<boolean> {
    const { alerts } = this.context.store;
    if (from) return (await alerts.advance([{ from, to }])) > 0;
    const result = await alerts.add(to, LIMITS.alertsPerDevice);
    if (result !== 'full') return result === 'added';
    throw new ApiError(409, 'too-many-alerts', `A device may have at most ${LIMITS.alertsPerDevice} alerts.`);
  }

  private async vet({ coin, currency }: AlertRule): Promise<void> {
    if (COIN_CURRENCIES.get(currency) === coin) {
      throw new ApiError(
        400,
        'same-currency',
        `The price of ${coin} in ${currency} is always 1. Choose another currency.`,
      );
    }
    const { missing, unchecked } = await this.market.quoter.quotes([coin]);
    if (missing.length > unchecked.length) {
      throw new ApiError(400, 'unknown-coin', `No price source knows a price for the coin "${coin}".`);
    }
    const top = new Set((await this.market.top.coins()).map(({ id }) => id));
    if (top.has(coin)) return;
    const watched = coinsOf(await this.context.store.alerts.nearest()).filter((id) => !top.has(id));
    if (watched.length >= MOST_LONG_TAIL_COINS && !watched.includes(coin)) {
      const limit = `This server watches at most ${MOST_LONG_TAIL_COINS} coins outside the top 250.`;
      throw new ApiError(409, 'too-many-coins', limit);
    }
  }
}

function isSameRule(a: AlertRule, b: AlertRule): boolean {
  return (
    new Decimal(a.threshold).eq(b.threshold) && isDeepStrictEqual({ ...a, threshold: '' }, { ...b, threshold: '' })
  );
}
