import { quoted } from '../cells';
import type { DateOrder, Warning } from '../file-result';
import type { Format } from '../format';
import { bare, readTime, SHORT_DATE } from './dates';
import type { CellScan } from './numbers';
import { Unsettled } from './stops';

const ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];
const ENOUGH_ROWS = 1_000;

/** The order in which the most dates of the file exist. Where several do as well and disagree, the user is asked. */
export function settleDateOrder(scan: CellScan, own: Format['ownDates']): { order: DateOrder; warning?: Warning } {
  const dates = new Map<string, { text: string; line: number }>();
  let isOwn = true;
  scan((text, line) => {
    const date = text[4] === '-' && text[1] !== '-' ? undefined : SHORT_DATE.exec(bare(text))?.[0];
    if (date === undefined || dates.has(date)) return true;
    dates.set(date, { text, line });
    isOwn &&= own?.pattern.test(text) ?? false;
    return dates.size < ENOUGH_ROWS;
  });
  const written = [...dates.keys()];
  const dayOf = (date: string, order: DateOrder): number | undefined => readTime(date, order)?.wallTime;
  const counts = ORDERS.map((order) => written.filter((date) => dayOf(date, order) !== undefined).length);
  const best = ORDERS.filter((_, index) => counts[index] === Math.max(...counts));
  if (own && isOwn && best.includes(own.order)) return { order: own.order };

  const doubtAmong = (orders: DateOrder[]): string | undefined =>
    written.find((date) => new Set(orders.map((order) => dayOf(date, order))).size > 1);
  const doubt = doubtAmong(best);
  const [first = 'dmy'] = best;
  if (doubt === undefined) return { order: first };

  const usual = best.filter((order) => isUsual(doubt, order));
  const readingOf = (date: string, order: DateOrder): string =>
    new Date(dayOf(date, order) ?? 0).toISOString().slice(0, 10);
  if (usual[0] && doubtAmong(usual) === undefined) {
    const message = `Dates are read so that ${doubt} is ${readingOf(doubt, usual[0])}.`;
    return { order: usual[0], warning: { message, choice: 'dateOrder' } };
  }
  const example = doubtAmong(usual) ?? doubt;
  const options = best
    .filter((order) => dayOf(example, order) !== undefined)
    .map((value) => ({ value, reading: readingOf(example, value) }));
  const readings = options.map(({ reading }) => reading).join(' or ');
  const cause = options.length > 1 ? 'and the file does not show which' : 'but other dates are in another order';
  const message = `${quoted(example)} on line ${dates.get(example)?.line} could be ${readings}, ${cause}.`;
  throw new Unsettled({ kind: 'dateOrder', message, example, options });
}

/** Dates with points start with the day, and a short year comes first only with dashes. */
function isUsual(date: string, order: DateOrder): boolean {
  return date.includes('.') ? order === 'dmy' : order !== 'ymd' || date.includes('-');
}
