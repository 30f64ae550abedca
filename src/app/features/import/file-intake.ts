import { Component, input, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { mdiTrayArrowDown } from '@mdi/js';
import { Icon } from '../../ui/icon';

export function pastedFile(text: string): File {
  return new File([text], 'Pasted table', { type: 'text/plain' });
}

/** The buttons that bring files in. Dropping and pasting work anywhere on the screen. */
@Component({
  selector: 'app-file-intake',
  imports: [Icon, MatButton, MatInputModule],
  host: { class: 'stack', '[class.first]': 'isFirst()' },
  template: `
    @if (isFirst()) {
      <app-icon [path]="icon" />
      <h2>Bring in your history</h2>
      <p class="muted">
        Drop the files that your exchanges and wallets gave you: CSV, Excel or ZIP. They are read on this device, and
        you see what changes before anything does.
      </p>
    }
    <div class="actions">
      <input #picker hidden multiple type="file" (change)="choose(picker)" />
      <button type="button" [matButton]="isFirst() ? 'filled' : 'text'" (click)="picker.click()">
        {{ isFirst() ? 'Choose files' : 'Add more files' }}
      </button>
      <button matButton type="button" [attr.aria-expanded]="isTyping()" (click)="isTyping.set(!isTyping())">
        Paste a table
      </button>
    </div>
    @if (isTyping()) {
      <mat-form-field>
        <mat-label>Table</mat-label>
        <textarea #table matInput rows="5" spellcheck="false" placeholder="BTC, 0.5&#10;ETH, 4"></textarea>
      </mat-form-field>
      <button matButton="tonal" type="button" (click)="read(table.value)">Read the table</button>
    }
  `,
  styles: `
    :host(.first) {
      padding: 32px 16px 24px;
      border: 2px dashed var(--mat-sys-outline-variant);
      border-radius: 24px;
      text-align: center;

      .actions {
        justify-content: center;
      }
    }
    app-icon {
      align-self: center;
      color: var(--mat-sys-primary);
      --icon-size: 40px;
    }
    h2 {
      font: var(--mat-sys-title-large);
      font-weight: 600;
    }
  `,
})
export class FileIntake {
  readonly isFirst = input.required<boolean>();
  readonly taken = output<File[]>();

  protected readonly icon = mdiTrayArrowDown;
  protected readonly isTyping = signal(false);

  protected choose(picker: HTMLInputElement): void {
    this.taken.emit(Array.from(picker.files ?? []));
    // Otherwise choosing the same file again, once mended, would fire no event.
    picker.value = '';
  }

  protected read(text: string): void {
    this.isTyping.set(false);
    this.taken.emit([pastedFile(text)]);
  }
}
