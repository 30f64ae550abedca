// For numbers that follow the user's language inside a file whose other numbers do not.
import { readNumber } from '../../cells';

export type DecimalMark = '.' | ',';

/** Undefined where the number has no mark, or could be read both ways, as 1,234 can. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
  if (last < 0 || /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const [mark, other] = text[last] === '.' ? (['.', ','] as const) : ([',', '.'] as const);
  return text.indexOf(mark) === last ? mark : other;
}

export function readLocalNumber(text: string, mark: DecimalMark, column: string): string {
  return readNumber(text.replaceAll(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'), column);
}
