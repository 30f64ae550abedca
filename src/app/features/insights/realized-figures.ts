import { Service, inject } from '@angular/core';
import { knownGainOf } from '@core/insights/known-gain';
import type { Costed, Realized, Valuation } from '@core/ledger/results';
import { Figures } from '../../data/figures';

/** Writes proceeds and costs so that what is unknown or estimated never passes for a fact. */
@Service()
export class RealizedFigures {
  private readonly figures = inject(Figures);

  worth(sum: string, valuation: Valuation, currency: string): string {
    if (valuation === 'unvalued') return 'unknown';
    return this.figures.value(sum, currency) + (valuation === 'estimated' ? ' (estimated)' : '');
  }

  cost(sold: Realized & Partial<Costed>, currency: string): string {
    const { unknownCostAmount = sold.uncertainGain, estimatedCostAmount = '0' } = sold;
    if (this.gain(sold) === null) return 'unknown';
    const known = this.worth(sold.cost, estimatedCostAmount === '0' ? 'stated' : 'estimated', currency);
    return unknownCostAmount === '0' ? known : `${known} + unknown`;
  }

  gain(sold: Realized & Partial<Costed>, valuation: Valuation = 'stated'): string | null {
    const hasNoCost = sold.amount !== undefined && sold.amount === sold.unknownCostAmount;
    return hasNoCost || valuation === 'unvalued' ? null : knownGainOf(sold);
  }
}
