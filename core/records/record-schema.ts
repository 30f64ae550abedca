import * as z from 'zod/mini';
import { coinId, currencyCode, label, transactionSchema } from '../ledger/transaction';
import { instant } from '../market/api';
import { positiveDecimalString } from '../money/decimal';
import type { RecordData, RecordKind } from './record';

// Loose objects keep the fields that a later version added.
const editSchema = z.looseObject({ kind: label, id: coinId, data: z.nullable(z.looseObject({})) });

const dataSchemas: { [Kind in RecordKind]: z.ZodMiniType<RecordData[Kind]> } = {
  transaction: transactionSchema,
  holding: z.looseObject({ showIn: z.optional(currencyCode) }),
  coin: z.looseObject({ symbol: label, name: label }),
  price: z.looseObject({ amount: positiveDecimalString, currency: currencyCode, at: instant }),
  watch: z.looseObject({ symbol: label, name: label }),
  setting: z.looseObject({ value: z.string() }),
  import: z.looseObject({ at: instant, files: z.array(label) }),
  undone: z.looseObject({ ids: z.array(label) }),
  conflict: z.looseObject({ lost: editSchema }),
};

const envelopeSchema = z.looseObject({
  ...editSchema.shape,
  counter: z.int().check(z.positive()),
  change: label,
  replaces: z.nullable(label),
  earlier: z.optional(z.array(label)),
});

/** The path of the first field that is wrong, or null for a sound record. Kinds from a later version pass unread. */
export function faultIn(record: unknown): string | null {
  const envelope = envelopeSchema.safeParse(record);
  if (!envelope.success) return envelope.error.issues[0]?.path.join('.') || 'record';
  const { kind, data } = envelope.data;
  if (data === null || !Object.hasOwn(dataSchemas, kind)) return null;
  return dataSchemas[kind as RecordKind].safeParse(data).error?.issues[0]?.path.join('.') ?? null;
}
