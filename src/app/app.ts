import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Banners } from './shell/banners';
import { Navigation } from './shell/navigation';

@Component({
  selector: 'app-root',
  imports: [Banners, Navigation, RouterOutlet],
  template: `
    <app-navigation />
    <!-- Deferred, so that the data services stay out of the first load. -->
    @defer (on immediate) {
      <app-banners />
    }
    <main><router-outlet /></main>
  `,
  styleUrl: './app.scss',
})
export class App {}
