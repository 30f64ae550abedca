import * as z from 'zod/mini';
import { LIMITS } from '../limits';
import { instant, marketCoinId } from '../market/api';
import { COIN_CURRENCIES, FIAT_CURRENCIES } from '../money/currencies';

export const alertRuleSchema = z.object({
  coin: marketCoinId,
  currency: z.enum([...FIAT_CURRENCIES, ...COIN_CURRENCIES.keys()]),
  kind: z.enum(['above', 'below', 'move']),
  /** A price in `currency`, or for a move the percentage in 24 hours, either way. */
  threshold: z
    .string()
    .check(
      z.maxLength(LIMITS.numberLength),
      z.regex(/^(?=.*[1-9])\d+(\.\d+)?$/, 'expected a number above zero, written like "70000" or "0.5"'),
    ),
  repeat: z._default(z.boolean(), false),
});
export type AlertRule = z.infer<typeof alertRuleSchema>;

/** `firedAt` is for a device that remembers a firing which the server has lost: the alert is stored as having fired. */
export const alertBodySchema = z.extend(alertRuleSchema, { firedAt: z.optional(z.nullable(instant)) });
export type AlertBody = z.infer<typeof alertBodySchema>;

export const alertSchema = z.extend(alertRuleSchema, {
  id: z.string(),
  firedAt: z.nullable(instant),
  /** False once it has fired, until a repeating one has seen the price go back. */
  armed: z.boolean(),
});
export type Alert = z.infer<typeof alertSchema>;

/** The answer to a change. Removing an alert that was there gives it as it last stood. */
export const changeResultSchema = z.object({ removed: z.optional(alertSchema) });
export type ChangeResult = z.infer<typeof changeResultSchema>;

export const summarySchema = z.object({
  /** HH:MM on the clocks of `timeZone`, an IANA name. */
  time: z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/)),
  timeZone: z.string().check(z.maxLength(64)),
});
export type Summary = z.infer<typeof summarySchema>;

export const deviceBodySchema = z.object({
  subscription: z.object({ endpoint: z.string(), keys: z.object({ p256dh: z.string(), auth: z.string() }) }),
  /** How to write the numbers in this device's notifications. */
  locale: z.optional(z.string().check(z.maxLength(64))),
});
export type DeviceBody = z.infer<typeof deviceBodySchema>;

/** All that the server holds for a device. An unknown device gets the same, empty. */
export const deviceStateSchema = z.object({
  alerts: z.array(alertSchema),
  /** `gone` when the push service has ended it, or it was made for other keys: the device must subscribe anew. */
  subscription: z.nullable(z.object({ endpoint: z.string(), gone: z.boolean() })),
  summary: z.nullable(summarySchema),
});
export type DeviceState = z.infer<typeof deviceStateSchema>;

export const pushKeySchema = z.object({ publicKey: z.string() });

/** Accepted means queued by the push service, not yet shown. `status` is its answer, or null when it gave none. */
export const testResultSchema = z.object({
  accepted: z.boolean(),
  status: z.nullable(z.number()),
  message: z.string(),
});
export type TestResult = z.infer<typeof testResultSchema>;

/** What a push is about. It travels as `notification.data.satchel`. */
export const pushSubjectSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('alert'), id: z.string(), firedAt: instant }),
  z.object({ kind: z.literal('summary') }),
  z.object({ kind: z.literal('test') }),
]);
export type PushSubject = z.infer<typeof pushSubjectSchema>;
