import { readTime } from '../reading/dates';
import { plainName } from '../reading/header';
import { looksLikeNumber } from '../reading/numbers';
import { isKnownAsset, pairOf } from './asset-names';
import type { Field, Mapping } from './mapping';
import { meaningOf } from './type-words';

const ASSET = '(?:currency|asset|coin|token|symbol|ticker|cur\\.?|unit)';
const AMOUNT = '(?:amount|quantity|qty)';
const IN = '(?:in|received?|buy|bought|to|credit|incoming)';
const OUT = '(?:out|sent|send|sell|sold|from|debit|outgoing)';

/** In the order in which fields choose. Of a field's patterns, an earlier one is the better sign. */
const NAMES: readonly (readonly [Field, ...string[]])[] = [
  ['feeAsset', `(?:fees?|commission) ?${ASSET}`],
  ['fee', '(?:\\w+ )?(?:fees?|commission|gebühr(?:en)?|frais|comisión)(?: amount| paid)?'],
  ['inAsset', `${IN} ?${ASSET}|${ASSET} ${IN}`],
  ['outAsset', `${OUT} ?${ASSET}|${ASSET} ${OUT}`],
  ['inAmount', `${IN} ?${AMOUNT}|${AMOUNT} ${IN}`, 'in|received|credit'],
  ['outAmount', `${OUT} ?${AMOUNT}|${AMOUNT} ${OUT}`, 'out|sent|debit'],
  ['date', 'date|datum|fecha|data|day', '.*(?:date|timestamp).*|(?:created|executed)(?: at)?|when|zeitpunkt'],
  ['time', 'time|zeit|uhrzeit|heure|hora'],
  ['type', 'side|buy/sell|direction', '(?:transaction |trade |tx )?(?:type|kind)|action|operation|typ|tipo|art'],
  [
    'asset',
    'symbol|ticker',
    `(?:base |crypto ?)?(?:asset|coin|token)|(?:base |crypto ?)currency|crypto|pair|market|product`,
    'name|currency|währung|moneda',
  ],
  [
    'amount',
    'quantity|qty|units|coins|menge|anzahl|cantidad|quantité',
    '(?:base |crypto |coin )?amount|holdings?|size|volume|filled|executed',
    'balance|betrag|bestand|montant',
  ],
  [
    'price',
    '(?:(?:unit|buy|purchase|avg\\.?|average) )?(?:price|rate|preis|kurs|prix|precio)(?: per \\w+| paid| each)?',
  ],
  [
    'total',
    'total(?: value| cost| paid)?|cost(?: basis)?|paid|invested|proceeds|quote amount|gesamt|summe',
    'value|amount|wert|betrag',
  ],
  ['currency', `(?:quote|price|fiat|total)(?: ${ASSET})?|currency|währung|devise|moneda`],
  ['account', 'account|wallet|exchange|platform|portfolio|location|konto|börse'],
  ['note', 'notes?|comments?|memo|description|remarks?|notiz|kommentar'],
];

const NUMBER_FIELDS: readonly Field[] = ['amount', 'price', 'total', 'fee', 'inAmount', 'outAmount'];

export function looksLikeDate(text: string): boolean {
  if (/^[\d.,]+$/.test(text) && !/^1\d{9}(?:\d{3})?$|^\d+\.\d\d?\.\d+$/.test(text)) return false;
  return (['dmy', 'mdy', 'ymd'] as const).some((order) => readTime(text, order));
}

/** How many of the cells are names that a column often has. */
export function countFieldNames(cells: readonly string[]): number {
  return cells.map(bareName).filter((name) => NAMES.some(([, ...patterns]) => matches(patterns.join('|'), name)))
    .length;
}

/** By the columns' names where they say enough, and otherwise by what the cells look like. */
export function guessMapping(names: readonly string[], sample: readonly (readonly string[])[]): Mapping {
  const columns: Partial<Record<Field, number>> = {};
  const mostly = (place: number, test: (text: string) => boolean): boolean => {
    const cells = sample.map((row) => row[place] ?? '').filter((text) => !/^-*$/.test(text));
    return cells.length > 0 && cells.filter(test).length >= cells.length / 2;
  };
  const choose = (field: Field, fits: (place: number) => boolean): void => {
    const place = names.findIndex((_, each) => !Object.values(columns).includes(each) && fits(each));
    if (place >= 0) columns[field] ??= place;
  };
  const isNumber = (text: string): boolean => looksLikeNumber(text) && !looksLikeDate(text);
  const canHold = (field: Field, place: number): boolean =>
    !mostly(place, (text) =>
      NUMBER_FIELDS.includes(field) ? !looksLikeNumber(text) : field === 'currency' && isNumber(text),
    );

  for (const [field, ...patterns] of NAMES)
    for (const pattern of patterns)
      choose(field, (place) => matches(pattern, bareName(names[place] ?? '')) && canHold(field, place));

  if (columns.time !== undefined && mostly(columns.time, looksLikeDate)) {
    columns.date = columns.time;
    delete columns.time;
  }
  choose('date', (place) => mostly(place, looksLikeDate));
  choose('type', (place) => mostly(place, (text) => meaningOf(text) !== undefined));
  if (columns.inAmount !== undefined || columns.outAmount !== undefined) return { columns };

  choose('asset', (place) => mostly(place, (text) => isKnownAsset(pairOf(text).base)));
  choose('asset', (place) => mostly(place, (text) => /^[A-Z][A-Z\d]{1,9}$/.test(text)));
  choose('amount', (place) => mostly(place, isNumber));
  return { columns };
}

/** Without its unit, as in "Price (USD)" or "Total EUR". */
function bareName(name: string): string {
  return plainName(
    name
      .slice(0, 80)
      .normalize('NFKC')
      .replace(/\(.*\)|\[.*\]|[:*$€£]/g, ''),
  ).replace(/ (?:in )?(?:usd|eur|gbp|utc)$/, '');
}

function matches(pattern: string, name: string): boolean {
  return new RegExp(`^(?:${pattern})$`).test(name);
}
