import { Service, injectAsync } from '@angular/core';

export interface NoticeAction {
  label: string;
  run: () => void;
}

interface Notice {
  message: string;
  action?: NoticeAction;
}

const READING_MS = 5_000;
const DECIDING_MS = 12_000;

/** The app's one snackbar, loaded on first use. */
@Service()
export class Notices {
  private readonly snackBar = injectAsync(() => import('./snack-bar').then((m) => m.MatSnackBar));
  private pinned: Notice | null = null;
  private current: Notice | null = null;
  private shown: { dismissWithAction(): void } | null = null;

  constructor() {
    // A snackbar is a long way off by Tab.
    addEventListener('keydown', (event) => {
      const isUndoKey = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === 'z';
      const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
      if (isUndoKey && this.current?.action?.label === 'Undo' && !isTyping) {
        this.shown?.dismissWithAction();
      }
    });
  }

  /** Shows a notice that leaves by itself. */
  show(message: string, action?: NoticeAction): void {
    void this.open({ message, action }, action ? DECIDING_MS : READING_MS);
  }

  isOffering(action: NoticeAction): boolean {
    return this.current?.action === action;
  }

  /** Shows a notice until its action is taken. It gives way to passing ones, so it never hides an Undo. */
  pin(message: string, action: NoticeAction): void {
    const isFree = this.current === null || this.current === this.pinned;
    this.pinned = { message, action };
    if (isFree) void this.open(this.pinned);
  }

  private async open(notice: Notice, duration?: number): Promise<void> {
    this.current = notice;
    const shown = (await this.snackBar()).open(notice.message, notice.action?.label, {
      duration,
      horizontalPosition: 'end',
    });
    this.shown = shown;
    shown.onAction().subscribe(() => {
      if (notice === this.pinned) this.pinned = null;
      notice.action?.run();
    });
    shown.afterDismissed().subscribe(() => {
      if (this.current !== notice) return;
      this.current = null;
      if (this.pinned) void this.open(this.pinned);
    });
  }
}
