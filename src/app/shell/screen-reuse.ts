import { Service } from '@angular/core';
import { BaseRouteReuseStrategy, type ActivatedRouteSnapshot } from '@angular/router';

/** By default the router keeps a screen when only its coin changes, and a form would carry one coin's input to the next. */
@Service({ autoProvided: false })
export class ScreenReuse extends BaseRouteReuseStrategy {
  override shouldReuseRoute(next: ActivatedRouteSnapshot, current: ActivatedRouteSnapshot): boolean {
    return super.shouldReuseRoute(next, current) && next.paramMap.get('id') === current.paramMap.get('id');
  }
}
