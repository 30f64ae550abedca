import { Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Push } from '../../data/push';
import { IosInstallHelp } from '../../pwa/ios-install-help';

/** Says what stands between this device and a notification, and how to clear it. Empty when nothing does. */
@Component({
  selector: 'app-push-help',
  imports: [IosInstallHelp, MatButton],
  host: { class: 'card', role: 'status', '[hidden]': 'push.state() === "on"' },
  templateUrl: './push-help.html',
  styles: `
    :host {
      display: grid;
      justify-items: start;
      gap: 4px;
      color: var(--mat-sys-on-surface-variant);
    }
    strong {
      color: var(--mat-sys-on-surface);
      font-weight: 600;
    }
    button {
      margin-block: 4px;
    }
  `,
})
export class PushHelp {
  /** In a form, saving is the tap that asks. */
  readonly asksOnSave = input(false);

  protected readonly push = inject(Push);

  constructor() {
    void this.push.prepare();
  }
}
