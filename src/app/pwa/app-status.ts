import { Component, inject, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { runningBuild } from './build';
import { Install } from './install';
import { IosInstallHelp } from './ios-install-help';
import { OfflineReadiness } from './offline-readiness';
import { Updates, type UpdateCheck } from './updates';

/** The rows in Settings about the app itself: version, offline use and installing. */
@Component({
  selector: 'app-status',
  imports: [IosInstallHelp, MatButton],
  templateUrl: './app-status.html',
  styleUrl: './app-status.scss',
})
export class AppStatus {
  protected readonly install = inject(Install);
  protected readonly offline = inject(OfflineReadiness);
  protected readonly updates = inject(Updates);
  protected readonly build = runningBuild();
  protected readonly isSecure = isSecureContext;
  protected readonly lastCheck = signal<UpdateCheck | 'checking' | null>(null);

  protected async checkForUpdates(): Promise<void> {
    this.lastCheck.set('checking');
    this.lastCheck.set(await this.updates.check());
  }
}
