// Damage for valid input, so that a fuzzer gets past a parser's first check.
import * as fc from 'fast-check';
import { env } from 'node:process';
import { createContext, Script } from 'node:vm';

/** For `fc.assert`. FUZZ_RUNS and FUZZ_SEED make a run longer or different. A costly case takes a `share` of the runs. */
export function fuzzing(share = 1) {
  return { seed: Number(env['FUZZ_SEED'] ?? 1), numRuns: Math.ceil(share * Number(env['FUZZ_RUNS'] ?? 200)) };
}

const [call, context] = [new Script('work()'), createContext()];

/** Fails on a hang. A test's own timeout cannot, as it waits for a loop or a regex to end. */
export function withoutHanging<T>(work: () => T): T {
  context['work'] = work;
  return call.runInContext(context, { timeout: 10_000 });
}

/** What a page, a spreadsheet or a terminal would act on. */
export const HOSTILE = [
  '<img src=x onerror=alert(1)>',
  '=HYPERLINK("x")',
  ' +1;-2,@3\t=4',
  '\x1b[2J\x1b]0;title\x07\x9b31m',
  'one\r\n=two\u2028\x00\x08',
  '\u202egnp.exe\u2066\u200f\u061c',
];

/** What a terminal obeys, or what turns the text after it around. */
export const OBEYED = /(?!\n)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u;

// prettier-ignore
const WORDS = [
  ...HOSTILE, '', ' ', '"', "'", ',', ';', '\n', '\r', '\\', '%', '\ufeff', '\ud800', 'ß'.repeat(150), 'x'.repeat(201),
  '__proto__', 'constructor', 'toString', 'null', 'NaN', 'Infinity', '-', '--', '.', '0', '-0', '0.0', '-1', '.5', '5.',
  '1,234', '1.234,5', '(1)', '€-1', '１２', '٣', '1e60', '1e-60', '1e999', '9'.repeat(60), `${'9'.repeat(56)}e60`,
  `.${'0'.repeat(54)}1e-60`, '0000-01-01T00:00:00Z', '9999-12-31T23:59:59Z', '2999-12-31 23:59:59 -23:59', '1900-01-01',
  '2023-02-29', '03/04/05', '1700000000', '45000.5', 'Europe/Berlin', 'UTC+99', 'BTC', 'ETH', 'EUR', 'USD', 'fiat:',
];

export const oddText = fc.oneof(
  { arbitrary: fc.constantFrom(...WORDS), weight: 4 },
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'0123456789.,-+eE :/T') }),
);

const place = fc.noBias(fc.nat(100_000));

/** Cells, or the strings and numbers of JSON and XML, with what separates them in between. */
export const piecesOf = (text: string): string[] => text.split(/([,;\n"<>]+)/);

/** `text` with a few cells replaced, added to or taken from elsewhere in it, and lines repeated, lost or cut. */
export function damagedText(text: string): fc.Arbitrary<string> {
  const kind = fc.noBias(fc.nat(11));
  return fc.array(fc.tuple(kind, place, place, oddText), { minLength: 1, maxLength: 4 }).map((edits) =>
    edits.reduce((damaged, [kind, here, there, odd]) => {
      const parts = kind < 9 ? piecesOf(damaged) : damaged.split(/(?<=\n)/);
      const cellAt = (index: number) => 2 * (index % Math.ceil(parts.length / 2));
      const [cell, line] = [cellAt(here), here % parts.length];
      if (kind < 4) parts[cell] = odd;
      else if (kind < 7) parts[cell] = parts[cellAt(there)] ?? '';
      else if (kind === 7) parts[cell] += odd;
      else if (kind === 8) parts[cell] = odd + parts[cell];
      else if (kind === 9) parts.splice(line, 0, parts[there % parts.length] ?? '');
      else if (kind === 10) parts.splice(line, 1);
      else return damaged.slice(0, there % (damaged.length + 1));
      return parts.join('');
    }, text),
  );
}

/** `bytes` with a few runs overwritten, and perhaps cut short. */
export function damagedBytes(bytes: Uint8Array): fc.Arbitrary<Uint8Array<ArrayBuffer>> {
  const byte = fc.oneof(fc.constantFrom(0, 1, 0xff), fc.nat(255));
  const edits = fc.array(fc.tuple(place, fc.constantFrom(1, 2, 4), byte), { minLength: 1, maxLength: 4 });
  return fc.tuple(edits, place).map(([runs, end]) => {
    const damaged = Uint8Array.from(bytes);
    for (const [at, length, value] of runs) damaged.fill(value, at % bytes.length, (at % bytes.length) + length);
    return end % 7 === 1 ? damaged.slice(0, end % bytes.length) : damaged;
  });
}

const oddValue = fc.oneof(
  { arbitrary: oddText, weight: 2 },
  fc.constantFrom(undefined, null, true, [], {}, [[]], [null], { toString: 1 }, JSON.parse('{"__proto__":{"a":1}}')),
  fc.constantFrom(0, -1, 0.5, 1e-320, 1e-30, 1e12, 2 ** 53, -1e15, 1e300, -1e300),
);

type Holder = Record<string, unknown>;

/** A function that gives a copy of any JSON value, with a few of its parts replaced, removed or copied from others. */
export const jsonDamage = fc
  .array(fc.tuple(place, place, oddValue), { minLength: 1, maxLength: 3 })
  .map((edits) =>
    Object.assign((value: unknown) => edits.reduce(damageOnce, value), { toString: () => fc.stringify(edits) }),
  );

function damageOnce(value: unknown, [here, there, odd]: [number, number, unknown]): unknown {
  const root: Holder = JSON.parse(JSON.stringify({ value }));
  const slotsIn = (holder: Holder): [Holder, string][] =>
    Object.entries(holder).flatMap(([key, part]): [Holder, string][] => [
      [holder, key],
      ...(part && typeof part === 'object' ? slotsIn(part as Holder) : []),
    ]);
  const slots = slotsIn(root);
  const [holder, key] = slots[here % slots.length] ?? [root, 'value'];
  const [other, otherKey] = slots[there % slots.length] ?? [root, 'value'];
  holder[key] = there % 5 === 1 ? JSON.parse(JSON.stringify(other[otherKey] ?? null)) : odd;
  return JSON.parse(JSON.stringify(root)).value ?? null;
}
