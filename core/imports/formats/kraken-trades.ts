import type { Row, Sheet } from '../format';
import { addTo, type Change } from './shared/grouping';
import { isZero, negated } from './shared/signed';
import { bookTradeOfLegs } from './shared/trade-of-legs';

/** A row, which changes its asset by `amount` − `fee`. */
export interface Line extends Change {
  readonly type: string;
  readonly fee: string;
  /** Empty where the file has none to group by. */
  readonly refid: string;
}

/** Groups the rows of trades. Each is booked once its last row is seen, so that a large file keeps few in memory. */
export class Trades {
  private readonly open = new Map<string | Row, Change[]>();
  private readonly lastLines = new Map<string, number>();
  private readonly hasRefids: boolean;

  constructor(private readonly sheet: Sheet) {
    this.hasRefids = sheet.header.has('refid');
    for (const row of sheet.rows) this.lastLines.set(row.text('refid'), row.line);
  }

  add({ row, date, asset, amount, fee, value, refid, type, key: txid }: Line): void {
    // A forced conversion's legs can be days apart, and so in different exports. Each then needs an id of its own.
    const isForced = type === 'adjustment' || type === 'transfer' || type === 'earn';
    const key = (!isForced && refid) || txid;
    const group = this.hasRefids ? (refid && isForced ? `${refid} ${date}` : refid) || row : date;
    addTo(this.open, group, { row, date, asset, amount, value, key, isFee: false });
    if (!isZero(fee)) addTo(this.open, group, { row, date, asset, amount: negated(fee), value, key, isFee: true });

    if (group !== refid || this.lastLines.get(refid) !== row.line) return;
    bookTradeOfLegs(this.sheet, this.open.get(group) ?? []);
    this.open.delete(group);
  }

  bookTheRest(): void {
    for (const legs of this.open.values()) bookTradeOfLegs(this.sheet, legs);
  }
}
