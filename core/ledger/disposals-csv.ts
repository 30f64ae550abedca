import { csvLine, escapeFormula } from '../imports/csv-text';
import { partsOf, type DisposalPart } from './holding-periods';
import type { CostBasis, Disposal } from './results';

const HEADER =
  'disposed,acquired,days_held,term,type,account,asset,coin,amount,proceeds,cost,gain,currency,method,remarks';

/** One line for each lot of each disposal, unrounded. */
export function disposalsCsv(
  disposals: readonly Disposal[],
  { currency, method }: Pick<CostBasis, 'currency' | 'method'>,
): string {
  const lines = disposals.flatMap((disposal) =>
    partsOf(disposal).map((part) =>
      csvLine([
        disposal.date,
        part.date ?? '',
        String(part.daysHeld ?? ''),
        part.term,
        disposal.kind,
        ...[disposal.account, disposal.symbol, disposal.coin].map(escapeFormula),
        part.amount,
        part.proceeds,
        part.cost,
        part.gain,
        currency,
        method,
        remarksOn(disposal, part),
      ]),
    ),
  );
  return csvLine(HEADER.split(',')) + lines.join('');
}

function remarksOn({ valuation }: Disposal, { amount, unknownCostAmount, estimatedCostAmount }: DisposalPart): string {
  return [
    valuation === 'estimated' && 'proceeds estimated',
    valuation === 'unvalued' && 'proceeds unknown',
    unknownCostAmount !== '0' && (unknownCostAmount === amount ? 'cost unknown' : 'cost partly unknown'),
    estimatedCostAmount !== '0' && 'cost estimated',
  ]
    .filter(Boolean)
    .join(', ');
}
