import { Component, inject, type Injector } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialog, MatDialogModule } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import type { Question } from './confirmation';

@Component({
  selector: 'app-confirmation-dialog',
  imports: [MatButton, MatDialogModule],
  template: `
    <h2 mat-dialog-title>{{ question.title }}</h2>
    <mat-dialog-content>{{ question.message }}</mat-dialog-content>
    <mat-dialog-actions>
      <button matButton type="button" [mat-dialog-close]="false">Cancel</button>
      <button matButton="filled" type="button" [mat-dialog-close]="true">{{ question.action }}</button>
    </mat-dialog-actions>
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
      --mat-button-filled-container-color: var(--mat-sys-error);
      --mat-button-filled-label-text-color: var(--mat-sys-on-error);
    }
  `,
})
class ConfirmationDialog {
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
}

export async function askInDialog(injector: Injector, data: Question): Promise<boolean> {
  const dialog = injector.get(MatDialog).open(ConfirmationDialog, { data, role: 'alertdialog', width: '24rem' });
  return (await firstValueFrom(dialog.afterClosed())) === true;
}
