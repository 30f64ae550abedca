import { Injector, Service, inject } from '@angular/core';

export interface Question {
  title: string;
  message: string;
  /** The button that says yes. */
  action: string;
}

@Service()
export class Confirmation {
  private readonly injector = inject(Injector);

  async ask(question: Question): Promise<boolean> {
    return (await import('./confirmation-dialog')).askInDialog(this.injector, question);
  }
}
