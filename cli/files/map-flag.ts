import { quoted } from '@core/imports/cells';
import {
  FIELDS,
  MEANINGS,
  type Field,
  type Mapping,
  type MappingOffer,
  type Meaning,
} from '@core/imports/mapping/mapping';
import { plainName } from '@core/imports/reading/header';

const flagName = (field: string): string => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const FIELDS_BY_NAME = new Map(Object.keys(FIELDS).map((field) => [flagName(field), field as Field]));

/** `auto`, `FIELD=COLUMN` and `type:WORD=MEANING`, separated by commas. With `auto`, the rest amends the guess. */
export function readMapFlag(flag: string, { names, mapping: guess }: MappingOffer): Mapping {
  const parts = flag.split(',').map((part) => part.trim());
  const columns = new Map(parts.includes('auto') ? Object.entries(guess.columns) : []);
  const types = new Map<string, Meaning>();
  let currency: string | undefined;

  for (const part of parts.filter((each) => each !== 'auto')) {
    const [key = '', value = ''] = part.split(/=(.*)/).map((side) => side.trim());
    if (key.startsWith('type:')) {
      types.set(plainName(key.slice('type:'.length)), meaningNamed(value));
      continue;
    }
    const field = FIELDS_BY_NAME.get(key.toLowerCase());
    if (!field) throw new Error(`--map knows ${[...FIELDS_BY_NAME.keys()].join(', ')}, but not ${quoted(key)}.`);
    const place = /^\d+$/.test(value) ? Number(value) - 1 : names.map(plainName).indexOf(plainName(value));
    columns.delete(field);
    if (value === '') continue;
    if (place >= 0 && place < names.length) {
      for (const [other, taken] of columns) if (taken === place) columns.delete(other);
      columns.set(field, place);
    } else if (field === 'currency' && /^[a-z]{3,5}$/i.test(value)) currency = value.toUpperCase();
    else throw new Error(`--map names the column ${quoted(value)}, but the file has ${names.join(', ')}.`);
  }
  return { columns: Object.fromEntries(columns), types: Object.fromEntries(types), currency };
}

function meaningNamed(name: string): Meaning {
  const meaning = MEANINGS.find((each) => each === name.toLowerCase());
  if (!meaning) throw new Error(`In --map, a type must be one of ${MEANINGS.join(', ')}, not ${quoted(name)}.`);
  return meaning;
}

/** A mapping as the flag would give it. */
export function writeMapFlag({ names, mapping }: MappingOffer): string {
  return Object.entries(mapping.columns)
    .sort(([, a], [, b]) => a - b)
    .map(([field, place]) => `${flagName(field)}=${/^\p{L}+$/u.test(names[place] ?? '') ? names[place] : place + 1}`)
    .join(',');
}
