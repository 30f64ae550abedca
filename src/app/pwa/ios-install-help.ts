import { Component } from '@angular/core';
import { mdiExportVariant } from '@mdi/js';
import { Icon } from '../ui/icon';

@Component({
  selector: 'app-ios-install-help',
  imports: [Icon],
  template: `
    <p>Tap <app-icon [path]="shareIcon" /> <b>Share</b>, then <b>Add to Home Screen</b>.</p>
    <p>
      The installed app starts empty, as iOS keeps it apart from the browser. To bring holdings along, copy your sync
      code from Settings and join with it in the app, or restore a backup there.
    </p>
  `,
  styles: `
    :host {
      display: grid;
      gap: 6px;
      --icon-size: 16px;
    }
    p {
      margin: 0;
    }
    b {
      font-weight: 600;
      color: var(--mat-sys-on-surface);
    }
    app-icon {
      margin-inline-end: 3px;
      vertical-align: text-bottom;
    }
  `,
})
export class IosInstallHelp {
  protected readonly shareIcon = mdiExportVariant;
}
