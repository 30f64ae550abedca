import { Component, DestroyRef, ElementRef, Injector, afterNextRender, inject, signal, viewChild } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { codeOf, secretOf } from '@core/sync/code';
import { Figures } from '../../../data/figures';
import { Records } from '../../../data/records';
import { Sample } from '../../../data/sample';
import { Sync } from '../../../data/sync';
import { ENDINGS, conflictsText } from '../../../data/sync-wording';
import { Notices } from '../../../ui/notices';
import { JoinForm } from './join-form';
import { SyncDetails } from './sync-details';

/** `#sync` leads here, `#join` also opens the form, and `#sync=CODE` also fills it. */
@Component({
  selector: 'app-sync-section',
  imports: [JoinForm, MatButton, RouterLink, SyncDetails],
  templateUrl: './sync-section.html',
  styles: `
    h2 {
      outline: none;
    }
    .conflicts {
      display: flex;
      align-items: center;
      justify-content: space-between;
      padding-block: 4px;
      padding-inline-end: 4px;
    }
    .conflicts button {
      flex: none;
    }
  `,
})
export class SyncSection {
  private readonly router = inject(Router);
  private readonly injector = inject(Injector);
  private readonly life = inject(DestroyRef);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly heading = viewChild.required<ElementRef<HTMLElement>>('heading');
  private readonly notices = inject(Notices);
  private isWorking = false;

  protected readonly sync = inject(Sync);
  protected readonly records = inject(Records);
  protected readonly sample = inject(Sample);
  protected readonly locale = inject(Figures).locale;
  protected readonly endings = ENDINGS;
  protected readonly conflictsText = conflictsText;
  protected readonly linked = signal('');
  protected readonly showsCode = signal(false);
  protected readonly failure = signal('');
  protected readonly isJoining = signal(false);

  constructor() {
    inject(ActivatedRoute)
      .fragment.pipe(takeUntilDestroyed())
      .subscribe((fragment) => fragment && void this.follow(fragment));
  }

  protected async turnOn(): Promise<void> {
    this.showsCode.set(true);
    await this.attempt(() => this.sync.turnOn());
  }

  protected dismissEnding(): Promise<void> {
    return this.attempt(() => this.sync.stop());
  }

  protected openForm(): void {
    this.failure.set('');
    this.isJoining.set(true);
    afterNextRender(() => this.element.querySelector('textarea')?.focus(), { injector: this.injector });
  }

  protected closeForm(): void {
    this.isJoining.set(false);
    this.linked.set('');
    this.showsCode.set(false);
    this.bringIntoView();
  }

  private async follow(fragment: string): Promise<void> {
    // In place of this entry, so that Back does not lead to the secret either.
    void this.router.navigateByUrl('/settings', { replaceUrl: true });
    await this.sync.read();
    const code = /^sync=/i.test(fragment) ? tidied(fragment.slice('sync='.length)) : null;
    if (code === this.sync.active()?.code) {
      this.notices.show('This device already syncs with the code in that link');
    } else if (code !== null || fragment === 'join') {
      this.linked.set(code ?? '');
      this.isJoining.set(true);
    }
    this.bringIntoView();
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    // A double tap must not make a second code.
    if (this.isWorking) return;
    this.isWorking = true;
    this.failure.set('');
    await work().catch((error: Error) => this.failure.set(error.message));
    this.isWorking = false;
    this.bringIntoView();
  }

  /** Also gives the keyboard a place, as the button that was pressed is gone. */
  private bringIntoView(): void {
    if (this.life.destroyed) return;
    const show = (): void => {
      this.heading().nativeElement.focus({ preventScroll: true });
      this.element.scrollIntoView({ block: 'nearest' });
    };
    afterNextRender(show, { injector: this.injector });
  }
}

/** A code that was cut short stays as it came, and Join says what is wrong with it. */
function tidied(code: string): string {
  try {
    return codeOf(secretOf(code));
  } catch {
    return code;
  }
}
