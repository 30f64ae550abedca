import type { Kind } from '@core/activity/kind';

interface Wording {
  /** What the kind means for the user's figures. */
  readonly meaning: string;
  readonly total: string;
  /** What follows from leaving the value out. */
  readonly withoutValue?: string;
}

const ESTIMATED = 'Without a value, reports estimate one from that day’s closing price.';

export const KIND_WORDING: Record<Kind, Wording> = {
  buy: { meaning: 'Coins bought with money.', total: 'Total' },
  sell: { meaning: 'Coins sold for money.', total: 'Total' },
  swap: { meaning: 'One coin traded for another.', total: 'Value (optional)', withoutValue: ESTIMATED },
  transfer: { meaning: 'Coins moved between your own accounts. Nothing is sold.', total: 'Value (optional)' },
  deposit: {
    meaning: 'Coins that came from elsewhere, such as a gift.',
    total: 'Value (optional)',
    withoutValue: 'Without a value, the cost of these coins is unknown.',
  },
  withdrawal: { meaning: 'Coins given away or lost. No gain is realized.', total: 'Value (optional)' },
  income: { meaning: 'Rewards, interest, airdrops or pay.', total: 'Value (optional)', withoutValue: ESTIMATED },
  spend: {
    meaning: 'Coins paid for something. It counts as a sale.',
    total: 'Value (optional)',
    withoutValue: ESTIMATED,
  },
};
