import { Component } from '@angular/core';

/** The row at the top of a screen: an optional leading button, a heading, and actions. */
@Component({
  selector: 'app-title-bar',
  template: '<ng-content select="[leading]" /><div><ng-content select="h1, h2, [heading]" /></div><ng-content />',
  styles: `
    :host {
      position: sticky;
      top: 0;
      z-index: 3;
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 56px;
      padding-inline: 8px;
      background: var(--mat-sys-surface);
      --mat-icon-button-icon-color: var(--mat-sys-on-surface);
    }
    div {
      display: flex;
      flex: 1;
      align-items: center;
      gap: 12px;
      min-width: 0;
      padding-inline: 8px;
    }
  `,
})
export class TitleBar {}
