import { Service, signal } from '@angular/core';

/** Whether the browser has promised not to clear our storage to make room. */
@Service()
export class Persistence {
  private readonly granted = signal<boolean | null>(null);

  /** Null until the browser has said. */
  readonly isGranted = this.granted.asReadonly();

  constructor() {
    void this.settle(() => navigator.storage.persisted());
  }

  /** Firefox asks the user, so this waits until there is something to keep. */
  async request(): Promise<void> {
    if (!this.granted()) await this.settle(() => navigator.storage.persist());
  }

  private async settle(ask: () => Promise<boolean>): Promise<void> {
    try {
      this.granted.set(await ask());
    } catch {
      // There is no `navigator.storage` on plain http.
      this.granted.set(false);
    }
  }
}
