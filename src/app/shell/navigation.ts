import { Component, computed, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { mdiBellOutline, mdiChartDonut, mdiCogOutline, mdiReceiptTextOutline, mdiWalletOutline } from '@mdi/js';
import { Icon } from '../ui/icon';
import { Journey } from '../ui/journey';

const PLACES = [
  { path: '/', label: 'Portfolio', icon: mdiWalletOutline, covers: /^\/($|add|coin)/ },
  { path: '/activity', label: 'Activity', icon: mdiReceiptTextOutline, covers: /^\/(activity|import)/ },
  { path: '/insights', label: 'Insights', icon: mdiChartDonut, covers: /^\/insights/ },
  { path: '/alerts', label: 'Alerts', icon: mdiBellOutline, covers: /^\/alerts/ },
  { path: '/settings', label: 'Settings', icon: mdiCogOutline, covers: /^\/(settings|backup|restore)/ },
];

/** A bar on phones, and a rail on wide screens. */
@Component({
  selector: 'app-navigation',
  imports: [Icon, RouterLink],
  template: `
    <nav aria-label="Main">
      @for (place of places; track place.path) {
        <a [routerLink]="place.path" [attr.aria-current]="place === current() ? 'page' : null">
          <span><app-icon [path]="place.icon" /></span>
          {{ place.label }}
        </a>
      }
    </nav>
  `,
  styleUrl: './navigation.scss',
})
export class Navigation {
  private readonly journey = inject(Journey);

  protected readonly places = PLACES;
  protected readonly current = computed(() => PLACES.find(({ covers }) => covers.test(this.journey.path())));
}
