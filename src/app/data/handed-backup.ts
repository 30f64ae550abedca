import { Service } from '@angular/core';

/** Carries a backup that was dropped on the import screen to the screen that restores it. */
@Service()
export class HandedBackup {
  private file: File | null = null;

  hand(file: File): void {
    this.file = file;
  }

  take(): File | null {
    const { file } = this;
    this.file = null;
    return file;
  }
}
