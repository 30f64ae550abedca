import { NgTemplateOutlet } from '@angular/common';
import { Component, TemplateRef, computed, contentChild, inject, input, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { Figures } from '../../data/figures';

const STEP = 100;

/** Shows its template for the first few items, and for more on request: a file can fill any list with thousands. */
@Component({
  selector: 'app-long-list',
  imports: [MatButton, NgTemplateOutlet],
  template: `
    <ul [attr.aria-label]="label()">
      @for (item of shown(); track $index) {
        <li><ng-container [ngTemplateOutlet]="row()" [ngTemplateOutletContext]="{ $implicit: item }" /></li>
      }
    </ul>
    @if (items().length - shown().length; as left) {
      <button matButton type="button" (click)="showMore()">
        Show more ({{ left.toLocaleString(figures.locale) }} left)
      </button>
    }
  `,
})
export class LongList {
  readonly label = input.required<string>();
  readonly items = input.required<readonly unknown[]>();
  readonly first = input(5);

  private readonly more = signal(0);

  protected readonly figures = inject(Figures);
  protected readonly row = contentChild.required(TemplateRef);
  protected readonly shown = computed(() => this.items().slice(0, this.first() + this.more()));

  protected showMore(): void {
    this.more.update((count) => count + STEP);
  }
}
