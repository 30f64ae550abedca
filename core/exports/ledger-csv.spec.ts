import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/properties';
import { readText } from '../testing/read-text';
import { ledgerCsvLines } from './ledger-csv';

const text = fc.string({ unit: fc.constantFrom(...`'=+-@\t\r\n ",;aé`), minLength: 1 });
const amount = fc.constantFrom('0', '1.234', '2.50', `0.${'7'.repeat(100)}`);
const leg = fc.record(
  { amount, asset: fc.oneof(text, fc.constantFrom('EUR', 'BTC')), coin: text },
  { requiredKeys: ['amount', 'asset'] },
);
const transactions = fc.record(
  {
    date: fc.constantFrom('2024-01-01T00:00:00Z', '1850-05-06T07:08:09.000Z'),
    sequence: fc.constant(0),
    type: fc.constantFrom('trade', 'deposit', 'withdrawal', 'transfer', 'income', 'spend'),
    ...{ account: text, toAccount: text, note: text, in: leg, out: leg, fee: leg },
    value: fc.record({ amount, currency: fc.constantFrom('USD', 'XAU') }),
  },
  { requiredKeys: ['date', 'sequence', 'type'] },
);

it('gets back any transaction that can be stored, and writes no formula', async () => {
  await fc.assert(
    fc.property(transactions, (transaction) => {
      const csv = [...ledgerCsvLines([{ id: '-Id', transaction }])].join('');
      expect(readText(csv).transactions.map((read) => [read.id, read.transaction])).toEqual([['-Id', transaction]]);
      const cells = csv.match(/(?:"[^"]*")+|[^,\r\n]+/g) ?? [];
      expect(cells.filter((cell) => /^"?(?:[\t\r]|\s*[=+@-])/.test(cell))).toEqual([]);
    }),
    SEEDED,
  );
});
