import type { Leg, Transaction } from '../ledger/transaction';
import { LIMITS } from '../limits';
import { COIN_CURRENCIES } from '../money/currencies';
import { ALSO_A_COIN, coinOfTicker, TRADED_FIAT } from './assets';
import { quoted, readInstant, readNumber, RowError } from './cells';
import { forEachCsvRow, type CsvRow } from './csv-rows';
import { unescapeFormula } from './csv-text';
import { FileError, type FileReading, type LineMessage, type ReadRow } from './file-reading';

const REQUIRED_COLUMNS = ['date', 'type', 'in_amount', 'in_asset', 'out_amount', 'out_asset'];

/** Each type, with the legs that it has. */
const SHAPES: readonly { type: Transaction['type']; hasIn: boolean; hasOut: boolean }[] = [
  { type: 'trade', hasIn: true, hasOut: true },
  { type: 'deposit', hasIn: true, hasOut: false },
  { type: 'income', hasIn: true, hasOut: false },
  { type: 'withdrawal', hasIn: false, hasOut: true },
  { type: 'spend', hasIn: false, hasOut: true },
  { type: 'transfer', hasIn: false, hasOut: true },
];

const IN = { amount: 'in_amount', asset: 'in_asset', coin: 'in_coin' } as const;
const OUT = { amount: 'out_amount', asset: 'out_asset', coin: 'out_coin' } as const;
const FEE = { amount: 'fee_amount', asset: 'fee_asset', coin: 'fee_coin' } as const;

/** Reads Satchel's own CSV, which docs/ledger.md describes. Throws a `FileError` if the text is something else. */
export function readLedgerCsv(text: string): FileReading {
  const rows: ReadRow[] = [];
  const problems: LineMessage[] = [];
  let reader: RowReader | undefined;

  forEachCsvRow(text, (row) => {
    if (!reader) {
      reader = new RowReader(row.cells);
      return;
    }
    if (rows.length + problems.length >= LIMITS.transactions)
      throw new FileError(`It has more than ${LIMITS.transactions.toLocaleString('en')} rows, which is the limit.`);
    try {
      rows.push(reader.read(row, rows.length));
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      problems.push({ line: row.line, message: error.message });
    }
  });
  if (!reader) throw new FileError('It is empty.');
  return { rows, problems, remarks: reader.remarks };
}

class RowReader {
  readonly remarks: LineMessage[] = [];
  private readonly columns: ReadonlyMap<string, number>;
  private readonly width: number;
  /** By ticker as written. Every leg of one asset then shares its strings. */
  private readonly assets = new Map<string, Pick<Leg, 'asset' | 'coin'>>();
  private cells: readonly string[] = [];
  private line = 0;

  constructor(header: readonly string[]) {
    const names = header.map((name) => name.trim().toLowerCase());
    this.columns = new Map(names.map((name, index) => [name, index]));
    this.width = names.length;
    const missing = REQUIRED_COLUMNS.filter((name) => !this.columns.has(name));
    if (missing.length > 0) throw new FileError(`It is not a ledger CSV: its first line lacks ${missing.join(', ')}.`);
    const twice = names.find((name, index) => name !== '' && this.columns.get(name) !== index);
    if (twice) throw new FileError(`It has two columns named ${quoted(twice)}.`);
  }

  read({ cells, line, hasBrokenQuotes }: CsvRow, sequence: number): ReadRow {
    if (hasBrokenQuotes) throw new RowError('A quote is not closed, or has text after it.');
    if (cells.length > this.width && cells.slice(this.width).some((cell) => cell.trim() !== ''))
      throw new RowError(`It has ${cells.length} cells for ${this.width} columns. Put text with a comma in quotes.`);
    this.cells = cells;
    this.line = line;

    const date = readInstant(this.cell('date'));
    if (!date) throw new RowError(`date ${quoted(this.cell('date'))} is not like 2025-06-15 or 2025-06-15T14:30:00Z.`);
    const arriving = this.leg(IN);
    const leaving = this.leg(OUT);
    const fee = this.leg(FEE);
    const transaction: Transaction = { date, sequence, type: this.type(arriving, leaving, fee) };
    const account = this.text('account');
    const toAccount = this.text('to_account');
    const value = this.value();
    const note = this.text('note', LIMITS.noteLength);
    if (account) transaction.account = account;
    if (arriving) transaction.in = arriving;
    if (leaving) transaction.out = leaving;
    if (fee) transaction.fee = fee;
    if (value) transaction.value = value;
    if (toAccount) transaction.toAccount = toAccount;
    if (note) transaction.note = note;
    return { line, id: this.text('id') || undefined, transaction };
  }

  private type(arriving: Leg | undefined, leaving: Leg | undefined, fee: Leg | undefined): Transaction['type'] {
    const name = this.cell('type').toLowerCase();
    const shape = SHAPES.find(({ type }) => type === name);
    if (!shape) throw new RowError(`type ${quoted(name)} is not one of ${SHAPES.map(({ type }) => type).join(', ')}.`);
    const { type, hasIn, hasOut } = shape;
    const isFeeAlone = fee && !arriving && !leaving && !hasIn;
    const isTransferWrittenTwice =
      type === 'transfer' && leaving && arriving?.amount === leaving.amount && arriving.asset === leaving.asset;
    if (isFeeAlone || isTransferWrittenTwice || (hasIn === !!arriving && hasOut === !!leaving)) return type;
    const legs = `${hasIn ? 'an' : 'no'} in_amount and ${hasOut ? 'an' : 'no'} out_amount`;
    throw new RowError(`A row of type ${type} must have ${legs}.`);
  }

  private leg(columns: Record<'amount' | 'asset' | 'coin', string>): Leg | undefined {
    const written = this.cell(columns.amount);
    const ticker = this.text(columns.asset).trim();
    if (!written && (!ticker || columns === FEE)) return undefined;
    if (!written) throw new RowError(`${columns.asset} has no ${columns.amount}.`);
    const amount = readNumber(written, columns.amount);
    if (!ticker && Number(amount) === 0) return undefined;
    if (!ticker) throw new RowError(`${columns.amount} has no ${columns.asset}.`);

    const id = this.text(columns.coin).trim();
    if (id) return { amount, asset: ticker, coin: id };
    const { asset, coin } = this.assets.get(ticker) ?? this.identify(ticker);
    return coin ? { amount, asset, coin } : { amount, asset };
  }

  private identify(ticker: string): Pick<Leg, 'asset' | 'coin'> {
    const coin = coinOfTicker(ticker);
    const asset = coin ? ticker : ticker.toUpperCase();
    if (ALSO_A_COIN.has(asset)) {
      const message = `${asset} is read as fiat. For the coin, give its id in in_coin, out_coin or fee_coin.`;
      this.remarks.push({ line: this.line, message });
    }
    this.assets.set(ticker, { asset, coin });
    return { asset, coin };
  }

  private value(): Transaction['value'] {
    const written = this.cell('value');
    if (!written) return undefined;
    const currency = this.cell('value_currency').toUpperCase();
    if (!currency) throw new RowError('value has no value_currency.');
    if (!TRADED_FIAT.has(currency) && !COIN_CURRENCIES.has(currency))
      throw new RowError(`value_currency ${quoted(currency)} is not a fiat currency such as USD.`);
    return { amount: readNumber(written, 'value'), currency };
  }

  /** A user's own words, which an export had to keep from becoming a formula. */
  private text(column: string, maxLength: number = LIMITS.nameLength): string {
    const text = unescapeFormula(this.rawCell(column));
    if (text.length > maxLength) throw new RowError(`${column} has over ${maxLength.toLocaleString('en')} characters.`);
    return text;
  }

  private cell(column: string): string {
    return this.rawCell(column).trim();
  }

  private rawCell(column: string): string {
    const index = this.columns.get(column);
    return index === undefined ? '' : (this.cells[index] ?? '');
  }
}
