import type { Leg } from '../../ledger/transaction';
import { RowError } from '../cells';
import { unescapeFormula } from '../csv-text';
import type { Column, Draft, Format, Row, Sheet } from '../format';
import { book } from './shared/booking';
import { columnLike, legIn, legOf, requiredNumber, RowTypes, statedValue, tickerIn } from './shared/columns';
import { isNegative, sizeOf } from './shared/signed';

const DATE = ['Koinly Date', 'Date', 'Date (UTC)'];
const LABEL = ['Label', 'Tag'];
const SENT = ['Sent Amount', 'From Amount'];
const SENT_CURRENCY = ['Sent Currency', 'From Currency'];
const RECEIVED = ['Received Amount', 'To Amount'];
const RECEIVED_CURRENCY = ['Received Currency', 'To Currency'];
const SENDER = ['Sending Wallet', 'From Wallet (read-only)'];
const RECEIVER = ['Receiving Wallet', 'To Wallet (read-only)'];
const BULK_ID = 'ID (read-only)';

// prettier-ignore
const LABELS = new RowTypes({
  income: [
    'airdrop', 'fork', 'mining', 'reward', 'income', 'other income', 'salary', 'lending interest', 'loan interest',
    'staking', 'cashback',
  ],
  spend: ['gift', 'lost', 'donation', 'cost', 'margin fee', 'loan fee', 'other fee', 'interest payment'],
  either: ['realized gain'],
});

/** The simple and universal templates, the tax report's history and the bulk-edit file. Fees are on top. */
export const koinly: Format = {
  id: 'koinly',
  name: 'Koinly',
  account: 'Koinly',
  zone: 'utc',
  dateColumns: [DATE],
  numberColumns: ['Amount', SENT, RECEIVED, 'Fee Amount', 'Net Worth Amount'],
  recognises: (header) =>
    header.has('Koinly Date', 'Amount', 'Currency') ||
    header.has(DATE, 'Sent Amount', 'Sent Currency', 'Received Amount', 'Received Currency') ||
    header.has(BULK_ID, DATE, SENT, RECEIVED),
  read,
};

function read(sheet: Sheet): void {
  const isSimple = !sheet.header.has(SENT, RECEIVED);
  const reported = columnLike(sheet.header, /^Net Value \(([A-Z]{3})\)$/i);
  const time = [DATE];

  sheet.each((row) => {
    if (/^true$/i.test(row.text('Deleted'))) return sheet.skip(row, 'deleted in Koinly');
    const [sent, received] = isSimple ? sidesOfSigned(row) : sidesOf(row);
    const label = row.text(LABEL);
    const meaning = LABELS.find(label.replaceAll('_', ' '));
    const draft: Draft = {
      date: row.instant(time),
      type: typeOf(row, sent, received, meaning),
      account: nameIn(row, sent ? SENDER : RECEIVER) || undefined,
      in: received,
      out: sent,
      fee: withoutId(legIn(row, 'Fee Amount', 'Fee Currency')),
      value:
        statedValue(sheet, row, row.number('Net Worth Amount'), nameIn(row, 'Net Worth Currency')) ??
        statedValue(sheet, row, row.number('Net Value (read-only)'), nameIn(row, 'Value Currency (read-only)')) ??
        (reported && statedValue(sheet, row, row.number(reported.name), reported.part)),
      // Other tools write anything as a label, such as a shop's name.
      note: unescapeFormula(row.text('Description') || label) || undefined,
    };
    const transfer = draft.type === 'transfer' && {
      ...draft,
      in: undefined,
      toAccount: nameIn(row, RECEIVER) || undefined,
    };
    book(sheet, row, transfer || draft, row.text(BULK_ID) || undefined);
    if (row.text('Parent ID (read-only)'))
      sheet.warn(row, 'It is part of another transaction. Check that it is not counted twice.');
  });
}

type Sides = [sent: Leg | undefined, received: Leg | undefined];

function sidesOfSigned(row: Row): Sides {
  const amount = requiredNumber(row, 'Amount');
  const leg = legOf(amount, tickerIn(row, 'Currency'));
  return isNegative(amount) ? [leg, undefined] : [undefined, leg];
}

function sidesOf(row: Row): Sides {
  if (!row.text(SENT) && !row.text(RECEIVED) && !row.text('Fee Amount')) throw new RowError('It has no amount.');
  return [withoutId(legIn(row, SENT, SENT_CURRENCY)), withoutId(legIn(row, RECEIVED, RECEIVED_CURRENCY))];
}

function typeOf(row: Row, sent: Leg | undefined, received: Leg | undefined, label: string | undefined): Draft['type'] {
  if (!sent) return label === 'income' || label === 'either' ? 'income' : 'deposit';
  if (!received) return label === 'spend' || label === 'either' ? 'spend' : 'withdrawal';
  const isUnchanged = sent.asset === received.asset && sizeOf(sent.amount) === sizeOf(received.amount);
  return isUnchanged && /^transfer$/i.test(row.text('Type')) ? 'transfer' : 'trade';
}

/** Koinly can put its own id behind a name, as in BTC;1. */
function nameIn(row: Row, column: Column): string {
  return row.text(column).split(';')[0] ?? '';
}

function withoutId(leg: Leg | undefined): Leg | undefined {
  return leg?.asset.includes(';') ? { ...leg, asset: leg.asset.slice(0, leg.asset.indexOf(';')) } : leg;
}
