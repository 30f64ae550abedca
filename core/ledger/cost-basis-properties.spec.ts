import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { NO_HISTORY } from '../history/history';
import { Decimal, ZERO } from '../money/decimal';
import { story } from '../testing/ledger-story';
import { fromUnits, SEEDED } from '../testing/properties';
import { balancesOf } from './balances';
import { costBasis } from './cost-basis';
import { METHODS, type Method } from './results';
import { taxYears } from './tax-years';

const basisOf = (lines: string[], method: Method, detail: boolean | 'held' = true) =>
  costBasis(story(...lines), { method, currency: 'USD', history: NO_HISTORY, detail });
const sum = (figures: string[]) => figures.reduce((total, figure) => total.plus(figure), ZERO).toFixed();

// Small whole numbers make ties and exact sell-outs common.
const amount = fc.oneof(
  fc.integer({ min: 1, max: 4 }).map(String),
  fc.bigInt({ min: 1n, max: 10n ** 19n }).map((units) => fromUnits(units)),
);
const coins = fc.tuple(amount, fc.constantFrom('BTC', 'ETH', 'SOL')).map((parts) => parts.join(' '));
const dollars = amount.map((figure) => `${figure} USD`);
const line = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const maybe = (...options: fc.Arbitrary<string>[]) => fc.oneof(fc.constant(''), ...options);

const anyFee = maybe(line(' fee ', dollars), line(' fee ', coins));
const anyWorth = maybe(line(' worth ', dollars), line(' worth ', amount, ' EUR'));
const anyRow = line(
  fc.oneof(
    line('trade +', coins, ' -', dollars),
    line('trade -', coins, ' +', dollars),
    line('trade -', coins, ' +', coins),
    line(fc.constantFrom('deposit +', 'income +', 'withdrawal -', 'spend -', 'transfer -'), fc.oneof(coins, dollars)),
  ),
  anyFee,
  anyWorth,
  fc.constantFrom('', ' at A', ' at A to B'),
);
const ledgerOf = (row: fc.Arbitrary<string>) => fc.array(row, { maxLength: 30, size: 'max' });
const method = fc.constantFrom(...METHODS);

/** Rows that say what they are worth, and by which no cost leaves unrealized. Each notes the money that it brings in. */
const valuedRow = fc
  .tuple(fc.nat(4), coins, coins, amount, fc.oneof(fc.constant('0'), amount))
  .map(([kind, some, others, worth, fee]) => {
    const [text = '', paid = ''] = [
      [`trade +${some} -${worth} USD`, worth],
      [`income +${some} worth ${worth} USD`, worth],
      [`trade -${some} +${worth} USD`, `-${worth}`],
      [`spend -${some} worth ${worth} USD`, `-${worth}`],
      [`trade -${some} +${others} worth ${worth} USD`, '0'],
    ][kind] as string[];
    return { text, fee, paid };
  });

it('conserves amounts: pools, lots and accounts all agree with the plain balances', async () => {
  await fc.assert(
    fc.property(ledgerOf(anyRow), method, (lines, method) => {
      const { positions, disposals } = basisOf(lines, method);
      const balances = [...balancesOf(story(...lines))].map(([coin, balance]) => [coin, balance.amount.toFixed()]);
      expect(Object.fromEntries(positions.map((p) => [p.coin, p.amount]))).toEqual(Object.fromEntries(balances));
      for (const { amount, cost, lots, accounts } of positions) {
        expect([sum(lots.map((lot) => lot.amount)), sum(accounts.map((a) => a.amount))]).toEqual([amount, amount]);
        expect(sum(lots.map((lot) => lot.cost))).toBe(cost);
      }
      for (const { amount, lots, shortfall } of disposals)
        expect(sum([shortfall, ...lots.map((lot) => lot.amount)])).toBe(amount);
    }),
    SEEDED,
  );
});

it('conserves cost, so that realized plus unrealized gain is the same under every method', async () => {
  const row = fc.tuple(valuedRow, fc.option(coins)).map(([{ text, fee, paid }, feeCoins]) => ({
    text: `${text} fee ${feeCoins ?? `${fee} USD`}`,
    paid: feeCoins ? [paid] : [paid, fee],
  }));
  await fc.assert(
    fc.property(fc.array(row, { maxLength: 30, size: 'max' }), (rows) => {
      const lines = rows.map(({ text }) => text);
      // At any prices, unrealized gain is the same value less the cost, so this is all that could differ.
      for (const { cost, realized } of METHODS.map((method) => basisOf(lines, method)))
        expect(new Decimal(cost).minus(realized.gain).toFixed()).toBe(sum(rows.flatMap(({ paid }) => paid)));
    }),
    SEEDED,
  );
});

it('leaves an emptied pool at exactly 0', async () => {
  await fc.assert(
    fc.property(ledgerOf(anyRow), method, (lines, method) => {
      const sales = [...balancesOf(story(...lines)).values()].map((b) => `trade -${b.amount} ${b.symbol} +1 USD`);
      for (const position of basisOf([...lines, ...sales], method).positions)
        expect(position).toMatchObject({ amount: '0', cost: '0', unknownCostAmount: '0', lots: [] });
    }),
    SEEDED,
  );
});

it('changes no figure for a transfer without a fee', async () => {
  await fc.assert(
    fc.property(ledgerOf(anyRow), line('transfer -', coins, anyWorth), fc.nat(), method, (lines, move, at, method) => {
      const figures = (rows: string[]) => {
        const { positions, realized, income, fees, gaps } = basisOf(rows, method, false);
        const held = positions.filter((p) => p.amount !== '0').sort((a, b) => a.coin.localeCompare(b.coin));
        return { held, realized, income, fees, gaps: gaps.length };
      };
      expect(figures(lines.toSpliced(at % (lines.length + 1), 0, move))).toEqual(figures(lines));
    }),
    SEEDED,
  );
});

it('has the same totals without detail, and in the sum of its tax years and terms', async () => {
  await fc.assert(
    fc.property(ledgerOf(anyRow), method, (rows, method) => {
      const lines = rows.map((row, index) => `${2000 + (index >> 2)}-06-01 ${row}`);
      const basis = basisOf(lines, method);
      const { realized, income, fees, cost, gaps } = basis;
      expect(basisOf(lines, method, false)).toMatchObject({ realized, income, fees, cost, gaps });
      expect(basisOf(lines, method, 'held')).toEqual({ ...basis, disposals: [], incomeEvents: [], feeEvents: [] });
      const years = taxYears(basis, '04-06');
      const terms = years.flatMap(({ byTerm }) => Object.values(byTerm));
      for (const key of ['proceeds', 'cost', 'gain', 'uncertainGain'] as const)
        expect(sum(terms.map((term) => term[key]))).toBe(realized[key]);
      expect([sum(years.map((year) => year.income)), sum(years.map((year) => year.fees))]).toEqual([income, fees]);
    }),
    SEEDED,
  );
});

it('takes lots by hifo in the order of a plain sort', async () => {
  // A price buys one coin, and 0 sells one.
  await fc.assert(
    fc.property(fc.array(fc.oneof(fc.nat(9), fc.constant(0)), { maxLength: 80, size: 'max' }), (prices) => {
      const open: { id: string; price: number }[] = [];
      const expected = prices.flatMap((price, index) => {
        if (price === 0) return open.sort((a, b) => b.price - a.price).shift()?.id ?? [];
        open.push({ id: String(index + 1), price });
        return [];
      });
      const lines = prices.map((price) => (price ? `trade +1 ETH -${price} USD` : 'trade -1 ETH +1 USD'));
      expect(basisOf(lines, 'hifo').disposals.flatMap(({ lots }) => lots.map((lot) => lot.entryId))).toEqual(expected);
    }),
    SEEDED,
  );
});
