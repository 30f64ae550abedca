import { ApplicationRef, Component, createComponent, input, inputBinding, type Injector } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { showUntilClosed } from '../../boot/modal';
import type { Question } from './confirmation';

/** Fills a native `<dialog>`, which keeps the focus in, closes on Escape and then hands the focus back. */
@Component({
  selector: 'app-confirmation-dialog',
  imports: [MatButton],
  host: { role: 'alertdialog', closedby: 'any', 'aria-labelledby': 'question', 'aria-describedby': 'consequence' },
  template: `
    <h2 id="question">{{ question().title }}</h2>
    <p id="consequence" class="muted">{{ question().message }}</p>
    <form method="dialog" class="actions">
      <button matButton type="submit">Cancel</button>
      <button matButton="filled" type="submit" value="yes">{{ question().action }}</button>
    </form>
  `,
  styles: `
    :host {
      width: 24rem;
      padding: 24px;
      border: 0;
      border-radius: 28px;
      background: var(--mat-sys-surface-container-high);
      color: inherit;
      overflow-wrap: anywhere;
      --mat-button-filled-container-color: var(--mat-sys-error);
      --mat-button-filled-label-text-color: var(--mat-sys-on-error);
    }
    :host::backdrop {
      background: #0008;
    }
    h2 {
      font: var(--mat-sys-title-large);
      font-weight: 600;
    }
    p {
      padding-block: 12px 24px;
    }
    form {
      justify-content: end;
    }
  `,
})
class ConfirmationDialog {
  readonly question = input.required<Question>();
}

export async function askInDialog(injector: Injector, question: Question): Promise<boolean> {
  // The second press of a double click must not ask again.
  if (document.querySelector('dialog[open]')) return false;
  const app = injector.get(ApplicationRef);
  const dialog = document.body.appendChild(document.createElement('dialog'));
  const content = createComponent(ConfirmationDialog, {
    environmentInjector: app.injector,
    hostElement: dialog,
    bindings: [inputBinding('question', () => question)],
  });
  app.attachView(content.hostView);
  content.changeDetectorRef.detectChanges();

  await showUntilClosed(dialog);
  content.destroy();
  dialog.remove();
  return dialog.returnValue === 'yes';
}
