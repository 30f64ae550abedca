import { Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Notices } from '../../../ui/notices';

@Component({
  selector: 'app-copy-code',
  imports: [MatButton],
  template: '<button matButton="tonal" type="button" (click)="copy()">Copy</button>',
})
export class CopyCode {
  private readonly notices = inject(Notices);

  readonly code = input.required<string>();

  protected async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.code());
      this.notices.show('Code copied');
    } catch {
      this.notices.show('The browser would not copy it. Select the code and copy it by hand.');
    }
  }
}
