import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Banners } from './shell/banners';
import { Navigation } from './shell/navigation';
import { ScreenFocus } from './shell/screen-focus';

@Component({
  selector: 'app-root',
  imports: [Banners, Navigation, RouterOutlet, ScreenFocus],
  template: `
    <app-navigation />
    <!-- Deferred, so that the data services stay out of the first load. -->
    @defer (on immediate) {
      <app-banners />
    }
    <main appScreenFocus><router-outlet /></main>
  `,
  styleUrl: './app.scss',
})
export class App {}
