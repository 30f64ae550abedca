import { Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { Icon } from './icon';

@Component({
  selector: 'app-icon-button',
  imports: [Icon, MatIconButton],
  template: `
    <button matIconButton type="button" [title]="label()">
      <app-icon [path]="icon()" /><span class="unseen">{{ label() }}</span>
    </button>
  `,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }
    app-icon {
      display: flex;
    }
  `,
})
export class IconButton {
  readonly icon = input.required<string>();
  readonly label = input.required<string>();
}
