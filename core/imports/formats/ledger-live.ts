import crc32 from 'crc-32';
import type { Draft, Format, Row, Sheet } from '../format';
import { book, withFeeInside } from './shared/booking';
import { legOf, requiredNumber, RowTypes, statedValue, tickerIn } from './shared/columns';
import { pairOff } from './shared/grouping';
import { isNegative, minus, sizeOf } from './shared/signed';

const TIME = ['Operation Date'];
const TYPE = 'Operation Type';
const VALUE = 'Countervalue at Operation Date';

// prettier-ignore
const TYPES = new RowTypes({
  deposit: ['IN', 'WITHDRAW'],
  income: ['REWARD', 'REWARD_PAYOUT'],
  withdrawal: ['OUT'],
  spend: ['FEES', 'REVEAL', 'CREATE', 'OPT_IN', 'OPT_OUT', 'SLASH', 'LOCK', 'BURN'],
  delegation: ['DELEGATE', 'REDELEGATE', 'UNDELEGATE'],
  feeOnly: [
    'BOND', 'UNBOND', 'WITHDRAW_UNBONDED', 'NOMINATE', 'CHILL', 'FREEZE', 'UNFREEZE', 'VOTE', 'APPROVE', 'STAKE',
    'UNSTAKE',
  ],
  none: ['NFT_IN', 'NFT_OUT', 'NONE'],
});
const STATUSES = new RowTypes({ confirmed: ['Confirmed', ''], failed: ['Failed'] });

interface Account {
  readonly name: string;
  /** Tells accounts apart, also after one is renamed. */
  readonly mark: string;
}

interface Move {
  readonly row: Row;
  readonly draft: Draft;
  /** The transaction, account and coin. */
  readonly place: string;
}

export const ledgerLive: Format = {
  id: 'ledger-live',
  name: 'Ledger Live',
  account: 'Ledger',
  zone: 'utc',
  dateColumns: TIME,
  numberColumns: ['Operation Amount', 'Operation Fees', VALUE],
  recognises: (header) => header.has(TIME, 'Currency Ticker', TYPE, 'Operation Amount'),
  read,
};

function read(sheet: Sheet): void {
  const accountOf = accountFinder();
  const moves: Move[] = [];
  const keyOf = ({ row, place }: Move): string | undefined =>
    row.text('Operation Hash') ? `${place} ${row.text(TYPE).toUpperCase()}` : undefined;

  sheet.each((row) => {
    const draft = draftOf(sheet, row);
    if (!draft) return sheet.skip(row, 'an operation that moved no coins');
    const { name, mark } = accountOf(row);
    const hash = row.text('Operation Hash').toLowerCase();
    const move = { row, draft, place: `${hash} ${mark} ${tickerIn(row, 'Currency Ticker')}` };
    if (name) draft.account = name;
    if (hash && (draft.type === 'deposit' || draft.type === 'withdrawal')) moves.push(move);
    else book(sheet, row, draft, keyOf(move));
  });

  // What an account sends to itself keeps its cost.
  const others = pairOff(
    moves,
    ({ place, draft }) => ({ key: `${place} ${sizeOf((draft.in ?? draft.out)?.amount ?? '0')}`, side: !draft.in }),
    (a, b) => {
      const sent = a.draft.in ? b : a;
      const transfer: Draft = { ...sent.draft, type: 'transfer', toAccount: sent.draft.account };
      sheet.together([a.row, b.row], () => book(sheet, [a.row, b.row], transfer, keyOf(sent)));
    },
  );
  for (const move of others) sheet.together([move.row], () => book(sheet, move.row, move.draft, keyOf(move)));
}

function draftOf(sheet: Sheet, row: Row): Draft | undefined {
  const meaning = TYPES.of(row, TYPE);
  const hasFailed = STATUSES.of(row, 'Status') === 'failed';
  const isArriving = meaning === 'deposit' || meaning === 'income';
  if (meaning === 'none' || (hasFailed && isArriving)) return undefined;

  const date = row.instant(TIME);
  const asset = tickerIn(row, 'Currency Ticker');
  const fee = legOf(row.number('Operation Fees'), asset);
  const note = row.text(TYPE);
  if (hasFailed || meaning === 'feeOnly')
    return { date, type: 'spend', fee, note: hasFailed ? `${note}, failed` : note };

  const amount = requiredNumber(row, 'Operation Amount');
  const leg = legOf(amount, asset);
  const value = statedValue(sheet, row, row.number(VALUE), row.text('Countervalue Ticker'));
  // A fee on coins that arrive was the sender's.
  if (isArriving) return { date, type: meaning, in: leg, value };
  if (meaning === 'withdrawal') return withFeeInside({ date, type: meaning, out: leg, value }, fee);
  if (meaning === 'delegation' && isNegative(minus(fee?.amount ?? '0', amount))) {
    sheet.warn(
      row,
      `${note} should cost only its fee, but takes ${amount} ${asset}. Check that the coins really left.`,
    );
    return withFeeInside({ date, type: 'withdrawal', out: leg, value, note }, fee);
  }
  return { date, type: 'spend', out: leg, value, note };
}

/** An xpub reveals every address of a wallet, so only a 32-bit checksum of it goes into a row's id. */
function accountFinder(): (row: Row) => Account {
  const accounts = new Map<string, Account>();
  const namesakes = new Map<string, number>();
  return (row) => {
    const name = row.text('Account Name');
    // An account id reads like js:2:bitcoin:XPUB:segwit.
    const xpub = row.text('Account xpub') || (row.text('Account id').split(':')[3] ?? row.text('Account id'));
    let account = accounts.get(`${name} ${xpub}`);
    if (!account) {
      const count = (namesakes.get(name) ?? 0) + 1;
      namesakes.set(name, count);
      account = { name: name && count > 1 ? `${name} (${count})` : name, mark: String(crc32.str(xpub || name)) };
      accounts.set(`${name} ${xpub}`, account);
    }
    return account;
  };
}
