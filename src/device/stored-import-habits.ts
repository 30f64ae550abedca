import type { Mapping } from '@core/imports/mapping/mapping';
import type { Coin } from '@core/portfolio/valuation';
import { withDatabase } from './database';

/** Answers that the user should not have to give twice. */
export interface ImportHabits {
  /** By ticker in capitals. */
  readonly coins: Readonly<Record<string, Coin>>;
  /** By header signature. */
  readonly mappings: Readonly<Record<string, Mapping>>;
}

export const NO_HABITS: ImportHabits = { coins: {}, mappings: {} };

export async function readImportHabits(): Promise<ImportHabits> {
  const stored = await withDatabase((database) => database.get('device', 'import-habits'));
  return { ...NO_HABITS, ...(stored as Partial<ImportHabits> | undefined) };
}

export async function writeImportHabits(habits: ImportHabits): Promise<void> {
  await withDatabase((database) => database.put('device', habits, 'import-habits'));
}
