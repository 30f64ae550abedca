import type { Format, Row, Sheet } from '../format';
import { krakenAsset } from './kraken-assets';
import { Trades, type Line } from './kraken-trades';
import { book, bySign, INTERNAL, type Nature } from './shared/booking';
import { legOf, requiredNumber, RowTypes, tickerIn, unknownType, valueOf } from './shared/columns';
import { pairOff } from './shared/grouping';
import { RunningBalances, type Step } from './shared/running-balances';
import { isNegative, isZero, minus, portion, sizeOf, times, unsigned } from './shared/signed';

// As type/subtype, or the type alone where any subtype means the same.
// prettier-ignore
const TYPES = new RowTypes({
  trade: [
    'trade', 'spend', 'receive', 'settled', 'adjustment', 'transfer/delistingconversion', 'earn/delistingconversion',
  ],
  move: ['deposit', 'withdrawal'],
  grant: [
    'staking', 'dividend', 'invite bonus', 'airdrop', 'earn/reward', 'earn/airdrop', 'reward', 'transfer/airdrop',
    'transfer/',
  ],
  internal: [
    'transfer/spottostaking', 'transfer/stakingfromspot', 'transfer/stakingtospot', 'transfer/spotfromstaking',
    'earn/allocation', 'earn/deallocation', 'earn/autoallocate', 'earn/autoallocation', 'earn/migration',
  ],
  bareEarn: ['earn/'],
  futures: ['transfer/spottofutures', 'transfer/spotfromfutures'],
  result: ['margin', 'margin trade', 'rollover'],
});

const TIME = ['time'];
const USD_PER_FEE_CREDIT = '0.01';

export const kraken: Format = {
  id: 'kraken',
  name: 'Kraken ledger',
  account: 'Kraken',
  zone: 'utc',
  dateColumns: TIME,
  numberColumns: ['amount', 'fee', 'balance'],
  // Users can untick columns, so any one of Kraken's own will do beside the essential ones.
  recognises: (header) => header.has('time', 'type', 'asset', 'amount', ['refid', 'aclass', 'subtype']),
  read,
};

function read(sheet: Sheet): void {
  const marksPending = sheet.header.has(['txid', 'balance']);
  const assets = new Map<string, string>();
  const trades = new Trades(sheet);
  const moves: Line[] = [];
  const bareEarns: Line[] = [];
  const balances = new RunningBalances(stepOf);

  sheet.each((row) => {
    if (marksPending && !row.text('txid') && !row.text('balance'))
      return sheet.skip(row, 'a pending copy of another row');
    const line = lineOf(row, assets, balances);
    const subtype = row.text('subtype');
    const meaning = TYPES.find(line.type) ?? TYPES.find(`${line.type}/${subtype}`);

    switch (meaning) {
      case undefined:
        throw unknownType('type', subtype ? `${line.type} / ${subtype}` : line.type);
      case 'trade':
        return trades.add(line);
      case 'move':
        return void moves.push(line);
      case 'bareEarn':
        return void bareEarns.push(line);
      case 'internal':
        return bookInternal(sheet, line);
      case 'futures':
        bookLine(sheet, 'move', line);
        return sheet.warn(row, 'This is a move to or from the futures wallet, which the file does not cover.');
      default:
        return bookLine(sheet, meaning, line);
    }
  });

  trades.bookTheRest();
  bookMoves(sheet, moves);
  bookBareEarns(sheet, bareEarns);
  balances.warnOfBreaks(sheet);
}

function stepOf(row: Row): Step {
  return { amount: requiredNumber(row, 'amount'), fee: row.number('fee') ?? '0', balance: row.number('balance') ?? '' };
}

function lineOf(row: Row, assets: Map<string, string>, balances: RunningBalances): Line {
  const code = tickerIn(row, 'asset');
  const step = stepOf(row);
  const wallet = row.text('wallet');
  if (step.balance) balances.add(wallet ? `${code} in ${wallet}` : code, row, step);

  let { amount, fee } = step;
  let asset = assets.get(code);
  if (!asset) assets.set(code, (asset = krakenAsset(code)));
  if (asset === 'KFEE')
    [asset, amount, fee] = ['USD', times(amount, USD_PER_FEE_CREDIT), times(fee, USD_PER_FEE_CREDIT)];
  const refid = row.text('refid');
  return {
    row,
    date: row.instant(TIME),
    asset,
    amount,
    fee,
    value: valueOf(row.number('amountusd'), 'USD'),
    key: row.text('txid') || undefined,
    type: row.text('type').toLowerCase(),
    refid: refid.toLowerCase() === 'unknown' ? '' : refid,
  };
}

function bookLine(sheet: Sheet, nature: Nature, { row, date, asset, amount, fee, value, key, type }: Line): void {
  // A reward is what is left after Kraken's commission, and a fee that is paid back is no fee.
  const isFeeApart = (nature === 'move' || isZero(amount)) && !isNegative(fee);
  const change = isFeeApart ? amount : minus(amount, fee);
  const draft = bySign(nature, date, change, asset, nature === 'move' ? undefined : type);
  if (isFeeApart) draft.fee = legOf(fee, asset);
  if (value && !isZero(amount))
    draft.value = { ...value, amount: portion(value.amount, unsigned(change), unsigned(amount)) };
  sheet.together([row], () => book(sheet, row, draft, key));
}

function bookInternal(sheet: Sheet, line: Line): void {
  if (isZero(line.fee)) sheet.skip(line.row, INTERNAL);
  else bookLine(sheet, 'move', { ...line, amount: '0' });
}

/** A failed deposit or withdrawal is undone by a second row with both signs flipped. Together they cost nothing. */
function bookMoves(sheet: Sheet, moves: readonly Line[]): void {
  const isUndoing = ({ type, amount }: Line): boolean => !isZero(amount) && isNegative(amount) === (type === 'deposit');
  const describe = (line: Line): { key: string; side: boolean } => {
    const change = minus(line.amount, line.fee);
    return { key: `${line.refid} ${line.type} ${line.asset} ${sizeOf(change)}`, side: isNegative(change) };
  };
  const standing = moves.some(isUndoing)
    ? pairOff(moves, describe, (a, b) => sheet.skip([a.row, b.row], `a ${a.type} that failed and was undone`))
    : moves;
  for (const line of standing) {
    bookLine(sheet, 'move', line);
    if (isUndoing(line)) sheet.warn(line.row, `This undoes a ${line.type} that was not found in the file.`);
  }
}

/** For a while in 2024, moves into Earn and its rewards were written alike. A move has an opposite at the same time. */
function bookBareEarns(sheet: Sheet, lines: readonly Line[]): void {
  const rewards = pairOff(
    lines,
    ({ date, asset, amount }) => ({ key: `${date} ${asset} ${sizeOf(amount)}`, side: isNegative(amount) }),
    (...pair) => pair.forEach((line) => bookInternal(sheet, line)),
  );
  for (const line of rewards) bookLine(sheet, 'grant', line);
}
