import { COIN_CURRENCIES, FIAT_CURRENCIES } from '@core/money/currencies';

export interface CurrencyOption {
  readonly code: string;
  readonly label: string;
}

const names = new Intl.DisplayNames('en', { type: 'currency' });

export const FIAT_OPTIONS: readonly CurrencyOption[] = FIAT_CURRENCIES.map((code) => ({
  code,
  label: `${code} · ${names.of(code)}`,
}));

/** The three most used, the coins, and the rest. */
export const CURRENCY_OPTIONS: readonly CurrencyOption[] = [
  ...FIAT_OPTIONS.slice(0, 3),
  ...[...COIN_CURRENCIES.keys()].map((code) => ({ code, label: code })),
  ...FIAT_OPTIONS.slice(3),
];
