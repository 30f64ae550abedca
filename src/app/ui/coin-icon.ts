import { Component, Service, computed, inject, input, resource } from '@angular/core';

/** All icons come in one file, so that the server cannot tell from requests which coins someone holds. */
@Service()
class CoinIcons {
  private readonly all = resource({
    loader: async () => new Map<string, string>(Object.entries(await (await fetch('/coin-icons.json')).json())),
  });

  urlOf(id: string): string | null {
    const svg = this.all.hasValue() ? this.all.value().get(id) : undefined;
    return svg ? `data:image/svg+xml,${encodeURIComponent(svg)}` : null;
  }
}

@Component({
  selector: 'app-coin-icon',
  host: { 'aria-hidden': 'true', '[attr.data-initial]': 'url() ? null : initial()' },
  template: `
    @if (url(); as url) {
      <img [src]="url" alt="" />
    }
  `,
  styles: `
    :host {
      display: grid;
      flex: none;
      place-items: center;
      width: var(--coin-size, 40px);
      height: var(--coin-size, 40px);
      overflow: hidden;
      border-radius: 50%;
      background: var(--mat-sys-surface-container-high);
      box-shadow: 0 0 0 1px var(--mat-sys-outline-variant);
      color: var(--mat-sys-on-surface-variant);
      font-size: calc(var(--coin-size, 40px) * 0.4);
      font-weight: 600;
    }
    :host([data-initial])::before {
      content: attr(data-initial);
    }
    img {
      width: 100%;
      height: 100%;
    }
  `,
})
export class CoinIcon {
  private readonly icons = inject(CoinIcons);

  readonly coin = input.required<{ id: string; name: string }>();

  protected readonly url = computed(() => this.icons.urlOf(this.coin().id));
  protected readonly initial = computed(() => [...this.coin().name.trim()][0]?.toUpperCase() ?? '?');
}
