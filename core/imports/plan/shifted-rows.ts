// Where a service gives its rows no ids, a second export may write the same rows differently: in another time zone,
// without seconds, or in a newer layout. They are then known by their amounts, and by all being off by the same time.
import type { Entry } from '../../ledger/transaction';
import { groupBy } from './group-by';
import type { KnownRow } from './known-rows';
import { marksOf } from './row-ids';

const DAY = 24 * 60;
/** Zones differ by whole quarters of an hour. */
const ZONE_STEP = 15;
const SUMMER_TIME = 60;

interface Timed<Row> {
  readonly row: Row;
  readonly shape: string;
  readonly hasKey: boolean;
  /** Since 1970. NaN for a deleted row. */
  readonly minute: number;
}

export interface Recognised {
  /** By the id that the row would have had. */
  readonly twins: ReadonlyMap<string, KnownRow>;
  /** How many minutes later the file's times are than the ledger's. */
  readonly shift: number;
}

/** Finds `rows` among `known`, which are rows of their format that nothing else in the file stands for. */
export function recogniseShifted(rows: readonly Entry[], known: readonly KnownRow[]): Recognised {
  const twins = new Map<string, KnownRow>();
  if (rows.length === 0 || known.length === 0) return { twins, shift: 0 };
  const [mine, theirs] = [rows.map(timed), known.map(timed)];
  const present = theirs.filter(({ row }) => row.transaction);
  const shifts = likelyShifts(mine, present);

  const waiting = groupBy(present, ({ shape, minute }) => `${shape}@${minute}`);
  const claim = (one: Timed<Entry>, others: Timed<KnownRow>[] | undefined): void => {
    const other = others?.at(-1);
    if (!other || twins.has(one.row.id) || !mayBeSame(one, other)) return;
    twins.set(one.row.id, other.row);
    others?.pop();
  };
  for (const shift of shifts) for (const one of mine) claim(one, waiting.get(`${one.shape}@${one.minute - shift}`));

  // A row that was deleted or given another date has no time to go by. It counts where the two exports overlap.
  const [shift = 0] = shifts;
  const overlap = spanOf(mine.filter(({ row }) => twins.has(row.id)));
  const covered = spanOf(mine);
  const isAstray = ({ minute }: Timed<KnownRow>): boolean => isWithin(covered, minute + shift);
  const astray = [...theirs.filter(({ row }) => !row.transaction), ...[...waiting.values()].flat().filter(isAstray)];
  const timeless = groupBy(astray, ({ shape }) => shape);
  const alike = groupBy(mine, ({ shape }) => shape);
  for (const one of twins.size > 0 ? mine : []) {
    if (isWithin(overlap, one.minute) || alike.get(one.shape)?.length === 1) claim(one, timeless.get(one.shape));
  }
  return { twins, shift };
}

/** The commonest difference in time, then those that summer time would make of it, then none. */
function likelyShifts(mine: readonly Timed<Entry>[], theirs: readonly Timed<KnownRow>[]): number[] {
  const votes = new Map<number, number>();
  const others = groupBy(loners(theirs), ({ shape, minute }) => `${shape}@${Math.floor(minute / DAY)}`);
  for (const one of loners(mine)) {
    const day = Math.floor(one.minute / DAY);
    const shifts = [day - 1, day, day + 1]
      .flatMap((near) => others.get(`${one.shape}@${near}`) ?? [])
      .filter((other) => mayBeSame(one, other) && secondOf(one) === secondOf(other))
      .map((other) => one.minute - other.minute)
      .filter((shift) => shift % ZONE_STEP === 0 && Math.abs(shift) < DAY - SUMMER_TIME);
    // A daily reward fits both today's row and yesterday's.
    const [nearest] = shifts.sort((a, b) => Math.abs(a) - Math.abs(b));
    if (nearest !== undefined) votes.set(nearest, (votes.get(nearest) ?? 0) + 1);
  }
  const [best, count] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [0, 0];
  // In a true overlap nearly every row has a twin. A coincidence leaves the rest without.
  const span = spanOf(theirs);
  const expected = loners(mine).filter(({ minute }) => isWithin(span, minute - best)).length;
  const seasonal = [best - SUMMER_TIME, best + SUMMER_TIME].filter((shift) => votes.has(shift));
  const found = seasonal.reduce((sum, shift) => sum + (votes.get(shift) ?? 0), count);
  return found * 2 >= expected ? [best, ...seasonal, 0] : [0];
}

/** Rows that recur within hours fit many shifts, so only the others have a say. Those of one minute count once. */
function loners<Row>(rows: readonly Timed<Row>[]): Timed<Row>[] {
  return [...groupBy(rows, ({ shape }) => shape).values()].flatMap((alike) => {
    const apart = alike.sort((a, b) => a.minute - b.minute).filter((one, at) => one.minute !== alike[at - 1]?.minute);
    const isFar = (one: Timed<Row>, other?: Timed<Row>): boolean =>
      !other || Math.abs(one.minute - other.minute) >= DAY - SUMMER_TIME;
    return apart.filter((one, at) => isFar(one, apart[at - 1]) && isFar(one, apart[at + 1]));
  });
}

function timed<Row extends Entry | KnownRow>(row: Row): Timed<Row> {
  const { shape = '', hasKey = true } = marksOf(row.id) ?? {};
  return { row, shape, hasKey, minute: Math.floor(Date.parse(row.transaction?.date ?? '') / 60_000) };
}

function secondOf({ row }: Timed<Entry | KnownRow>): number {
  return new Date(row.transaction?.date ?? '').getUTCSeconds();
}

/** Two rows to which the service gave different ids are two rows. */
function mayBeSame(a: Timed<unknown>, b: Timed<unknown>): boolean {
  return !(a.hasKey && b.hasKey);
}

function spanOf(rows: readonly Timed<unknown>[]): [number, number] {
  return [
    rows.reduce((first, { minute }) => Math.min(first, minute), Infinity),
    rows.reduce((last, { minute }) => Math.max(last, minute), -Infinity),
  ];
}

function isWithin([first, last]: [number, number], minute: number): boolean {
  return minute >= first && minute <= last;
}
