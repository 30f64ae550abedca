import { FIAT_CURRENCIES } from '@core/money/currencies';

/** The currencies that have a rate, after any other that the transaction came with. */
export function currenciesWith(current: string | undefined): readonly string[] {
  return current === undefined || FIAT_CURRENCIES.includes(current) ? FIAT_CURRENCIES : [current, ...FIAT_CURRENCIES];
}

export function currencyOfUnit(unit: string): string | undefined {
  return /^fiat:(.*)$/s.exec(unit)?.[1];
}
