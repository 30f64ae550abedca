import { Service, inject } from '@angular/core';
import { Notices } from '../ui/notices';
import type { Undo } from './records';

export function notSaved(error: unknown): string {
  return `Not saved. ${error instanceof Error ? error.message : 'Something went wrong.'}`;
}

/** Tells the user how a change went. */
@Service()
export class Saving {
  private readonly notices = inject(Notices);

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

  offerUndo(done: string, undo: Undo): void {
    // A failed undo is offered again, since it may hold the only copy of what was deleted.
    const run = (): void =>
      void undo().catch((error: unknown) => this.notices.show(notSaved(error), { label: 'Try again', run }));
    this.notices.show(done, { label: 'Undo', run });
  }
}
