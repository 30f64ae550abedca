import { unpackHistory } from '@core/history/packed-history';
import { readSnapshot, type Snapshot } from '../../device/snapshot';
import type { Ledger, Terms, Workbook } from './workbook';

/** Gives the workbook its ledger and prices. It reads the user's ledger from the database, which spares the page copying it here. */
export class LedgerSource {
  private snapshot: Snapshot | null = null;

  constructor(private readonly workbook: Workbook) {}

  async useStored(): Promise<void> {
    this.snapshot = await readSnapshot(this.snapshot);
    this.workbook.open(this.snapshot.book);
  }

  /** The sample is in no database. */
  useSample(ledger: Ledger): void {
    this.workbook.open(ledger);
  }

  /** `packedHistory` is null when it has not changed. */
  usePrices(terms: Terms, packedHistory: string | null): void {
    this.workbook.price(terms, packedHistory === null ? null : unpackHistory(packedHistory));
  }
}
