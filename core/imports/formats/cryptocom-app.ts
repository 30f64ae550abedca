import { quoted, RowError } from '../cells';
import type { Format, Sheet } from '../format';
import { book, bySign, INTERNAL } from './shared/booking';
import { legIn, legOf, requiredNumber, RowTypes, statedValue, tickerIn } from './shared/columns';
import { GroupsByTime, type Change } from './shared/grouping';
import { isNegative, negated, unsigned } from './shared/signed';
import { bookTradeOfLegs } from './shared/trade-of-legs';

const TIME = ['Timestamp (UTC)'];
const KIND = 'Transaction Kind';

// prettier-ignore
const KINDS = new RowTypes({
  trade: [
    'crypto_exchange', 'viban_purchase', 'van_purchase', 'crypto_viban_exchange', 'crypto_to_van_sell_order',
    'recurring_buy_order', 'trading.limit_order.*.purchase_commit', 'trading.limit_order.*.sell_commit',
    'trading.limit_order.*.exchange', 'crypto_purchase', 'trading.crypto_purchase.*',
  ],
  leg: ['dust_conversion_debited', 'dust_conversion_credited', 'interest_swap_debited', 'interest_swap_credited'],
  wholeSwap: ['dynamic_coin_swap_debited', 'dynamic_coin_swap_credited'],
  partOfSwap: [
    'crypto_wallet_swap_debited', 'crypto_wallet_swap_credited', 'lockup_swap_debited', 'lockup_swap_credited',
  ],
  move: [
    'crypto_deposit', 'exchange_to_crypto_transfer', 'crypto_withdrawal', 'crypto_to_exchange_transfer',
    'crypto_transfer', 'viban_deposit', 'viban_withdrawal',
  ],
  result: [
    'crypto_earn_interest_paid', 'crypto_earn_extra_interest_paid', 'mco_stake_reward', 'finance.*interest*',
    'supercharger_reward_to_app_credited', 'referral_bonus', 'referral_gift', 'referral_card_cashback',
    'transfer_cashback', 'reimbursement', 'pay_checkout_reward', 'gift_card_reward', 'campaign_reward',
    'admin_wallet_credited', 'rewards_platform_deposit_credited',
  ],
  payment: ['crypto_payment_refund'],
  spend: ['card_top_up', 'viban_card_top_up', 'crypto_payment', 'card_cashback_reverted', 'reimbursement_reverted'],
  internal: [
    'crypto_earn_program_created', 'crypto_earn_program_withdrawn', 'lockup_lock', 'lockup_unlock', 'lockup_upgrade',
    'supercharger_deposit', 'supercharger_withdrawal', 'finance.lockup.dpos_lock.*', 'finance.lockup.dpos_unlock.*',
    'finance.dpos.staking.*', 'finance.dpos.unstaking.*', 'trading.limit_order.*_lock', 'trading.limit_order.*_unlock',
  ],
  unconfirmed: [
    'invest_deposit', 'invest_withdrawal', 'airdrop_locked', 'airdrop_to_exchange_transfer', 'lockup_swap_rebate',
    'dynamic_coin_swap_bonus_exchange_deposit',
  ],
});

export const cryptocomApp: Format = {
  id: 'cryptocom-app',
  name: 'Crypto.com App',
  account: 'Crypto.com',
  zone: 'utc',
  dateColumns: TIME,
  numberColumns: ['Amount', 'To Amount', 'Native Amount'],
  recognises: (header) => header.has(TIME, 'Currency', 'Amount', KIND),
  read,
};

function read(sheet: Sheet): void {
  const swaps = new GroupsByTime();
  const wholeSwapDates = new Set<string>();
  const partsOfSwaps: Change[] = [];

  sheet.each((row) => {
    const meaning = KINDS.of(row, KIND);
    if (meaning === 'internal') return sheet.skip(row, INTERNAL);
    if (meaning === 'unconfirmed')
      throw new RowError(`It is not known whether ${KIND} ${quoted(row.text(KIND))} changes a balance.`);
    const date = row.instant(TIME);
    const asset = tickerIn(row, 'Currency');
    const amount = requiredNumber(row, 'Amount');
    const value = statedValue(sheet, row, row.number('Native Amount'), row.text('Native Currency'));
    const change = { row, date, asset, amount, value };

    if (meaning === 'trade') bookTrade(sheet, change);
    else if (meaning === 'partOfSwap') partsOfSwaps.push(change);
    else if (meaning === 'leg' || meaning === 'wholeSwap') {
      if (meaning === 'wholeSwap') wholeSwapDates.add(date);
      swaps.add(familyOf(change), change);
    } else {
      // Other descriptions can hold a phone number.
      const note = meaning === 'result' ? row.text('Transaction Description') : undefined;
      const draft =
        meaning === 'spend'
          ? bySign('payment', date, negated(unsigned(amount)), asset)
          : bySign(meaning, date, amount, asset, note);
      draft.value = value;
      book(sheet, row, draft);
    }
  });

  // The MCO swap of 2020 is written once as a whole, and again in parts.
  for (const part of partsOfSwaps) {
    if (wholeSwapDates.has(part.date)) sheet.skip(part.row, 'part of a swap that other rows give in full');
    else swaps.add(familyOf(part), part);
  }
  for (const legs of swaps.groups()) bookTradeOfLegs(sheet, legs);
}

function familyOf({ row }: Change): string {
  const kind = row.text(KIND).toLowerCase();
  return kind.slice(0, kind.lastIndexOf('_'));
}

function bookTrade(sheet: Sheet, { row, date, asset, amount, value }: Change): void {
  const own = legOf(amount, asset);
  const other = legIn(row, 'To Amount', 'To Currency');
  if (other && other.asset !== asset) return book(sheet, row, { date, type: 'trade', in: other, out: own, value });
  // A card purchase gives its price only as the native amount.
  const money = value && legOf(value.amount, value.currency);
  const [arriving, leaving] = isNegative(amount) ? [money, own] : [own, money];
  book(sheet, row, { date, type: 'trade', in: arriving, out: leaving });
}
