import { Component } from '@angular/core';
import { CoinPage } from './coin-page';

/** What stands beside the list when no coin is chosen. A phone never shows it, so the list does not wait for its code. */
@Component({
  selector: 'app-first-coin',
  imports: [CoinPage],
  template: `
    @defer (on immediate) {
      <app-coin-page />
    }
  `,
  styles: `
    :host {
      display: contents;
    }
  `,
})
export class FirstCoin {}
