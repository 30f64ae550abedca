import { Component } from '@angular/core';

@Component({
  selector: 'app-source-credits',
  template: `
    Prices are indicative. Data provided by
    <a href="https://www.coingecko.com" target="_blank" rel="noreferrer">CoinGecko</a>,
    <a href="https://defillama.com" target="_blank" rel="noreferrer">DefiLlama</a>,
    <a href="https://www.coinbase.com" target="_blank" rel="noreferrer">Coinbase</a> and
    <a href="https://www.kraken.com" target="_blank" rel="noreferrer">Kraken</a>; exchange rates by the European Central
    Bank, through <a href="https://frankfurter.dev" target="_blank" rel="noreferrer">Frankfurter</a>.
  `,
  styles: `
    :host {
      display: block;
    }
    a {
      color: inherit;
    }
  `,
})
export class SourceCredits {}
