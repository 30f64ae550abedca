import { Component, computed, input } from '@angular/core';
import { linkOf } from '@core/sync/code';
import { QrCode } from '../../../ui/qr-code';
import { CopyCode } from './copy-code';

@Component({
  selector: 'app-code-card',
  imports: [CopyCode, QrCode],
  host: { class: 'card' },
  template: `
    <app-qr-code label="QR code for your other device" [text]="link()" />
    <div class="stack">
      <p>Scan this with your other device, or enter the code in its Settings.</p>
      <code data-testid="sync-code" translate="no">{{ code() }}</code>
      <p>
        <b>This code is the only key.</b>
        Whoever has it can see and change your holdings, and nobody can recover it for you. Keep it somewhere safe.
      </p>
      <app-copy-code [code]="code()" />
    </div>
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      justify-content: center;
      gap: 16px 20px;
      padding: 16px;
    }
    app-qr-code {
      width: min(100%, 212px);
    }
    .stack {
      flex: 1 1 16rem;
      min-width: 0;
    }
    code {
      max-width: 36ch;
      font:
        600 0.9375rem / 1.5 ui-monospace,
        monospace;
      user-select: all;
    }
    b {
      font-weight: 600;
    }
  `,
})
export class CodeCard {
  readonly code = input.required<string>();

  protected readonly link = computed(() => linkOf(this.code(), location.origin));
}
