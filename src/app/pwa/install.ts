import { Service, computed, signal } from '@angular/core';
import type { InstallPrompt } from '../../boot/install-prompt';
import { recall, remember } from '../../boot/preferences';

const DISMISSED_KEY = 'satchel.install-dismissed';

@Service()
export class Install {
  private readonly deferred = signal<InstallPrompt | undefined>(window.satchelInstallPrompt);
  private readonly installed = signal(isStandalone());
  private readonly isDismissed = signal(recall(DISMISSED_KEY) !== null);

  /** Running as the installed app, or installed from this tab. A later tab cannot tell. */
  readonly isInstalled = this.installed.asReadonly();
  readonly canPrompt = computed(() => this.deferred() !== undefined && !this.isInstalled());
  /** iOS has no prompt: the user must find Add to Home Screen. */
  readonly needsIosHelp = computed(() => isIos() && isSecureContext && !this.isInstalled() && !this.canPrompt());
  readonly isOffered = computed(() => (this.canPrompt() || this.needsIosHelp()) && !this.isDismissed());

  constructor() {
    addEventListener('beforeinstallprompt', (event) => this.deferred.set(event));
    addEventListener('appinstalled', () => this.installed.set(true));
  }

  /** Call from a click. Saying no to the browser's dialog counts as dismissing the offer. */
  async prompt(): Promise<void> {
    const deferred = this.deferred();
    // Each event can prompt only once.
    this.deferred.set(undefined);
    if ((await deferred?.prompt())?.outcome === 'dismissed') this.dismiss();
  }

  /** For good. Settings still has the button. */
  dismiss(): void {
    this.isDismissed.set(true);
    remember(DISMISSED_KEY, 'yes');
  }
}

function isStandalone(): boolean {
  return (
    matchMedia('(display-mode: standalone)').matches || (navigator as { standalone?: boolean }).standalone === true
  );
}

/** An iPad calls itself a Mac, but no Mac has a touch screen. */
function isIos(): boolean {
  const { userAgent, maxTouchPoints } = navigator;
  return /iPhone|iPad|iPod/.test(userAgent) || (userAgent.includes('Macintosh') && maxTouchPoints > 1);
}
