/** What a column can hold, with its label. A table has either `amount`, or amounts received and sent. */
export const FIELDS = {
  date: 'Date',
  time: 'Time',
  type: 'Type',
  asset: 'Coin or pair',
  amount: 'Amount',
  price: 'Price per coin',
  total: 'Total',
  currency: 'Currency of price or total',
  inAmount: 'Amount received',
  inAsset: 'Asset received',
  outAmount: 'Amount sent',
  outAsset: 'Asset sent',
  fee: 'Fee',
  feeAsset: 'Asset of fee',
  account: 'Account',
  note: 'Note',
} as const;
export type Field = keyof typeof FIELDS;

export const MEANINGS = ['buy', 'sell', 'trade', 'deposit', 'withdrawal', 'income', 'spend', 'skip'] as const;
export type Meaning = (typeof MEANINGS)[number];

/** How to read a table of no known format. */
export interface Mapping {
  /** Positions, from 0. */
  readonly columns: Readonly<Partial<Record<Field, number>>>;
  /** What the words in the type column mean, in lower case. Common ones need no entry. */
  readonly types?: Readonly<Record<string, Meaning>>;
  /** Of prices and totals, where no column or cell says. */
  readonly currency?: string;
}

export interface MappingOffer {
  /** The same for tables with the same columns. Null without a header, when there is nothing to remember it by. */
  readonly signature: string | null;
  /** "Column 1" and so on, without a header. */
  readonly names: readonly string[];
  /** The first rows. */
  readonly sample: readonly (readonly string[])[];
  /** The one in use, or else a guess. */
  readonly mapping: Mapping;
  /** The words in its type column, with what each is taken for. */
  readonly typeWords: readonly { readonly word: string; readonly meaning: Meaning | null }[];
}

/** What keeps a mapping from being used, if anything. */
export function gapIn({ columns }: Mapping): string | undefined {
  const has = (field: Field): boolean => columns[field] !== undefined;
  if (!has('amount') && !has('inAmount') && !has('outAmount')) return 'No column is chosen for the amount.';
  if (has('amount') && !has('asset')) return 'No column is chosen for the coin.';
  if (has('inAmount') && !has('inAsset') && !has('asset')) return 'No column is chosen for the asset received.';
  if (has('outAmount') && !has('outAsset') && !has('asset')) return 'No column is chosen for the asset sent.';
  return undefined;
}
