import { Exact } from '../money/exact';
import { lotOrderFor, type LotOrder, type OpenLot } from './lot-orders';
import { joined, NOTHING, resized, without, type Parcel } from './parcel';
import type { Method } from './results';
import type { Entry } from './transaction';

export interface Taken {
  /** All that was asked for, the shortfall included. */
  readonly parcel: Parcel;
  readonly parts: readonly { readonly entry: Entry | null; readonly parcel: Parcel }[];
  readonly shortfall: Exact;
}

/** The lots of one coin, across all accounts. */
export class Pool {
  /** The ticker as last written. */
  symbol = '';
  /** The sum of the lots. */
  held = NOTHING;
  private readonly order: LotOrder;

  constructor(method: Method) {
    this.order = lotOrderFor(method);
  }

  add(entry: Entry, parcel: Parcel): void {
    if (parcel.amount.isZero()) return;
    this.order.add({ entry, left: parcel });
    this.held = joined(this.held, parcel);
  }

  /** What the lots do not cover has no cost, and leaves no debt. */
  take(amount: Exact): Taken {
    const parts = [];
    let covered = NOTHING;
    let wanted = amount;
    for (let lot = this.order.next(); lot && !wanted.isZero(); lot = this.order.next()) {
      const isUsedUp = lot.left.amount.compare(wanted) <= 0;
      const parcel = isUsedUp ? lot.left : resized(lot.left, wanted);
      if (isUsedUp) this.order.removeNext();
      else lot.left = without(lot.left, parcel);
      parts.push({ entry: lot.entry, parcel });
      covered = joined(covered, parcel);
      wanted = wanted.minus(parcel.amount);
    }
    this.held = without(this.held, covered);
    const parcel = wanted.isZero() ? covered : joined(covered, { ...NOTHING, amount: wanted, unknown: wanted });
    return { parcel, parts, shortfall: wanted };
  }

  lots(): readonly OpenLot[] {
    return this.order.oldestFirst();
  }
}
