import { isFilled, type TableRow } from '../reading/csv-rows';
import { allRows, DELIMITERS, firstRows } from '../reading/find-table';
import { plainName, TableHeader } from '../reading/header';
import { looksLikeNumber } from '../reading/numbers';
import type { Table } from '../reading/read-table';
import { FileError } from '../reading/stops';
import { checkRowCount } from '../reading/table-size';
import { countFieldNames, guessMapping, looksLikeDate } from './guess';
import type { Mapping, MappingOffer } from './mapping';
import { meaningOf } from './type-words';

/** A table of no known format. */
export interface OtherTable extends Table {
  readonly signature: string | null;
}

const [ROWS_SHOWN, ROWS_GUESSED_FROM, MOST_TYPE_WORDS, MOST_COLUMNS] = [5, 50, 50, 200];

/** A typed line: `BTC 0.5`, `Bitcoin Cash: 1,5` or `0.5 BTC`, perhaps after a bullet. */
const COIN_THEN_AMOUNT = /^(?:[-*•] +)?(\d*\p{L}[\p{L}\d .()]*?)(?: *[:=] *| +- +| +)(-?[.,]?\d[\d.,' ]*)$/u;
const AMOUNT_THEN_COIN = /^(?:[-*•] +)?(-?[.,]?\d(?:[\d.,']| (?=\d{3}\b))*) *(\d*\p{L}[\p{L}\d .()]*)$/u;

export function otherTableOfText(text: string): OtherTable {
  const lines = text
    .slice(0, 4_000)
    .split(/[\r\n]+/)
    .filter(isFilled);
  if (lines.filter(listItem).length >= lines.length / 2) return otherTable(typedRows(text, listItem), undefined);

  // The delimiter that gives the most rows the same number of cells. A comma loses a tie, as it may be in numbers.
  const [best] = DELIMITERS.map((delimiter) => {
    const widths = firstRows(text, delimiter).map(({ cells }) => cells.length);
    const score = Math.max(
      0,
      ...widths.map((width) => (width > 1 ? widths.filter((each) => each === width).length : 0)),
    );
    return { delimiter, score: delimiter === ',' ? score - 0.5 : score };
  }).sort((a, b) => b.score - a.score);
  if (best && best.score > 0)
    return otherTable(allRows([text], best.delimiter), best.delimiter === ',' ? '.' : undefined);
  return otherTable(
    typedRows(text, (line) => line.trim().split(/\s+/, MOST_COLUMNS + 1)),
    undefined,
  );
}

function listItem(line: string): string[] | undefined {
  const text = line.trim();
  if (text.length > 100) return undefined;
  const [, coin, amount] = COIN_THEN_AMOUNT.exec(text) ?? [];
  if (coin && amount) return [coin, amount];
  const [, first, second] = AMOUNT_THEN_COIN.exec(text) ?? [];
  return first && second ? [second, first] : undefined;
}

function typedRows(text: string, split: (line: string) => string[] | undefined): TableRow[] {
  const rows: TableRow[] = [];
  let number = 0;
  for (const [, line = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    checkRowCount(number++);
    if (isFilled(line)) rows.push({ line: number, cells: split(line) ?? [line] });
  }
  return rows;
}

/** The header is the best row before the first that holds a number or a date. There may be none. */
export function otherTable(rows: readonly TableRow[], usualMark: Table['usualMark']): OtherTable {
  const top = rows.slice(0, 40).map(({ cells }) => cells.map((cell) => cell.trim()));
  const width = Math.max(0, ...top.map((cells) => cells.length));
  if (width > MOST_COLUMNS) throw new FileError(`It has more than ${MOST_COLUMNS} columns, which is the limit.`);
  const fills = top.map((cells) => cells.filter(isFilled).length);
  const isData = (cells: string[]): boolean => cells.some((text) => looksLikeNumber(text) || looksLikeDate(text));
  const firstData = top.findIndex((cells, index) => isData(cells) && (fills[index] ?? 0) > Math.max(1, ...fills) / 2);
  if (width < 2 || firstData < 0) throw new FileError('It holds no table with amounts in it.');

  const scores = top.map((cells, index) =>
    index < firstData && !isData(cells) && (fills[index] ?? 0) > 1 ? (fills[index] ?? 0) + countFieldNames(cells) : 0,
  );
  const place = scores.lastIndexOf(Math.max(1, ...scores));
  const names = top[place];
  if (!names) {
    const header = new TableHeader(Array.from({ length: width }, (_, index) => `Column ${index + 1}`));
    return { header, rows, usualMark, signature: null };
  }
  const signature = names.map(plainName).join('|').replace(/\|+$/, '');
  return { header: new TableHeader(names), rows: rows.slice(place + 1), usualMark, signature };
}

export function offerFor({ header, rows, signature }: OtherTable, chosen: Mapping | undefined): MappingOffer {
  const sample = rows.slice(0, ROWS_GUESSED_FROM).map(({ cells }) => cells.map((cell) => cell.trim().slice(0, 100)));
  const mapping = chosen ?? guessMapping(header.names, sample);
  const { type } = mapping.columns;
  const written = new Set(type === undefined ? [] : rows.map(({ cells }) => cells[type] ?? ''));
  const words = new Set(
    [...written]
      .slice(0, 10 * MOST_TYPE_WORDS)
      .map(plainName)
      .filter(Boolean),
  );
  const typeWords = [...words]
    .slice(0, MOST_TYPE_WORDS)
    .map((word) => ({ word, meaning: meaningOf(word, mapping.types) ?? null }));
  return { signature, names: header.names, sample: sample.slice(0, ROWS_SHOWN), mapping, typeWords };
}
