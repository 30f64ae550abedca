// Turns every kind of alert into one thing that a database can index: a level on a gauge.
import type { AlertRule } from '@core/alerts/api';
import { rearmLevelOf, type Reading } from '@core/alerts/condition';
import { Decimal } from '@core/money/decimal';
import { randomUUID } from 'node:crypto';
import type { StoredAlert, Trigger } from '../store/alert-store';

/** Text that sorts as the number does, with every digit: the length of the whole part comes first. */
export function levelOf(value: Decimal): string {
  const digits = value.toFixed();
  const wholeLength = digits.includes('.') ? digits.indexOf('.') : digits.length;
  return `${String(wholeLength).padStart(3, '0')}:${digits}`;
}

export function parseGauge(gauge: string): { coin: string; currency: string; measure: string } {
  const [coin = '', currency = '', measure = ''] = gauge.split(' ');
  return { coin, currency, measure };
}

/** Where a gauge stands. Null for a move that is not known. */
export function levelOn(gauge: string, { price, change }: Reading): string | null {
  if (parseGauge(gauge).measure === 'price') return levelOf(price);
  return change === null ? null : levelOf(new Decimal(change).abs());
}

export function isReached({ direction, level }: Trigger, current: string): boolean {
  return direction === 'rise' ? current >= level : current <= level;
}

function triggerOf({ coin, currency, kind, threshold, repeat }: AlertRule, armed: boolean): Trigger | null {
  if (!armed && !repeat) return null;
  const firesOnRise = kind !== 'below';
  return {
    gauge: `${coin} ${currency} ${kind === 'move' ? 'move' : 'price'}`,
    direction: firesOnRise === armed ? 'rise' : 'fall',
    level: levelOf(armed ? new Decimal(threshold) : rearmLevelOf({ kind, threshold })),
  };
}

/** Completes a new state of an alert with its own turn, and with what it waits for next. */
export function alertState({ device, id, rule, firedAt, armed }: Omit<StoredAlert, 'turn' | 'trigger'>): StoredAlert {
  return { device, id, rule, firedAt, armed, turn: randomUUID(), trigger: triggerOf(rule, armed) };
}
