import type { Leg } from '../../ledger/transaction';
import { coinOfTicker } from '../assets';
import { quoted } from '../cells';
import type { Draft, Format, Header, Row, Sheet } from '../format';
import { book, withFeeInside } from './shared/booking';
import { legIn, RowTypes, unknownType } from './shared/columns';

const TYPE = ['Type', 'Tipo', 'Typ'];
const BUY = ['Buy', 'Buy Amount', 'Compra', 'Kauf'];
const SELL = ['Sell', 'Sell Amount', 'Venta', 'Verkauf'];
const FEE = ['Fee', 'Comisión', 'Gebühr'];
const EXCHANGE = ['Exchange', 'Intercambio', 'Börse'];
const COMMENT = ['Comment', 'Comentario', 'Kommentar'];
const DATE = ['Date', 'Fecha', 'Datum'];

// prettier-ignore
const TYPES = new RowTypes({
  trade: ['Trade', 'Swap', 'Operación'],
  move: ['Deposit', 'Withdrawal', 'Depósito', 'Retirada', 'Retiro', 'Einzahlung', 'Auszahlung'],
  result: [
    'Income', 'Staking', 'Mining', 'Airdrop', 'Gift/Tip', 'Reward / Bonus', 'Masternode', 'Minting', 'Interest Income',
    'Lending Income', 'Dividends Income', 'LP Rewards', 'Other Income', 'Margin Profit', 'Derivatives / Futures Profit',
    'Spend', 'Donation', 'Gift', 'Stolen', 'Lost', 'Other Fee', 'Other Expense', 'Expense', 'Borrowing Fee',
    'Settlement Fee', 'Margin Fee', 'Margin Loss', 'Derivatives / Futures Loss',
    'Ingreso', 'Ingresos', 'Ingresos por intereses', 'Recompensa / Bonificación', 'Minería', 'Gasto', 'Donación',
    'Regalo', 'Otras comisiones', 'Einnahme', 'Ausgabe', 'Spende', 'Sonstige Gebühr',
  ],
  unconfirmed: [
    'Margin Trade', 'Derivatives / Futures Trade', 'Provide Liquidity', 'Remove Liquidity', 'Receive LP Token',
    'Return LP Token', 'Receive Loan', 'Repay Loan', 'Send Collateral', 'Receive Collateral', 'Liquidation',
  ],
});

/** The change is Buy minus Sell. The fee is inside them, and one in a third coin has a row of its own. */
export const cointracking: Format = {
  id: 'cointracking',
  name: 'CoinTracking',
  account: 'CoinTracking',
  zone: 'unknown',
  dateColumns: [DATE],
  numberColumns: [BUY, SELL, FEE],
  ownDates: { pattern: /^\d\d\.\d\d\.\d{4}/, order: 'dmy' },
  recognises: (header) =>
    header.has(TYPE, BUY, SELL, DATE) && /^(cur|mon|buy cur)/i.test(header.names[currencyAfter(header, BUY)] ?? ''),
  read,
};

/** The export calls every currency column "Cur.", so only its place tells whose it is. */
function currencyAfter(header: Header, names: readonly string[]): number {
  return header.names.findIndex((name) => names.some((wanted) => wanted.toLowerCase() === name.toLowerCase())) + 1;
}

function read(sheet: Sheet): void {
  const [buyCurrency, sellCurrency, feeCurrency] = [BUY, SELL, FEE].map((names) => currencyAfter(sheet.header, names));
  const tickers = new Set<string>();
  const time = [DATE];

  sheet.each((row) => {
    const name = row.text(TYPE);
    const meaning = TYPES.find(name) ?? TYPES.find(name.replace(/ \((?:non taxable|commercial)\)$/i, ''));
    if (!meaning) throw unknownType(TYPE, name);
    const bought = legIn(row, BUY, buyCurrency ?? 0);
    const sold = legIn(row, SELL, sellCurrency ?? 0);
    const [adding, removing] =
      meaning === 'result' ? (['income', 'spend'] as const) : (['deposit', 'withdrawal'] as const);
    const draft: Draft = {
      date: row.instant(time),
      type: meaning === 'trade' || (bought && sold) ? 'trade' : bought ? adding : removing,
      account: row.text(EXCHANGE) || undefined,
      in: bought,
      out: sold,
      note: row.text(COMMENT) || undefined,
    };
    // Both ends of a transfer can have one Tx-ID.
    const id = row.text('Tx-ID');
    const key = id && [id, draft.account, bought?.asset, sold?.asset].join(' ');
    book(sheet, row, withFeeInside(draft, legIn(row, FEE, feeCurrency ?? 0)), key || undefined);

    if (meaning === 'unconfirmed')
      sheet.warn(row, `${quoted(name)} is booked as a plain ${draft.type}. Check that it is one.`);
    for (const leg of [bought, sold]) if (leg && !tickers.has(leg.asset)) noteTicker(sheet, row, leg, tickers);
  });
}

/** SOL2 is Solana, but LUNA2 is not LUNA, so the number cannot just be dropped. */
function noteTicker(sheet: Sheet, row: Row, { asset }: Leg, seen: Set<string>): void {
  seen.add(asset);
  if (/^[A-Z]+\d$/.test(asset) && coinOfTicker(asset)?.startsWith('ticker:'))
    sheet.warn(row, `CoinTracking numbers coins that share a ticker. Check which coin ${asset} is.`);
}
