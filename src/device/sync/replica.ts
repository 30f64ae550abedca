import type { Vault } from '@core/sync/api';
import type { Logged, Position } from '@core/sync/position';
import { announce } from '../changes';
import { reading, type Writing } from '../record-pages';
import { countSeen, forgetSeen, readUnsent, type Unsent } from './outbox';
import { updateLink } from './stored-link';
import type { Link } from './stored-status';
import { takeIn } from './take-in';

/** This device's side of a sync under way. Each step is one transaction, so it can be cut off anywhere. */
export class Replica {
  readonly heldBack = new Set<string>();
  private hasNews = false;

  constructor(public link: Link) {}

  async note(facts: Partial<Link>): Promise<void> {
    this.link = await updateLink(this.link, () => facts);
  }

  /** Stores batches together with the position after them. */
  async takeIn(from: Position, batches: readonly Logged[], vault: Vault | null = this.link.vault): Promise<void> {
    this.link = await updateLink(this.link, async (transaction) => {
      const { hasChangedRecords, ...progress } = await takeIn(transaction, this.link, from, batches);
      this.hasNews ||= hasChangedRecords;
      return { ...progress, vault, isJoining: false };
    });
  }

  /** Puts all that the device holds in the outbox. With no position, it also reads the log from its start. */
  async startOver(position: Position | null): Promise<void> {
    this.link = await updateLink(this.link, async (transaction: Writing) => {
      await forgetSeen(transaction);
      return { position, sent: {} };
    });
  }

  unsent(characters: number): Promise<Unsent> {
    return reading((transaction) => readUnsent(transaction, this.link.sent, characters, this.heldBack));
  }

  countRecords(): Promise<number> {
    return reading(countSeen);
  }

  /** Not after each page, since a tab would work its whole ledger out anew each time. */
  tellTabs(): void {
    announce('sync');
    if (this.hasNews) announce('records');
    this.hasNews = false;
  }
}
