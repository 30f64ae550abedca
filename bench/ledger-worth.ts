import { COINS } from './ledger-data';

/** Whole dollars, so that the total is exact in the units of the amounts. */
export const PRICES = new Map(COINS.map(({ symbol }, index) => [symbol, 100 + index]));

/**
 * What a `mixed` ledger CSV and `extraRows` are worth, as the app should write it. It shares no code with the app.
 */
export function worthOf(csv: string, extraRows: readonly string[] = []): string {
  const held = new Map<string, bigint>();
  const move = (amount = '', symbol = '', sign: bigint): void => {
    if (!PRICES.has(symbol)) return;
    const [whole = '', fraction = ''] = amount.split('.');
    const after = (held.get(symbol) ?? 0n) + sign * BigInt(whole + fraction.padEnd(8, '0'));
    held.set(symbol, after > 0n ? after : 0n);
  };
  for (const row of [...csv.trim().split('\n').slice(1), ...extraRows].sort()) {
    const [, type, , inAmount, inAsset, outAmount, outAsset, feeAmount, feeAsset] = row.split(',');
    if (type !== 'transfer') move(outAmount, outAsset, -1n);
    move(inAmount, inAsset, 1n);
    move(feeAmount, feeAsset, -1n);
  }
  const total = [...held].reduce((sum, [symbol, units]) => sum + units * BigInt(PRICES.get(symbol) ?? 0), 0n);
  const cents = Number((total + 500_000n) / 1_000_000n);
  return (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
}
