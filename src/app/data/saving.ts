import { Service, inject } from '@angular/core';
import { Notices, type NoticeAction } from '../ui/notices';
import type { Undo } from './records';

interface Offer {
  readonly done: string;
  readonly action: NoticeAction;
}

export function notSaved(error: unknown): string {
  return `Not saved. ${error instanceof Error ? error.message : 'Something went wrong.'}`;
}

/** Tells the user how a change went. */
@Service()
export class Saving {
  private readonly notices = inject(Notices);
  private latest: Offer | null = null;

  /** For changes that have no form to show a failure in. Resolves to whether it was saved. */
  async attempt(change: Promise<Undo> | Promise<void>, done?: string): Promise<boolean> {
    try {
      const undo = await change;
      if (done && undo) this.offerUndo(done, undo);
      return true;
    } catch (error) {
      this.notices.show(notSaved(error));
      return false;
    }
  }

  /** An offer that this one pushes aside comes back once this one is taken, so a run of changes can all be undone. */
  offerUndo(done: string, undo: Undo): void {
    const earlier = this.latest && this.notices.isOffering(this.latest.action) ? this.latest : null;
    const run = (): void =>
      void undo().then(
        () => earlier && this.show(earlier),
        // Offered again, since it may hold the only copy of what was deleted.
        (error: unknown) => this.notices.show(notSaved(error), { label: 'Try again', run }),
      );
    this.show({ done, action: { label: 'Undo', run } });
  }

  private show(offer: Offer): void {
    this.latest = offer;
    this.notices.show(offer.done, offer.action);
  }
}
