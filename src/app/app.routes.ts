import type { Route, Routes } from '@angular/router';

const holdingForm: Route = {
  loadComponent: () => import('./widgets/loaded-outlet').then((m) => m.LoadedOutlet),
  children: [
    { path: '', loadComponent: () => import('./features/holding-form/holding-form').then((m) => m.HoldingForm) },
  ],
};

const alertForm: Route = {
  title: 'New alert · Satchel',
  loadComponent: () => import('./features/alerts/alert-form').then((m) => m.AlertForm),
};

const transactionForm: Route = {
  loadComponent: () => import('./widgets/loaded-outlet').then((m) => m.LoadedOutlet),
  children: [
    { path: '', loadComponent: () => import('./features/activity/transaction-form').then((m) => m.TransactionForm) },
  ],
};

// Titles name no coin, since the browser's history may be synced and shared.
export const routes: Routes = [
  {
    path: 'activity',
    title: 'Activity · Satchel',
    loadComponent: () => import('./features/activity/activity-page').then((m) => m.ActivityPage),
  },
  { path: 'activity/new', title: 'New transaction · Satchel', ...transactionForm },
  { path: 'activity/:id', title: 'Edit transaction · Satchel', ...transactionForm },
  {
    path: 'insights',
    title: 'Insights · Satchel',
    loadComponent: () => import('./features/insights/insights-page').then((m) => m.InsightsPage),
  },
  {
    path: 'settings',
    title: 'Settings · Satchel',
    loadComponent: () => import('./features/settings/settings').then((m) => m.Settings),
  },
  {
    path: 'alerts',
    title: 'Alerts · Satchel',
    loadComponent: () => import('./features/alerts/alerts-page').then((m) => m.AlertsPage),
  },
  {
    path: 'alerts/new',
    loadComponent: () => import('./widgets/loaded-outlet').then((m) => m.LoadedOutlet),
    children: [{ path: '', ...alertForm }],
  },
  {
    path: 'backup',
    title: 'Make a backup · Satchel',
    loadComponent: () => import('./widgets/loaded-outlet').then((m) => m.LoadedOutlet),
    children: [{ path: '', loadComponent: () => import('./features/settings/backup-form').then((m) => m.BackupForm) }],
  },
  {
    path: 'conflicts',
    title: 'Changed on two devices · Satchel',
    loadComponent: () => import('./widgets/loaded-outlet').then((m) => m.LoadedOutlet),
    children: [
      { path: '', loadComponent: () => import('./features/settings/sync/conflicts-page').then((m) => m.ConflictsPage) },
    ],
  },
  {
    path: 'import',
    title: 'Import · Satchel',
    loadComponent: () => import('./features/import/import-page').then((m) => m.ImportPage),
  },
  {
    path: 'restore',
    title: 'Restore a backup · Satchel',
    loadComponent: () => import('./features/settings/restore').then((m) => m.Restore),
  },
  {
    path: '',
    loadComponent: () => import('./features/portfolio/portfolio').then((m) => m.Portfolio),
    children: [
      {
        path: '',
        title: 'Satchel',
        loadComponent: () => import('./features/coin/first-coin').then((m) => m.FirstCoin),
      },
      { path: 'add', title: 'Add holding · Satchel', ...holdingForm },
      {
        path: 'coin/:id',
        title: 'Satchel',
        loadComponent: () => import('./features/coin/coin-page').then((m) => m.CoinPage),
      },
      { path: 'coin/:id/edit', title: 'Edit holding · Satchel', ...holdingForm },
      { path: 'coin/:id/alert', ...alertForm },
      {
        path: 'coin/:id/price',
        title: 'Set a price · Satchel',
        loadComponent: () => import('./features/coin/manual-price').then((m) => m.ManualPrice),
      },
    ],
  },
  { path: '**', redirectTo: '' },
];
