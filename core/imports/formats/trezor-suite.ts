import type { Leg } from '../../ledger/transaction';
import { unescapeFormula } from '../csv-text';
import type { Format, Row, Sheet } from '../format';
import { book } from './shared/booking';
import {
  columnLike,
  legIn,
  legOf,
  requiredNumber,
  RowTypes,
  statedValue,
  tickerIn,
  type Value,
} from './shared/columns';
import { addTo, type Change } from './shared/grouping';
import { decimalMarkOf, readLocalNumber } from './shared/local-numbers';
import { negated, sizeOf } from './shared/signed';
import { bookTradeOfLegs } from './shared/trade-of-legs';

/** Unix time, since `Date` and `Time` follow the computer's language. */
const TIME = ['Timestamp'];
const OLD_TIME = ['Date & Time'];
const ID = 'Transaction ID';
const TYPES = new RowTypes({ received: ['RECV'], sent: ['SENT'], feeOnly: ['SELF', 'FAILED'] });
const LONGEST_TICKER = 20;

/** One output of a transaction. The fee is on the first, and on top. */
interface Output {
  readonly row: Row;
  readonly date: string;
  readonly leg: Leg | undefined;
  readonly fee: Leg | undefined;
  readonly value?: Value;
}

export const trezorSuite: Format = {
  id: 'trezor-suite',
  name: 'Trezor Suite',
  account: 'Trezor',
  zone: 'unknown',
  zoneOf: (_fileName, header) => (header.has('Timestamp') ? 'UTC' : undefined),
  dateColumns: OLD_TIME,
  numberColumns: ['Fee', 'Amount', 'Total'],
  recognises: (header) =>
    header.has('Timestamp', 'Type', ID, 'Fee', 'Amount', 'Amount unit') ||
    header.has(OLD_TIME, 'Type', ID, 'Fee', 'Total'),
  read,
};

function read(sheet: Sheet): void {
  const outputOf = sheet.header.has('Amount unit') ? outputReader(sheet) : oldOutputReader(sheet);
  const ownAddresses = new Set<string>();
  const sent = new Map<string | Row, Output[]>();

  sheet.each((row) => {
    const type = TYPES.of(row, 'Type');
    const output = outputOf(row);
    if (type === 'sent') addTo(sent, row.text(ID) || row, output);
    else if (type === 'feeOnly') bookOutput(sheet, 'withdrawal', { ...output, leg: undefined });
    else {
      if (addressOf(row)) ownAddresses.add(addressOf(row));
      bookOutput(sheet, 'deposit', { ...output, fee: undefined });
    }
  });
  for (const outputs of sent.values()) bookSent(sheet, outputs, ownAddresses);
}

function addressOf(row: Row): string {
  return row.text('Address').toLowerCase();
}

function outputReader(sheet: Sheet): (row: Row) => Output {
  const fiat = columnLike(sheet.header, /^Fiat \((\w+)\)$/i);
  return (row) => {
    const isNft = /^ID /i.test(row.text('Amount'));
    const leg = isNft ? undefined : legIn(row, 'Amount', 'Amount unit');
    if (isNft) sheet.warn(row, 'An NFT is not a coin, so it is left out.');
    if (leg && leg.asset.length > LONGEST_TICKER)
      sheet.warn(row, 'This token has no ticker, and goes by the address of its contract.');
    const value = fiat && statedValue(sheet, row, fiatAmount(row.text(fiat.name)), fiat.part);
    return { row, date: row.instant(TIME), leg, fee: legIn(row, 'Fee', 'Fee unit'), value };
  };
}

/** This column follows the computer's language. Money has no three decimals, so 1,234 and 1.234 are both over a thousand. */
function fiatAmount(text: string): string | null {
  if (!/^\d[\d.,\s'’]*$/.test(text)) return null;
  return readLocalNumber(text, decimalMarkOf(text) ?? (text.includes('.') ? ',' : '.'), 'Fiat');
}

function oldOutputReader(sheet: Sheet): (row: Row) => Output {
  const asset = (/export-([a-z\d]+)-\d{13}/i.exec(sheet.fileName)?.[1] ?? sheet.askTicker()).toUpperCase();
  return (row) => ({
    row,
    date: row.instant(OLD_TIME),
    leg: legOf(requiredNumber(row, 'Total'), asset),
    fee: legOf(row.number('Fee'), asset),
  });
}

function bookOutput(sheet: Sheet, type: 'deposit' | 'withdrawal', { row, date, leg, fee, value }: Output): void {
  const note = unescapeFormula(row.text('Label')) || undefined;
  // The same transaction is SENT in one account's file and RECV in another's.
  const key =
    row.text(ID) && `${row.text(ID)} ${tickerIn(row, 'Type')} ${leg?.asset ?? ''} ${sizeOf(leg?.amount ?? '0')}`;
  const draft = type === 'deposit' ? { date, type, in: leg, value, note } : { date, type, out: leg, fee, value, note };
  book(sheet, row, draft, key || undefined);
}

/** In a swap, the token received is marked SENT too. Only its going to an address of the user's tells. */
function bookSent(sheet: Sheet, outputs: readonly Output[], ownAddresses: ReadonlySet<string>): void {
  const moving = outputs.filter(({ leg }) => leg);
  const [first] = moving;
  const hasSeveralAssets = moving.some(({ leg }) => leg?.asset !== first?.leg?.asset);
  const isReceived = ({ row }: Output): boolean => ownAddresses.has(addressOf(row));

  if (hasSeveralAssets && moving.some(isReceived) && !moving.every(isReceived)) {
    const legs = outputs.flatMap((output): Change[] => {
      const { row, date, leg = { amount: '0', asset: '' }, fee, value } = output;
      const key = `${row.text(ID)} swap`;
      const own = {
        row,
        date,
        key,
        value,
        asset: leg.asset,
        amount: isReceived(output) ? leg.amount : negated(leg.amount),
      };
      return fee ? [own, { row, date, key, asset: fee.asset, amount: negated(fee.amount), isFee: true }] : [own];
    });
    return bookTradeOfLegs(sheet, legs);
  }
  for (const output of outputs) sheet.together([output.row], () => bookOutput(sheet, 'withdrawal', output));
  if (first && hasSeveralAssets)
    sheet.warn(
      first.row,
      'Several coins are marked as sent here. If this was a swap, one of them was received: check it.',
    );
}
