import { Location } from '@angular/common';
import { Service, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NavigationEnd, Router } from '@angular/router';
import { filter, map } from 'rxjs';

/** Where the user is, and the way back. */
@Service()
export class Journey {
  private readonly router = inject(Router);
  private readonly location = inject(Location);

  readonly path = toSignal(
    this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map(({ urlAfterRedirects }) => urlAfterRedirects.replace(/[?#].*/, '')),
    ),
    { initialValue: location.pathname },
  );

  /** Goes back in history only when the step behind is known to be ours: a deep link has none. */
  back(fallback: string[] = ['/']): void {
    const { trigger, previousNavigation, extras } = this.router.lastSuccessfulNavigation() ?? {};
    if (trigger === 'imperative' && previousNavigation && !extras?.replaceUrl) this.location.back();
    else void this.router.navigate(fallback, { replaceUrl: true });
  }
}
