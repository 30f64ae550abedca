import type { History } from '../history/history';
import type { Entry, Leg, Transaction } from '../ledger/transaction';

const FIAT = ['USD', 'EUR', 'GBP'];
const IDS: Record<string, string> = { BTC: 'bitcoin', ETH: 'ethereum', USDT: 'tether' };

function legOf(text: string | undefined): Leg | undefined {
  if (!text) return undefined;
  const [amount = '', asset = ''] = text.split(' ');
  return FIAT.includes(asset) ? { amount, asset } : { amount, asset, coin: IDS[asset] ?? asset.toLowerCase() };
}

/**
 * Entries from lines such as "2024-03-01 trade +2 ETH -400 USD fee 4 USD worth 400 USD at Home to Away". The ids count
 * from "1", and a line with no date is on 2024-01-01.
 */
export function story(...lines: string[]): Entry[] {
  return lines.map((line, index) => {
    const after = (mark: string, words = '\\S+ \\S+') => new RegExp(` ${mark}(${words})`).exec(line)?.[1];
    const value = legOf(after('worth '));
    const transaction: Transaction = {
      date: `${/^[\d-]{10}/.exec(line)?.[0] ?? '2024-01-01'}T00:00:00.000Z`,
      sequence: index,
      type: /[a-z]+/.exec(line)?.[0] as Transaction['type'],
      in: legOf(after('\\+')),
      out: legOf(after('-')),
      fee: legOf(after('fee ')),
      value: value && { amount: value.amount, currency: value.asset },
      account: after('at ', '\\S+'),
      toAccount: after('to ', '\\S+'),
    };
    return { id: String(index + 1), transaction };
  });
}

type Figures = Record<string, Record<string, string>>;

export function historyOf(closes: Figures, rates: Figures = {}): History {
  const mapOf = (figures: Figures) =>
    new Map(Object.entries(figures).map(([key, days]) => [key, Object.entries(days)]));
  return { closes: mapOf(closes), rates: mapOf(rates) };
}
