import type { Format, Sheet } from '../format';
import { BINANCE, binanceAsset } from './shared/binance';
import { book, bySign, INTERNAL } from './shared/booking';
import { requiredNumber, RowTypes, tickerIn } from './shared/columns';
import { GroupsByTime } from './shared/grouping';
import { bookTradeOfLegs } from './shared/trade-of-legs';

const TIME = ['UTC_Time', 'Time', 'Tiempo'];
const ACCOUNT = ['Account', 'Cuenta'];
const OPERATION = ['Operation', 'Operación'];
const COIN = ['Coin', 'Moneda'];
const CHANGE = ['Change', 'Cambio', 'Cambiar'];
const REMARK = ['Remark', 'Observación', 'Comentario'];

// prettier-ignore
const OPERATIONS = new RowTypes({
  fill: [
    'Buy', 'Sell', 'Transaction Related', 'Transaction Buy', 'Transaction Spend', 'Transaction Sold',
    'Transaction Revenue',
  ],
  fee: ['Fee', 'Transaction Fee'],
  conversion: [
    'Binance Convert', 'Large OTC trading', 'Buy Crypto', 'Buy Crypto With Card', 'Buy Crypto With Fiat',
    'Stablecoins Auto-Conversion', 'ETH 2.0 Staking',
  ],
  dust: ['Small Assets Exchange BNB'],
  tokenSwap: ['Token Swap - Distribution', 'Token Swap - Redenomination/Rebranding', 'Asset Recovery'],
  move: ['Deposit', 'Fiat Deposit', 'Withdraw', 'Fiat Withdraw', 'Send', 'P2P Trading', 'Crypto Box'],
  grant: [
    'Simple Earn Flexible Interest', 'Simple Earn Locked Rewards', 'Savings Interest', 'POS savings interest',
    'Staking Rewards', 'ETH 2.0 Staking Rewards', 'Launchpool Interest', 'BNB Vault Rewards', 'Airdrop Assets',
    'Launchpool Airdrop', 'HODLer Airdrops Distribution', 'Referral Kickback', 'Referral Commission',
    'Commission History', 'Commission Fee Shared With You', 'Cash Voucher Distribution', 'Cashback Voucher',
    'Mission Reward Distribution', 'Binance Card Cashback', 'Distribution',
  ],
  payment: ['Binance Card Spending', 'Merchant Acquiring'],
  result: ['Funding Fee', 'Realized Profit and Loss'],
  internal: [
    'Simple Earn Flexible Subscription', 'Simple Earn Flexible Redemption', 'Simple Earn Locked Subscription',
    'Simple Earn Locked Redemption', 'Savings purchase', 'Savings Principal redemption', 'POS savings purchase',
    'POS savings redemption', 'Staking Purchase', 'Staking Redemption', 'Launchpool Subscription/Redemption',
    'Launchpool Subscription', 'Launchpool Redemption', 'Transfer Between *', 'transfer_in', 'transfer_out',
  ],
});

/** Each row is one signed change, and the sign counts for more than the operation's name. */
export const binanceTransactions: Format = {
  ...BINANCE,
  id: 'binance-transactions',
  name: 'Binance transaction history',
  dateColumns: [TIME],
  numberColumns: [CHANGE],
  recognises: (header) => header.has(TIME, ACCOUNT, OPERATION, COIN, CHANGE),
  read,
};

function read(sheet: Sheet): void {
  const trades = new GroupsByTime();
  const time = [TIME];

  sheet.each((row) => {
    const meaning = OPERATIONS.of(row, OPERATION);
    if (meaning === 'internal') return sheet.skip(row, INTERNAL);
    const date = row.instant(time);
    const asset = binanceAsset(tickerIn(row, COIN));
    const amount = requiredNumber(row, CHANGE);

    switch (meaning) {
      case 'fill':
      case 'fee':
        return trades.add(row.text(ACCOUNT), { row, date, asset, amount, isFee: meaning === 'fee' });
      // The legs of these can be in different wallets.
      case 'conversion':
        return trades.add(row.text(OPERATION).toLowerCase(), { row, date, asset, amount });
      case 'tokenSwap':
        return trades.add(meaning, { row, date, asset, amount });
      case 'dust':
        return trades.add(`dust ${/^\S+ to BNB$/i.exec(row.text(REMARK)) ?? ''}`, { row, date, asset, amount });
      default:
        return book(sheet, row, bySign(meaning, date, amount, asset, row.text(OPERATION)));
    }
  });
  for (const legs of trades.groups()) bookTradeOfLegs(sheet, legs);
}
