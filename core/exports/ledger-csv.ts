import { TRADED_FIAT } from '../imports/assets';
import { csvLine, escapeFormula } from '../imports/csv-text';
import { FIAT_MARK } from '../imports/reading/tickers';
import type { Entry, Leg } from '../ledger/transaction';

const COLUMNS =
  'date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note,' +
  'id,in_coin,out_coin,fee_coin';

/**
 * Satchel's own CSV, which is read back without loss. `entries` are in ledger order; one whose id is empty gets none.
 * It comes line by line, since a full ledger can be too long for one string.
 */
export function* ledgerCsvLines(entries: Iterable<Entry>): Generator<string> {
  yield `${COLUMNS}\r\n`;
  for (const { id, transaction } of entries) {
    const { date, type, account, in: arriving, out: leaving, fee, value, toAccount, note } = transaction;
    yield (
      `${date},${type},${text(account)},${amountAndAsset(arriving)},${amountAndAsset(leaving)},${amountAndAsset(fee)},` +
      `${value?.amount ?? ''},${value?.currency ?? ''},${text(toAccount)},${text(note)},` +
      `${text(id)},${coinOf(arriving)},${coinOf(leaving)},${coinOf(fee)}\r\n`
    );
  }
}

function amountAndAsset(leg: Leg | undefined): string {
  return leg ? `${leg.amount},${text(leg.asset)}` : ',';
}

/** Fiat needs a mark only where its code would be taken for a coin. */
function coinOf(leg: Leg | undefined): string {
  if (!leg || leg.coin) return text(leg?.coin);
  return TRADED_FIAT.has(leg.asset) ? '' : FIAT_MARK;
}

function text(words: string | undefined): string {
  if (!words) return '';
  return /^\w[\w .-]*$/.test(words) ? words : csvLine([escapeFormula(words)]).slice(0, -2);
}
