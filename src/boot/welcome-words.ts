import { mdiAirplane, mdiChartLineVariant, mdiLockOutline } from '@mdi/js';

export const TAGLINE = 'See what your coins are worth, in private.';

export const POINTS = [
  {
    icon: mdiLockOutline,
    title: 'Only your devices can read your data',
    text: 'There is no account, and the server never learns an amount.',
  },
  { icon: mdiAirplane, title: 'Opens without a network', text: 'With the last prices it saw, and their age.' },
  {
    icon: mdiChartLineVariant,
    title: 'Prices are indicative',
    text: 'They come from public sources, and an exchange may quote you differently.',
  },
];
