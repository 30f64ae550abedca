import { quoted, RowError } from '../cells';
import type { Draft, Format, Row, Sheet } from '../format';
import { book, bySign, withFeeInside } from './shared/booking';
import { legIn, legOf, requiredNumber, RowTypes, tickerIn } from './shared/columns';
import { negated, unsigned } from './shared/signed';

const TIME = ['Date', 'Time'];
const PAID = 'Received / Paid Amount';

const TYPES = new RowTypes({
  buy: ['buy'],
  sell: ['sell'],
  deposit: ['deposit'],
  withdrawal: ['withdrawal'],
  income: ['staking', 'rebate', 'campaign_new_user_incentive'],
});
const STATUSES = new RowTypes({ done: ['Completed', 'Distributed', ''] });

/** Fees are inside the amounts. `Address` can hold a bank account, and is never read. */
export const bitvavo: Format = {
  id: 'bitvavo',
  name: 'Bitvavo',
  account: 'Bitvavo',
  zone: 'utc',
  dateColumns: ['Date'],
  numberColumns: ['Amount', 'Quote Price', PAID, 'Fee amount'],
  recognises: (header) => header.has('Timezone', 'Date', 'Time', 'Type', 'Currency', 'Amount', PAID),
  read: (sheet) => sheet.each((row) => readRow(sheet, row)),
};

function readRow(sheet: Sheet, row: Row): void {
  const status = row.text('Status');
  if (!STATUSES.find(status)) {
    sheet.skip(row, 'not completed');
    return sheet.warn(row, `Its status is ${quoted(status)}, so it is left out.`);
  }
  const draft = draftOf(row);
  const fee = legIn(row, 'Fee amount', 'Fee currency');
  const withFee = withFeeInside(draft, fee);
  book(sheet, row, withFee, row.text('Transaction ID') || undefined);
  if (fee && draft.out && !withFee.fee)
    sheet.warn(row, `The fee of ${fee.amount} ${fee.asset} cannot be part of the amounts, so it is left out.`);
}

function draftOf(row: Row): Draft {
  const meaning = TYPES.of(row, 'Type');
  const zone = row.text('Timezone');
  if (!zone) throw new RowError('Timezone is empty.');
  const date = row.instant(TIME, zone);
  const amount = requiredNumber(row, 'Amount');
  const asset = tickerIn(row, 'Currency');
  if (meaning === 'income') return bySign('grant', date, amount, asset, row.text('Type'));
  if (meaning === 'deposit') return bySign('move', date, amount, asset);
  if (meaning === 'withdrawal') return bySign('move', date, negated(unsigned(amount)), asset);

  const coins = legOf(amount, asset);
  const money = legIn(row, PAID, 'Received / Paid Currency');
  return meaning === 'buy'
    ? { date, type: 'trade', in: coins, out: money }
    : { date, type: 'trade', in: money, out: coins };
}
