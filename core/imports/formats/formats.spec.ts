import { expect, it } from 'vitest';
import { netChanges, told, under } from '../../testing/import-story';

it('books one withdrawal alike, whether its fee is inside the amount or on top', () => {
  const inside = under('Operation Date,Currency Ticker,Operation Type,Operation Amount,Operation Fees')(
    '2024-01-02T03:04:05.000Z,BTC,OUT,0.5002,0.0002',
  );
  const onTop = under('txid,refid,time,type,asset,amount,fee')('L,W,2024-01-02 03:04:05,withdrawal,XXBT,-0.5,0.0002');
  expect([inside.format.id, onTop.format.id]).toEqual(['ledger-live', 'kraken']);
  for (const file of [inside, onTop])
    expect([told(file), netChanges(file)]).toEqual([['withdrawal -0.5 BTC fee 0.0002 BTC'], { BTC: '-0.5002' }]);
});
