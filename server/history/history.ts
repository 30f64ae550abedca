import type { RecentRange } from '@core/history/api';
import type { MarketContext } from '../market/context';
import type { MarketServices } from '../market/market';
import { Access } from './access';
import { Closes } from './closes';
import { PastRates } from './rates';
import { RecentPrices } from './recent';

export interface HistoryServices {
  closes: Closes;
  rates: PastRates;
  recent: Record<RecentRange, RecentPrices>;
}

export function createHistory(context: MarketContext, market: MarketServices): HistoryServices {
  const access = new Access(context, market);
  return {
    closes: new Closes(context, access),
    rates: new PastRates(context, access),
    recent: { '1d': new RecentPrices(context, access, '1d'), '1w': new RecentPrices(context, access, '1w') },
  };
}
