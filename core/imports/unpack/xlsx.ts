import { isFilled, type TableRow } from '../reading/csv-rows';
import { decodeUtf8 } from '../reading/decode';
import { checkCellCount, checkRowCount } from '../reading/table-size';
import { attribute, elements, firstElement, unescapeXml, type XmlElement } from './xml';
import { Allowance, type ZipEntry } from './zip';

export interface Worksheet {
  readonly name: string;
  /** A row's line is its number in the sheet. */
  readonly rows: readonly TableRow[];
}

interface Workbook {
  readonly strings: readonly string[];
  /** By the number of a cell's style. */
  readonly isDateStyle: readonly boolean[];
  readonly dayZero: number;
  /** For the shared strings, as often as cells use them: a few bytes can stand for a long text. */
  readonly repeats: Allowance;
  cellCount: number;
}

const WORKBOOK = 'xl/workbook.xml';
/** No export is this wide, and a stray cell far to the right must not cost memory in every row. */
const MOST_COLUMNS = 200;

export function isWorkbook(entries: readonly ZipEntry[]): boolean {
  return entries.some(({ name }) => name === WORKBOOK);
}

/** The sheets that have something in them, with each cell as the text that a CSV would hold. */
export function worksheets(entries: readonly ZipEntry[], allowance: Allowance): Worksheet[] {
  allowance.take(entries);
  // Each part is read once, so sheets that all point at one cannot multiply it.
  const unread = new Map(entries.map((entry) => [entry.name, entry]));
  const part = (path: string): string => {
    const entry = unread.get(path);
    unread.delete(path);
    return entry ? decodeUtf8(entry.unpack()) : '';
  };
  const index = part(WORKBOOK);
  const links = [...elements(part('xl/_rels/workbook.xml.rels'), 'Relationship')];
  const targets = new Map(links.map((link) => [attribute(link, 'Id'), attribute(link, 'Target')]));
  const is1904 = /^(?:1|true)$/.test(attribute(firstElement(index, 'workbookPr'), 'date1904'));
  const workbook: Workbook = {
    strings: Array.from(elements(part('xl/sharedStrings.xml'), 'si'), ({ content }) => textOf(content)),
    isDateStyle: dateStyles(part('xl/styles.xml')),
    dayZero: is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
    repeats: new Allowance(),
    cellCount: 0,
  };
  return Array.from(elements(index, 'sheet'), (sheet) => {
    const target = targets.get(attribute(sheet, 'id')) ?? '';
    const xml = part(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
    return { name: attribute(sheet, 'name'), rows: rowsOf(xml, workbook) };
  }).filter(({ rows }) => rows.length > 0);
}

function dateStyles(xml: string): boolean[] {
  const codes = new Map(
    Array.from(elements(xml, 'numFmt'), (format) => [attribute(format, 'numFmtId'), attribute(format, 'formatCode')]),
  );
  return Array.from(elements(firstElement(xml, 'cellXfs')?.content ?? '', 'xf'), (style) => {
    const id = attribute(style, 'numFmtId');
    const code = codes.get(id)?.slice(0, 255);
    if (code === undefined) return /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id);
    return /[ymdhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ''));
  });
}

function rowsOf(xml: string, workbook: Workbook): TableRow[] {
  const rows: TableRow[] = [];
  let line = 0;
  let width = 0;
  for (const row of elements(xml, 'row')) {
    // A row numbered out of order would otherwise count as above the header, and be lost.
    const stated = Number(attribute(row, 'r'));
    line = Number.isSafeInteger(stated) && stated > line ? stated : line + 1;
    const cells: string[] = [];
    for (const cell of elements(row.content, 'c')) {
      const column = columnOf(attribute(cell, 'r')) ?? cells.length;
      if (column >= MOST_COLUMNS) break;
      while (cells.length < column) cells.push('');
      cells[column] = valueOf(cell, workbook);
    }
    checkCellCount((workbook.cellCount += cells.length));
    if (!cells.some(isFilled)) continue;
    width = Math.max(width, cells.length);
    checkRowCount(rows.push({ cells, line }));
  }
  // Cells cannot slip in a sheet, so one beyond the header's last name is just in a column with none.
  return rows.map((row, index) =>
    index < 40 ? { ...row, cells: Array.from({ length: width }, (_, column) => row.cells[column] ?? '') } : row,
  );
}

function columnOf(reference: string): number | undefined {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return column > 0 ? column - 1 : undefined;
}

function valueOf(cell: XmlElement, { strings, isDateStyle, dayZero, repeats }: Workbook): string {
  const type = attribute(cell, 't');
  if (type === 'inlineStr') return textOf(cell.content);
  const value = firstElement(cell.content, 'v')?.content ?? '';
  if (value === '') return '';
  if (type === 's') {
    const text = strings[Number(value)] ?? '';
    repeats.spend(text.length);
    return text;
  }
  if (type !== '' && type !== 'n') return unescapeXml(value);

  const number = Number(value);
  if (isDateStyle[Number(attribute(cell, 's'))] && number >= 0 && number < 400_000) {
    const time = new Date(dayZero + Math.round(number * 86_400_000)).toISOString().replace(/(?:\.000)?Z/, '');
    return number < 1 ? time.slice(11) : time.replace('T', ' ');
  }
  return withoutBinaryNoise(value, number);
}

/**
 * Excel stores 0.1 as 0.10000000000000001, and libraries that write 16 digits store 0.07 as 0.07000000000000001.
 * More digits than Excel's 17 are a program's, and meant.
 */
function withoutBinaryNoise(value: string, number: number): string {
  const digits = value.includes('.') ? value.replace(/e.*|\D/gi, '').replace(/^0+/, '').length : 0;
  if (digits === 17) return String(number);
  if (digits !== 16) return value.toLowerCase();
  const typed = Number(number.toPrecision(15));
  return Number(typed.toPrecision(16)) === number ? String(typed) : value.toLowerCase();
}

/** Formatted text comes in runs. What follows `rPh` is a guide to pronunciation. */
function textOf(xml: string): string {
  let text = '';
  for (const { content } of elements(xml.split('<rPh', 1)[0] ?? '', 't')) text += unescapeXml(content);
  return text;
}
