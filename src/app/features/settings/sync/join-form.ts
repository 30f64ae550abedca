import { Component, inject, input, linkedSignal, output, signal } from '@angular/core';
import { FormField, form } from '@angular/forms/signals';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { Sample } from '../../../data/sample';
import { Sync } from '../../../data/sync';
import { Install } from '../../../pwa/install';
import { FIELD_DEFAULTS } from '../../../ui/field-defaults';
import { CopyCode } from './copy-code';

@Component({
  selector: 'app-join-form',
  imports: [CopyCode, FormField, MatButton, MatInputModule],
  providers: [FIELD_DEFAULTS],
  templateUrl: './join-form.html',
  styles: `
    form {
      padding-top: 8px;
    }
    textarea {
      resize: none;
    }
  `,
})
export class JoinForm {
  private readonly sample = inject(Sample);

  /** The code that a link brought. It only fills the field: a stranger's link must not upload anything. */
  readonly linked = input('');
  readonly closed = output();

  private readonly typed = linkedSignal(() => this.linked());

  protected readonly sync = inject(Sync);
  protected readonly install = inject(Install);
  protected readonly field = form(this.typed);
  protected readonly failure = linkedSignal({ source: this.typed, computation: () => '' });
  protected readonly isBusy = signal(false);

  protected async join(event: Event): Promise<void> {
    event.preventDefault();
    if (this.isBusy()) return;
    this.isBusy.set(true);
    this.failure.set('');
    try {
      await this.sync.join(this.typed());
      this.sample.leave();
      this.closed.emit();
    } catch (error) {
      this.failure.set((error as Error).message);
    }
    this.isBusy.set(false);
  }
}
