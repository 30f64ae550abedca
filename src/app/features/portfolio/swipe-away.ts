import { Directive, ElementRef, computed, inject, output, signal } from '@angular/core';

const SLOP_PX = 12;
const ENOUGH_OF_WIDTH = 0.35;

/** Lets an element be dragged to either side, and reports when it is let go far enough out. */
@Directive({
  selector: '[appSwipeAway]',
  exportAs: 'appSwipeAway',
  host: {
    '[style.touch-action]': '"pan-y pinch-zoom"',
    '[style.translate.px]': 'offset()',
    '[class.swiping]': 'isSwiping()',
    '(pointerdown)': 'start($event)',
    '(pointermove)': 'follow($event)',
    '(pointerup)': 'release()',
    '(pointercancel)': 'reset()',
    '(dragstart)': '$event.preventDefault()',
  },
})
export class SwipeAway {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private origin: PointerEvent | null = null;

  readonly appSwipeAway = output();

  protected readonly offset = signal(0);
  readonly isSwiping = computed(() => this.offset() !== 0);

  protected start(event: PointerEvent): void {
    this.origin = event.isPrimary && event.button === 0 ? event : null;
  }

  protected follow({ clientX, clientY, pointerId, buttons }: PointerEvent): void {
    if (pointerId !== this.origin?.pointerId) return;
    if (buttons === 0) return this.reset();
    const [x, y] = [clientX - this.origin.clientX, clientY - this.origin.clientY];
    if (this.offset() === 0 && Math.abs(x) < Math.max(SLOP_PX, Math.abs(y))) return;
    // With the pointer captured here, letting go does not click the link inside.
    this.element.setPointerCapture(pointerId);
    this.offset.set(x);
  }

  protected release(): void {
    if (Math.abs(this.offset()) > this.element.offsetWidth * ENOUGH_OF_WIDTH) this.appSwipeAway.emit();
    this.reset();
  }

  protected reset(): void {
    this.origin = null;
    this.offset.set(0);
  }
}
