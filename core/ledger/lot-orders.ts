import { joined, type Parcel } from './parcel';
import type { Method } from './results';
import type { Entry } from './transaction';

export interface OpenLot {
  /** Null for the one lot of an averaged pool. */
  readonly entry: Entry | null;
  left: Parcel;
}

/** A cost method is an order in which lots are used up. */
export interface LotOrder {
  add(lot: OpenLot): void;
  next(): OpenLot | undefined;
  removeNext(): void;
  oldestFirst(): readonly OpenLot[];
}

export function lotOrderFor(method: Method): LotOrder {
  return new { fifo: OldestFirst, lifo: NewestFirst, hifo: DearestFirst, average: Averaged }[method]();
}

class OldestFirst implements LotOrder {
  private lots: OpenLot[] = [];
  private used = 0;

  add(lot: OpenLot): void {
    this.lots.push(lot);
  }

  next(): OpenLot | undefined {
    return this.lots[this.used];
  }

  removeNext(): void {
    // `shift` would move every other lot each time.
    if (++this.used * 2 < this.lots.length) return;
    this.lots = this.oldestFirst();
    this.used = 0;
  }

  oldestFirst(): OpenLot[] {
    return this.lots.slice(this.used);
  }
}

class NewestFirst implements LotOrder {
  private readonly lots: OpenLot[] = [];

  add(lot: OpenLot): void {
    this.lots.push(lot);
  }

  next(): OpenLot | undefined {
    return this.lots.at(-1);
  }

  removeNext(): void {
    this.lots.pop();
  }

  oldestFirst(): readonly OpenLot[] {
    return this.lots;
  }
}

class Averaged extends NewestFirst {
  override add({ left }: OpenLot): void {
    const only = this.next();
    if (only) only.left = joined(only.left, left);
    else super.add({ entry: null, left });
  }
}

interface RankedLot {
  readonly lot: OpenLot;
  readonly age: number;
  /** The lot as it arrived, so that using part of it cannot change its rank by a rounding. */
  readonly whole: Parcel;
  readonly roughUnitCost: number;
}

/** A binary heap: each lot goes before the two at twice its index plus one and plus two. */
class DearestFirst implements LotOrder {
  private readonly heap: RankedLot[] = [];
  private added = 0;

  add(lot: OpenLot): void {
    const whole = lot.left;
    const ranked = { lot, age: this.added++, whole, roughUnitCost: whole.cost.toNumber() / whole.amount.toNumber() };
    this.raise(ranked, this.heap.length);
  }

  next(): OpenLot | undefined {
    return this.heap[0]?.lot;
  }

  removeNext(): void {
    const last = this.heap.pop();
    if (!last || this.heap.length === 0) return;
    // The hole sinks to the bottom and the last lot rises from there, which takes half the usual comparisons.
    let hole = 0;
    for (let left = this.heap[1]; left; left = this.heap[2 * hole + 1]) {
      const right = this.heap[2 * hole + 2];
      const first = right && goesBefore(right, left) ? right : left;
      this.heap[hole] = first;
      hole = 2 * hole + (first === left ? 1 : 2);
    }
    this.raise(last, hole);
  }

  oldestFirst(): OpenLot[] {
    return this.heap.toSorted((a, b) => a.age - b.age).map(({ lot }) => lot);
  }

  private raise(ranked: RankedLot, from: number): void {
    let index = from;
    while (index > 0) {
      const parentIndex = (index - 1) >> 1;
      const parent = this.heap[parentIndex];
      if (!parent || !goesBefore(ranked, parent)) break;
      this.heap[index] = parent;
      index = parentIndex;
    }
    this.heap[index] = ranked;
  }
}

/** Floats that differ by more than this factor cannot be in the wrong order. */
const CLEARLY = 1 + 1e-12;

function goesBefore(a: RankedLot, b: RankedLot): boolean {
  if (a.roughUnitCost > b.roughUnitCost * CLEARLY) return true;
  if (b.roughUnitCost > a.roughUnitCost * CLEARLY) return false;
  const dearer = a.whole.cost.times(b.whole.amount).compare(b.whole.cost.times(a.whole.amount));
  return dearer === 0 ? a.age < b.age : dearer > 0;
}
