import type { Leg } from '../../ledger/transaction';
import { LIMITS } from '../../limits';
import { ALSO_A_COIN, coinOfTicker } from '../assets';
import { RowError } from '../cells';
import type { TickerUse, Warning } from '../file-result';
import { narrow } from './narrow';

/** As a leg's coin, it says that the asset is fiat, whatever its code. */
export const FIAT_MARK = 'fiat:';

/** Says what the tickers of one file are, and remembers that for the preview. */
export class Tickers {
  readonly warnings: Warning[] = [];
  private readonly uses = new Map<string, TickerUse>();
  /** By ticker as written. Every leg of one asset then shares its strings. */
  private readonly assets = new Map<string, Pick<Leg, 'asset' | 'coin'>>();
  private readonly chosen: ReadonlyMap<string, string>;

  constructor(chosen: Readonly<Record<string, string>>) {
    this.chosen = new Map(Object.entries(chosen).map(([ticker, coin]) => [ticker.toUpperCase(), coin]));
  }

  get used(): TickerUse[] {
    return [...this.uses.values()];
  }

  resolve(leg: Leg, line: number): Leg {
    const { amount } = leg;
    if (leg.coin) return leg.coin === FIAT_MARK ? { amount, asset: leg.asset } : leg;
    const { asset, coin } = this.assets.get(leg.asset) ?? this.identify(leg.asset, line);
    return coin ? { amount, asset, coin } : { amount, asset };
  }

  private identify(written: string, line: number): Pick<Leg, 'asset' | 'coin'> {
    if (!written) throw new RowError('An amount has no coin or currency.');
    const ticker = narrow(written).toUpperCase();
    // Capitals can be longer, as SS is for ß.
    if (ticker.length > LIMITS.nameLength - 'ticker:'.length) throw new RowError('A ticker is too long to be one.');
    const usual = coinOfTicker(ticker);
    const coin = this.chosen.get(ticker) ?? usual;
    if (!coin && ALSO_A_COIN.has(ticker) && !this.uses.has(ticker))
      this.warnings.push({
        line,
        message: `${ticker} is read as fiat, though a coin has that ticker.`,
        choice: 'coins',
      });
    const found = { asset: usual?.startsWith('ticker:') ? written : ticker, coin };
    this.uses.set(ticker, { ticker, coin: coin ?? null });
    this.assets.set(written, found);
    return found;
  }
}
