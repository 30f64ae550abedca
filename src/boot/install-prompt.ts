/** Chromium's `beforeinstallprompt` event, which TypeScript does not describe. */
export interface InstallPrompt extends Event {
  prompt(): Promise<{ outcome: 'accepted' | 'dismissed' }>;
}

declare global {
  interface Window {
    satchelInstallPrompt?: InstallPrompt;
  }
  interface WindowEventMap {
    beforeinstallprompt: InstallPrompt;
  }
}

/** The event can fire before Angular has started, and is not repeated. */
export function keepInstallPrompt(): void {
  addEventListener('beforeinstallprompt', (event) => {
    // Holds back the browser's own banner: we ask once there is something worth installing.
    event.preventDefault();
    window.satchelInstallPrompt = event;
  });
  addEventListener('appinstalled', () => delete window.satchelInstallPrompt);
}
