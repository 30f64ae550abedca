import { Component, computed, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { POINTS, TAGLINE } from '../../../boot/welcome-words';
import { Holdings } from '../../data/holdings';
import { Sample } from '../../data/sample';
import { Sync } from '../../data/sync';
import { InstallCard } from '../../pwa/install-card';
import { Icon } from '../../ui/icon';
import { FormerHoldings } from './former-holdings';
import { ReadyOffline } from './ready-offline';
import { SyncLink } from './sync-link';

@Component({
  selector: 'app-welcome',
  imports: [FormerHoldings, Icon, InstallCard, MatButton, ReadyOffline, RouterLink, SyncLink],
  host: { class: 'screen' },
  templateUrl: './welcome.html',
  styleUrl: './welcome.scss',
})
export class Welcome {
  private readonly holdings = inject(Holdings);

  protected readonly hasPast = computed(() => this.holdings.summary().balances.size > 0);
  protected readonly sample = inject(Sample);
  protected readonly sync = inject(Sync);
  protected readonly tagline = TAGLINE;
  protected readonly points = POINTS;
}
