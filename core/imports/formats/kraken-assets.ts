import { TRADED_FIAT } from '../assets';

// A table, since XTZ and ZRX are the tickers of coins.
const OLD_CODES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ XXBT: 'BTC', XBT: 'BTC', XXDG: 'DOGE', XDG: 'DOGE', ETH2: 'ETH' }),
  ...'ETH ETC LTC MLN REP XLM XMR XRP ZEC'.split(' ').map((code) => [`X${code}`, code] as const),
  ...[...TRADED_FIAT].map((code) => [`Z${code}`, code] as const),
]);

const STAKED = /^(.+)\.(S|M|P|F|B|HOLD)$/;
/** Days of bonding, as in DOT28.S. They are listed, since a ticker can end in digits too, as C98 does. */
const BONDED = /^(.{2,}?)(?:0[1-9]|14|21|28|30)$/;

/** The ticker behind one of Kraken's codes, which differ by age and by how the coin is staked. */
export function krakenAsset(code: string): string {
  const [, staked, suffix] = STAKED.exec(code) ?? [];
  const plain = staked && suffix === 'S' ? (BONDED.exec(staked)?.[1] ?? staked) : (staked ?? code);
  return OLD_CODES.get(plain) ?? plain;
}
