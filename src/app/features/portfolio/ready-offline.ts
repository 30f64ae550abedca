import { Component, inject } from '@angular/core';
import { mdiCheckCircleOutline } from '@mdi/js';
import { OfflineReadiness } from '../../pwa/offline-readiness';
import { Icon } from '../../ui/icon';

@Component({
  selector: 'app-ready-offline',
  imports: [Icon],
  host: { role: 'status' },
  template: `
    @if (readiness.isReady()) {
      <app-icon [path]="icon" /> <span>Ready offline</span>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 6px;
      min-height: 20px;
      color: var(--mat-sys-on-surface-variant);
      font: var(--mat-sys-body-small);
      --icon-size: 16px;
    }
    app-icon {
      color: var(--mat-sys-primary);
    }
  `,
})
export class ReadyOffline {
  protected readonly readiness = inject(OfflineReadiness);
  protected readonly icon = mdiCheckCircleOutline;
}
