import type { Day } from '@core/history/history';
import type { Term } from '@core/ledger/holding-periods';
import type { Disposal } from '@core/ledger/results';
import { deviceLocale } from '../../../device/locale';

export const KIND_NAMES: Readonly<Record<Disposal['kind'], string>> = {
  sale: 'Sold',
  swap: 'Swapped',
  spend: 'Spent',
  fee: 'Fee of',
};

export const TERM_NAMES: Readonly<Record<Term, string>> = {
  short: 'A year or less',
  long: 'Over a year',
  undated: 'No purchase date',
};

const DAYS = new Intl.DateTimeFormat(deviceLocale(), { dateStyle: 'medium', timeZone: 'UTC' });

/** Periods and tax years are made of UTC days. In local time, a row could seem to lie outside its year. */
export function utcDay(dayOrInstant: Day): string {
  return DAYS.format(new Date(dayOrInstant));
}
