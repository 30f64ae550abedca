import { Component, DestroyRef, ElementRef, computed, effect, inject, input, signal } from '@angular/core';
import { recall, remember } from '../../../boot/preferences';

/** Holds the height that its content had last time until that content is there, so that the list below stays put. */
@Component({
  selector: 'app-kept-room',
  host: { '[style.min-height.px]': 'keptHeight()' },
  template: '<ng-content />',
  styles: `
    :host {
      display: block;
    }
  `,
})
export class KeptRoom {
  readonly name = input.required<string>();

  private readonly isFilled = signal(false);
  private readonly key = computed(() => `satchel.room.${this.name()}`);

  protected readonly keptHeight = computed(() => (this.isFilled() ? null : recall(this.key())));

  constructor() {
    const observer = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.width && this.isFilled()) remember(this.key(), String(entry.contentRect.height));
    });
    observer.observe(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  /** For the content to call, in its injection context. */
  fillWhen(isReady: () => boolean): void {
    effect(() => isReady() && this.isFilled.set(true));
  }
}
