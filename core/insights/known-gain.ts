import type { Realized } from '../ledger/results';
import { Exact } from '../money/exact';

/** The gain on the coins whose cost is known, since the proceeds of the rest are no profit. Null if there are none. */
export function knownGainOf({ proceeds, cost, gain, uncertainGain }: Realized): string | null {
  if (uncertainGain !== '0' && uncertainGain === proceeds && cost === '0') return null;
  return Exact.of(gain).minus(Exact.of(uncertainGain)).toString();
}
