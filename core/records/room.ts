import { LIMITS } from '../limits';
import type { Book } from './book';
import type { Edit } from './record';

/** Throws if `edits` would take the ledger past its limit. */
export function checkRoomFor({ transaction: held }: Book, edits: readonly Edit[]): void {
  const added = edits
    .filter(({ kind }) => kind === 'transaction')
    .reduce((count, { id, data }) => count + Number(data !== null) - Number(held.has(id)), 0);
  if (added > 0 && held.size + added > LIMITS.transactions) {
    throw new Error(`A ledger holds at most ${LIMITS.transactions.toLocaleString('en')} transactions.`);
  }
}
