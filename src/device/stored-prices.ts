import { NO_PRICES, type PriceList } from '@core/portfolio/price-list';
import { announce } from './changes';
import { commit, withDatabase } from './database';

export async function readPrices(): Promise<PriceList> {
  return (await withDatabase((database) => database.get('prices', 'latest'))) ?? NO_PRICES;
}

/** Changes the stored list in place, so that two tabs never write over each other's prices. */
export async function updatePrices(change: (stored: PriceList) => PriceList): Promise<void> {
  await withDatabase((database) => {
    const transaction = database.transaction('prices', 'readwrite');
    return commit(transaction, async () => {
      await transaction.store.put(change((await transaction.store.get('latest')) ?? NO_PRICES), 'latest');
    });
  });
  announce('prices');
}
