import { isTaxYearStart } from '../ledger/tax-years';
import type { Summary } from '../records/summary';

/** The first day of the user's tax year, as MM-DD. */
export function taxYearStartOf(book: Summary): string {
  const chosen = book.setting.get('taxYearStart')?.value ?? '';
  return isTaxYearStart(chosen) ? chosen : '01-01';
}
