import { expect, it } from 'vitest';
import { remarks, told } from '../../testing/import-story';
import { readText, resultOf } from '../../testing/read-text';

const activity = (type: string, source: string, symbol: string, numbers = '"quantity":2,"unitPrice":3,"fee":0') =>
  `{"type":"${type}","dataSource":"${source}","symbol":"${symbol}",${numbers},"currency":"EUR","accountId":"a",` +
  '"date":"2023-01-02T00:00:00.000Z","comment":"a \\"1\\" {2}","tags":[{}]}';
const read = (...activities: string[]) =>
  readText(`{"accounts":[{"id":"a","name":"Cold"}],"activities":[\n${activities.join(',\n')}]}`);

it('keeps every digit', () => {
  const file = read(activity('BUY', 'YAHOO', 'ETHUSD', '"quantity":1.000000000000000001,"unitPrice":2e3,"fee":1.5E-1'));
  expect(told(file)).toEqual(['trade +1.000000000000000001 ETH -2000.000000000000002 EUR fee 0.15 EUR']);
  expect(file.transactions[0]?.transaction).toMatchObject({ account: 'Cold', note: 'a "1" {2}' });
});

it.each([
  ['COINGECKO', 'solana', 'SOL', 'solana'],
  ['YAHOO', 'UNI7083USD', 'UNI', 'uniswap'],
  ['YAHOO', 'BTC-USD', 'BTC', 'bitcoin'],
  ['YAHOO', 'ETH-EUR', 'ETH', 'ethereum'],
])('knows the coin of %s %s', (source, symbol, asset, coin) => {
  expect(read(activity('SELL', source, symbol)).transactions[0]?.transaction.out).toEqual({ amount: '2', asset, coin });
});

it('books no shares, currencies or dividends, and gives their lines', () => {
  const file = read(
    activity('BUY', 'YAHOO', 'SOL'),
    activity('BUY', 'YAHOO', 'EURUSD'),
    activity('BUY', 'MANUAL', 'BTCUSD'),
    activity('DIVIDEND', 'YAHOO', 'BTCUSD'),
    activity('SPLIT', 'YAHOO', 'BTCUSD'),
  );
  expect([told(file), file.warnings.map(({ line }) => line)]).toEqual([[], [2, 3, 4]]);
  expect(remarks(file)).toEqual(expect.arrayContaining(['5 skipped: cash', '6 refused: type "SPLIT" is not known.']));
});

it.each([
  [`{"activities":${'['.repeat(40)}${']'.repeat(40)}}`, 'more than 32 levels'],
  ['{"activities":[{"quantity":1.2.3}]}', 'broken'],
  ['{"activities":[{"type":"BU', 'broken'],
])('refuses %s', (text, reason) => expect(resultOf(text)).toMatchObject({ reason: expect.stringContaining(reason) }));
