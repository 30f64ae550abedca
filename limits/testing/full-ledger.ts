import type { Entry } from '@core/ledger/transaction';

/** Purchases of 0.001 BTC for 10 USD, a minute apart. */
export function* purchases(count: number, noteLength = 0): Generator<Entry> {
  const note = 'A "long" note, with\na break. '.padEnd(noteLength, 'And so on. ').slice(0, noteLength);
  for (let sequence = 0; sequence < count; sequence++) {
    const date = new Date(Date.UTC(2024, 0, 1, 0, sequence)).toISOString();
    const legs = { in: { amount: '0.001', asset: 'BTC', coin: 'bitcoin' }, out: { amount: '10', asset: 'USD' } };
    yield { id: `row-${sequence}`, transaction: { date, sequence, type: 'trade', ...legs, note } };
  }
}
