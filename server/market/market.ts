import type { Health } from '@core/market/api';
import { CoinFinder } from './coin-finder';
import type { MarketContext } from './context';
import { Directory } from './directory';
import { createGates, type Gates } from './gate';
import { health } from './health';
import { createHolds, type Holds } from './hold';
import { Quoter } from './quoter';
import { TopMarket } from './top-market';

export interface MarketServices {
  top: TopMarket;
  quoter: Quoter;
  finder: CoinFinder;
  directory: Directory;
  holds: Holds;
  gates: Gates;
  health(): Promise<Health>;
  catchUp(): Promise<void>;
}

export function createMarket(context: MarketContext): MarketServices {
  const holds = createHolds(context);
  const gates = createGates(context, holds);
  const top = new TopMarket(context, holds);
  const directory = new Directory(context, holds.coingecko);
  const quoter = new Quoter(context, top, directory, gates);
  return {
    top,
    quoter,
    finder: new CoinFinder(context, top, directory, gates.coingecko),
    directory,
    holds,
    gates,
    health: () => health(context, top, holds),
    catchUp: async () => void (await Promise.all([quoter.settled(), directory.update()])),
  };
}
