import { isTaxYearStart } from '../ledger/tax-years';
import type { Book } from '../records/book';

/** The first day of the user's tax year, as MM-DD. */
export function taxYearStartOf(book: Book): string {
  const chosen = book.setting.get('taxYearStart')?.value ?? '';
  return isTaxYearStart(chosen) ? chosen : '01-01';
}
