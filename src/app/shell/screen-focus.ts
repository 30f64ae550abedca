import { Directive, ElementRef, afterEveryRender, inject } from '@angular/core';
import { Journey } from '../ui/journey';

/**
 * Gives the keyboard and screen readers a place on each new screen, as a page load would: the row that led to the screen
 * just left, or else the heading. A screen that places the focus itself is left alone.
 */
@Directive({ selector: '[appScreenFocus]' })
export class ScreenFocus {
  private readonly main = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly journey = inject(Journey);
  private shown: { heading?: HTMLElement; path: string } = { path: this.journey.path() };

  constructor() {
    // A new heading tells a new screen, also one that comes late or at the same address.
    afterEveryRender(() => {
      const [left, path] = [this.shown, this.journey.path()];
      // Side by side, the list's heading comes first and the detail's last.
      const heading = [...this.main.querySelectorAll('h1')].at(path === '/' ? 0 : -1);
      if (!heading || heading === left.heading) return;
      this.shown = { heading, path };
      // The user may have moved on before the first screen was drawn.
      const isFirst = !left.heading && path === left.path;
      if (!isFirst && !this.main.contains(document.activeElement)) this.placeFocus(heading, left.path);
    });
  }

  private placeFocus(heading: HTMLElement, pathLeft: string): void {
    const cameByNavigationBar = document.activeElement !== document.body;
    const row = [...this.main.querySelectorAll<HTMLAnchorElement>('li a')].find((link) => link.pathname === pathLeft);
    heading.tabIndex = -1;
    (row && !cameByNavigationBar ? row : heading).focus({ preventScroll: true });
  }
}
