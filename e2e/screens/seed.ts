import type { Page } from '@playwright/test';
import type { Transaction } from '../../core/ledger/transaction';
import type { Edit } from '../../core/records/record';
import type { FakeCoin } from '../fakes/coins';

/** Text from users and sources that must never be taken for markup, a template or a formula. */
export const TEXT = {
  coin: '<u>Odd</u> {{7*7}}',
  ticker: '=1+1',
  account: '<u>Safe</u> =A1',
  note: '<img src=x onerror=alert(1)> =SUM(A1:A9)',
  file: '<u>=cmd|calc.csv',
};

/** What that text would leave in the page if it were parsed. The app itself uses neither. */
export const PARSED_MARKUP = 'u, img[src=x]';

export const ODD_COIN: FakeCoin = { id: 'odd', symbol: TEXT.ticker, name: TEXT.coin, rank: 90, usd: 2.5, change: -7 };

const usd = (amount: string) => ({ amount, asset: 'USD' });
const btc = (amount: string) => ({ amount, asset: 'BTC', coin: 'bitcoin' });
const eth = (amount: string) => ({ amount, asset: 'ETH', coin: 'ethereum' });
const sol = (amount: string) => ({ amount, asset: 'SOL', coin: 'solana' });

function row(id: string, day: string, rest: Omit<Transaction, 'date' | 'sequence'>): Edit {
  return { kind: 'transaction', id, data: { date: `${day}T15:30:00.000Z`, sequence: 0, ...rest } };
}

const account = TEXT.account;

/** Gains and losses, a long amount, a coin without a price and one without a cost. */
export const PORTFOLIO: Edit[] = [
  row('first', '2024-03-05', { type: 'trade', account: 'Kraken', in: btc('2'), out: usd('61000'), fee: usd('12.5') }),
  row('second', '2024-06-10', { type: 'trade', account, in: btc('0.5'), out: usd('24000'), note: TEXT.note }),
  row('ether', '2024-07-01', { type: 'trade', account, in: eth('4.123456789012345678'), out: usd('14000') }),
  row('solana', '2024-08-01', { type: 'trade', account: 'Kraken', in: sol('30'), out: usd('4500') }),
  row('moved', '2024-09-01', { type: 'transfer', account: 'Kraken', toAccount: account, out: btc('0.25') }),
  row('gain', '2025-03-14', { type: 'trade', account, in: usd('17500'), out: btc('0.25') }),
  row('loss', '2025-04-02', { type: 'trade', account: 'Kraken', in: usd('3600'), out: sol('30') }),
  row('reward', '2025-05-01', { type: 'income', account, in: eth('0.01'), value: { amount: '18', currency: 'USD' } }),
  row('odd', '2025-06-01', { type: 'deposit', in: { amount: '1234567', asset: TEXT.ticker, coin: 'odd' } }),
  row('kestrel', '2025-06-02', { type: 'deposit', in: { amount: '1200', asset: 'KST', coin: 'kestrel' } }),
  { kind: 'coin', id: 'kestrel', data: { name: 'Kestrel', symbol: 'KST' } },
  { kind: 'watch', id: 'dogecoin', data: { name: 'Dogecoin', symbol: 'DOGE' } },
];

export const CONFLICTS: Edit[] = [
  row('second', '2024-06-11', { type: 'trade', account, in: btc('0.55'), out: usd('24000'), note: TEXT.note }),
  row('solana', '2024-08-01', { type: 'trade', account: 'Kraken', in: sol('31'), out: usd('4500') }),
].map((lost) => ({ kind: 'conflict', id: lost.id, data: { lost } }));

export const KRAKEN_FILE = `"txid","refid","time","type","subtype","aclass","asset","amount","fee","balance"
"L1","D1","2025-03-01 09:00:00","deposit","","currency","ZUSD",30000,0,30000
"L2","T1","2025-03-02 10:00:00","trade","","currency","ZUSD",-25000,0,5000
"L3","T1","2025-03-02 10:00:00","trade","","currency","XXBT",0.5,0,0.5
"L4","W1","2025-04-05 12:00:00","withdrawal","","currency","XXBT",-0.2,0.0001,0.2999
"L5","X1","${TEXT.account}","staking","","currency","XXBT",1,0,
`;

export const BINANCE_FILE = `User ID,Time,Account,Operation,Coin,Change,Remark
7,25-04-05 12:40:00,Spot,Deposit,BTC,0.2,
7,25-04-20 08:15:30,Spot,Binance Convert,BTC,-0.1,
7,25-04-20 08:15:30,Spot,Binance Convert,ETH,1234.567890123456789012,
`;

/** A table of no known kind, whose date can be read two ways. */
export const OWN_TABLE = `Date,Coin,Amount,Whence\n03/04/2025,MYSOL,12,${TEXT.account}\n`;

export async function chooseFiles(page: Page, files: Record<string, string | Buffer>): Promise<void> {
  const chosen = Object.entries(files).map(([name, text]) => ({ name, mimeType: '', buffer: Buffer.from(text) }));
  await page.locator('input[type=file]').setInputFiles(chosen);
}
