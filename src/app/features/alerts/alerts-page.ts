import { Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { Alerts } from '../../data/alerts';
import { Push } from '../../data/push';
import { TitleBar } from '../../ui/title-bar';
import { AlertList } from '../../widgets/alert-list';
import { WhenLoaded } from '../../widgets/when-loaded';
import { DailySummary } from './daily-summary';
import { PushHelp } from './push-help';
import { ThisDevice } from './this-device';
import { WatchedCoins } from './watched-coins';

@Component({
  selector: 'app-alerts-page',
  imports: [AlertList, DailySummary, MatButton, PushHelp, RouterLink, ThisDevice, TitleBar, WatchedCoins, WhenLoaded],
  host: { class: 'screen one-column' },
  templateUrl: './alerts-page.html',
})
export class AlertsPage {
  protected readonly alerts = inject(Alerts);

  constructor() {
    void inject(Push).repair();
  }
}
