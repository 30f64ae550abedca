import { readSnapshot, type Snapshot } from '../../device/snapshot';
import type { Ledger, Workbook } from './workbook';

/** Gives the workbook its ledger. It reads the user's own from the database, which spares the page copying it here. */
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
}
