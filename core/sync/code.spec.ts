import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/properties';
import { CodeError, codeOf, linkOf, secretOf } from './code';

const SECRET = Uint8Array.from({ length: 32 }, (_, index) => index);
// Worked out with Python's base64 and zlib.
const CODE = '000G-40R4-0M30-E209-185G-R38E-1W81-24GK-2GAH-C5RR-34D1-P70X-3RFJ-CZMA';

it('writes a secret as 14 groups', () => {
  expect(codeOf(SECRET)).toBe(CODE);
});

it.each([
  ['as shown', CODE],
  ['in lower case, with spaces and line breaks', ` ${CODE.toLowerCase().replaceAll('-', ' \n')} `],
  ['with letters for look-alike digits', CODE.replaceAll('0', 'o').replaceAll('1', 'l')],
  ['with the dashes and hidden marks that chat apps add', `\u200e${CODE.replaceAll('-', '–\u200b')}`],
  ['as a link', linkOf(CODE, 'https://example.org')],
])('reads a code %s', (_, typed) => {
  expect(secretOf(typed)).toEqual(SECRET);
});

it.each([
  ['', /Enter the code/],
  [CODE.slice(0, -1), /56 letters and digits, and this has 55/],
  [`${CODE.slice(0, -1)}u`, /no “U”/],
])('names what is wrong with "%s"', (typed, message) => {
  expect(() => secretOf(typed)).toThrow(message);
});

it('catches every wrong letter and every swap of neighbours', () => {
  const plain = CODE.replaceAll('-', '');
  const typos = [...plain].flatMap((letter, at) => [
    ...[...'0123456789ABCDEFGHJKMNPQRSTVWXYZ'].map((other) => plain.slice(0, at) + other + plain.slice(at + 1)),
    plain.slice(0, at) + (plain[at + 1] ?? '') + letter + plain.slice(at + 2),
  ]);
  for (const typo of typos.filter((each) => each !== plain)) expect(() => secretOf(typo), typo).toThrow(/typo/);
});

it('gives a named error for any other text', async () => {
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ minLength: 56, maxLength: 56 }));
  await fc.assert(
    fc.property(texts, (text) => void expect(() => secretOf(text)).toThrow(CodeError)),
    SEEDED,
  );
});
