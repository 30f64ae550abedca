import type { Routes } from '@angular/router';

export const routes: Routes = [
  { path: '**', loadComponent: () => import('./features/portfolio/portfolio').then((m) => m.Portfolio) },
];
