// The vault routes, all under /api/v1/vault/:id and with the vault's token as Bearer. See docs/sync.md.
import * as z from 'zod/mini';
import { instant } from '../market/api';

/** What fits in a request of `LIMITS.batchRequestBytes` once it is base64url. */
export const MAX_BATCH_BYTES = 191_000;
/** A page stops at whichever it reaches first, but holds at least one batch. */
export const PAGE = { batches: 200, bytes: 1_000_000 } as const;

/** 16 bytes as base64url: a vault's id, an epoch, or the start of a batch's SHA-256. */
export const tagSchema = z.string().check(z.regex(/^[\w-]{22}$/));
const count = z.int().check(z.nonnegative());
const batchSchema = z.string().check(z.regex(/^[\w-]+$/));

/** Where a log ends. A write names it, and is refused with `behind` unless the log still ends there. */
export const logEndSchema = z.object({
  /** Random, and new whenever the vault is made anew. */
  epoch: tagSchema,
  /** The number of the last batch. They count from 1. */
  head: count,
  /** Of the last batch. The epoch stands in while there is none. */
  digest: tagSchema,
});
export type LogEnd = z.infer<typeof logEndSchema>;

/** The answer to `PUT /`, which makes the vault if there is none. */
export const vaultSchema = z.object({
  ...logEndSchema.shape,
  /** The number of the oldest batch that is kept: 1 until the log is trimmed. */
  first: count,
  bytes: count,
  maxBytes: count,
  /** When it goes, unless a device syncs before. */
  expiresAt: instant,
});
export type Vault = z.infer<typeof vaultSchema>;

/** The answer to `GET /batches?after=N`. Its batches are numbered on from N + 1, or from `first` if that is later. */
export const pageSchema = z.object({ ...vaultSchema.shape, batches: z.array(batchSchema) });
export type Page = z.infer<typeof pageSchema>;

/** The body of `POST /batches`, which appends `batch` as number `head` + 1. */
export const appendSchema = z.object({ ...logEndSchema.shape, batch: batchSchema });

/** The body of `POST /trim`, which drops the batches before `first`. */
export const trimSchema = z.object({ ...logEndSchema.shape, first: count });

/** Why a vault was given up, as `DELETE /?reason=`. From then on it answers 410 with the code `vault-<reason>`. */
export const endingSchema = z.enum(['erased', 'moved']);
export type Ending = z.infer<typeof endingSchema>;

/** The error codes that devices act on, with their statuses. */
export const VAULT_ERRORS = {
  'sync-off': 403,
  'unknown-vault': 404,
  behind: 409,
  'vault-erased': 410,
  'vault-moved': 410,
  'too-many-vaults': 429,
  'vault-full': 507,
  'store-full': 507,
} as const;
export type VaultErrorCode = keyof typeof VAULT_ERRORS;
