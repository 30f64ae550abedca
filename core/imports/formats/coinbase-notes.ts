import type { Leg } from '../../ledger/transaction';
import { quoted, RowError } from '../cells';
import type { Row, Sheet } from '../format';
import { decimalMarkOf, readLocalNumber, type DecimalMark } from './shared/local-numbers';
import { sizeOf } from './shared/signed';

const NUMBER_AND_TICKER = /(?<![\w.,])(\d(?:[\d.,'’]|\s(?=\d{3}\b))*)\s(?:[€$£]\s)?(\w*[A-Z]\w*|00\b)/g;
const PART_READ = 300;

interface Mention {
  readonly number: string;
  readonly asset: string;
}

/** Reads the amounts in notes such as "Converted 0,1 BTC to 2,5 ETH", whose numbers follow the user's language. */
export class CoinbaseNotes {
  private fileMark: DecimalMark | null | undefined;

  constructor(private readonly sheet: Sheet) {}

  /** The first two amounts, or undefined if the note has fewer. */
  legsOf(row: Row): [Leg, Leg] | undefined {
    const [first, second] = mentionsIn(row);
    return first && second ? [this.legOf(row, first), this.legOf(row, second)] : undefined;
  }

  private legOf(row: Row, { number, asset }: Mention): Leg {
    const mark = /[.,]/.test(number) ? (decimalMarkOf(number) ?? markShownBy(row) ?? this.markOfFile()) : '.';
    const amount = readLocalNumber(number, mark ?? '.', 'Notes');
    if (!mark && number.includes(','))
      this.sheet.warn(
        row,
        `${quoted(number)} in Notes is read as ${amount}. No other note shows what its comma means.`,
      );
    return { amount, asset };
  }

  private markOfFile(): DecimalMark | null {
    if (this.fileMark !== undefined) return this.fileMark;
    for (const row of this.sheet.rows) {
      const mark = markShownBy(row);
      if (mark) return (this.fileMark = mark);
    }
    return (this.fileMark = null);
  }
}

function mentionsIn(row: Row): Mention[] {
  const note = row.text('Notes').slice(0, PART_READ);
  const mentions: Mention[] = [];
  // Not `matchAll`, which copies the pattern for every note.
  for (let match; (match = NUMBER_AND_TICKER.exec(note));)
    mentions.push({ number: match[1] ?? '', asset: (match[2] ?? '').toUpperCase() });
  return mentions;
}

/** By the shape of a number, or by which reading of the row's own coin gives its quantity. */
function markShownBy(row: Row): DecimalMark | undefined {
  const mentions = mentionsIn(row);
  const byShape = mentions.map(({ number }) => decimalMarkOf(number)).find((mark) => mark);
  const own = mentions.find(({ asset }) => asset === row.text('Asset').toUpperCase());
  if (byShape || !own || !/[.,]/.test(own.number)) return byShape;
  try {
    const quantity = sizeOf(row.number('Quantity Transacted') ?? '0');
    return (['.', ','] as const).find((mark) => sizeOf(readLocalNumber(own.number, mark, 'Notes')) === quantity);
  } catch (error) {
    // Such a row is refused when its turn comes.
    if (error instanceof RowError) return undefined;
    throw error;
  }
}
