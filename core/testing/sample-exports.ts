const T = '2024-01-02 03:04:05';
const ISO = '2024-01-02T03:04:05Z';

/** A small valid file in each layout that is read, by the id of its format. */
// prettier-ignore
export const SAMPLE_EXPORTS: readonly (readonly [format: string, text: string])[] = [
  ['ledger', `date,type,account,in_amount,in_asset,out_amount,out_asset,fee_amount,fee_asset,value,value_currency,to_account,note,id,in_coin,out_coin,fee_coin
${ISO},trade,Shop,2,BTC,100,EUR,1,EUR,100,EUR,,first,a,bitcoin,fiat:,
${ISO},transfer,Shop,,,1,BTC,0.1,BTC,,,Cold,"a ""b""",b,,bitcoin,bitcoin
2024-03-01,withdrawal,Cold,,,0.5,BTC,,,,,,,,,,
2024-03-01,deposit,Shop,0.5,BTC,,,,,,,,,,,,
2025-03-01,spend,Shop,,,0.25,BTC,,,30,EUR,,,,,,`],
  ['coinbase', `ID,Timestamp,Transaction Type,Asset,Quantity Transacted,Price Currency,Price at Transaction,Subtotal,Total (inclusive of fees and/or spread),Fees and/or Spread,Notes
a,${T} UTC,Buy,ETH,2,GBP,£50.00,£100.00,£103.00,£3.00,Bought 2 ETH
b,${T} UTC,Advanced Trade Sell,ETH,-1,GBP,£60.00,£60.00,,£2.00,Sold 1 ETH for 0.02 BTC on ETH-BTC
c,${T} UTC,Convert,ETH,-0.5,GBP,£60.00,£30.00,£31.00,£1.00,Converted 0.5 ETH to 1.25 SOL
d,${T} UTC,Send,ETH,-0.1,GBP,£60.00,£6.00,£6.00,£0.00,Sent
e,${T} UTC,Asset Migration,MATIC,-3,GBP,£1.00,£3.00,£3.00,£0.00,
f,${T} UTC,Asset Migration,POL,3,GBP,£1.00,£3.00,£3.00,£0.00,`],
  ['kraken', `txid,refid,time,type,subtype,aclass,subclass,asset,wallet,amount,fee,balance,amountusd
L1,D1,${T},deposit,,currency,crypto,SOL,spot / main,3,0,3,30
L2,T1,${T},trade,tradespot,currency,crypto,SOL,spot / main,-1,0.1,1.9,10
L3,T1,${T},trade,tradespot,currency,fiat,ZEUR,spot / main,250,1,249,9
L4,S1,${T},staking,,currency,crypto,DOT28.S,spot / main,1,0.25,0.75,4
L5,W1,${T},withdrawal,,currency,crypto,SOL,spot / main,-1,0.1,0.8,10`],
  ['binance-transactions', `UTC_Time,Account,Operation,Coin,Change,Remark
${T},Spot,Deposit,USDT,100,
${T},Spot,Transaction Buy,SOL,3,
${T},Spot,Transaction Fee,BNB,-0.001,
${T},Spot,Transaction Spend,USDT,-60,
2024-02-02 00:00:00,Spot,Small Assets Exchange BNB,SOL,-0.5,
2024-02-02 00:00:00,Spot,Small Assets Exchange BNB,USDT,-1,
2024-02-02 00:00:00,Spot,Small Assets Exchange BNB,BNB,0.1,`],
  ['binance-trades', `Date(UTC),Pair,Side,Price,Executed,Amount,Fee
${T},ETHUSDT,BUY,2469,0.5000ETH,"1,234.50USDT",0.0005ETH
${T},1INCHBTC,SELL,0.01,101INCH,0.1BTC,0.002BNB`],
  ['binance-trades', `Date(UTC),Market,Type,Price,Amount,Total,Fee,Fee Coin
${T},ETHBTC,BUY,0.05,2,0.1,0.002,ETH`],
  ['cryptocom-app', `Timestamp (UTC),Transaction Description,Currency,Amount,To Currency,To Amount,Native Currency,Native Amount,Native Amount (in USD),Transaction Kind
${T},Buy,EUR,20,ETH,0.01,EUR,20,22,recurring_buy_order
${T},Pay,CRO,-9,CRO,-9,EUR,-1,-1,crypto_payment
${T},Dust,CRO,40,,,EUR,4,4,dust_conversion_credited
${T},Dust,ADA,-5,,,EUR,-1,-1,dust_conversion_debited
${T},Dust,XRP,-6,,,EUR,-3,-3,dust_conversion_debited`],
  ['ledger-live', `Operation Date,Status,Currency Ticker,Operation Type,Operation Amount,Operation Fees,Operation Hash,Account Name,Account xpub,Countervalue Ticker,Countervalue at Operation Date
${ISO},Confirmed,ETH,IN,3,0.1,h1,Main,x,EUR,50
${ISO},Confirmed,ETH,OUT,2.5,0.5,h2,Main,x,EUR,50
${ISO},Confirmed,DOT,BOND,100,0.02,h3,Main,x,EUR,50`],
  ['trezor-suite', `Timestamp;Date;Time;Type;Transaction ID;Fee;Fee unit;Address;Label;Amount;Amount unit;Fiat (CZK);Other
1700000000;14. 11. 2023;23:13:20;RECV;a;0.1;BTC;x;pay;2;BTC;1 234,50;
1700000100;14. 11. 2023;23:15:00;SENT;b;0.01;ETH;0xpool;;1;ETH;9;
1700000100;14. 11. 2023;23:15:00;SENT;b;;;0xMine;;2000;DAI;;`],
  ['bitvavo', `Timezone,Date,Time,Type,Currency,Amount,Quote Currency,Quote Price,Received / Paid Currency,Received / Paid Amount,Fee currency,Fee amount,Status,Transaction ID,Address
Europe/Amsterdam,2024-07-01,12:00:00.250,buy,ETH,1,EUR,99,EUR,-100,EUR,1,Completed,t1,
Europe/Amsterdam,2024-07-02,12:00:00,withdrawal,ETH,-1,,,,,ETH,0.1,Completed,t2,0xa`],
  ['bitstamp', `Type,Datetime,Account,Amount,Value,Rate,Fee,Sub Type
Market,"Mar. 04, 2021, 12:05 AM",Main,2.0 ETH,0.1 BTC,0.05 BTC,0.001 BTC,Buy
Staking reward,"Sept. 04, 2021, 01:05 PM",Main,0.5 ETH2R,,,,`],
  ['bitstamp', `ID,Account,Type,Subtype,Datetime,Amount,Amount currency,Value,Value currency,Rate,Rate currency,Fee,Fee currency,Order ID
1,Main,Market,Sell,${ISO},1,BTC,100,EUR,100,EUR,2,EUR,9
2,Main,Withdrawal,,${ISO},1,ETH,,,,,0.1,ETH,`],
  ['koinly', `Date,Sent Amount,Sent Currency,Received Amount,Received Currency,Fee Amount,Fee Currency,Net Worth Amount,Net Worth Currency,Tag,Description,TxHash
${T} UTC,1,ETH,9,SOL,0.1,ETH,500,USD,,swap,h1
${T} UTC,,,1,ETH,,,,,Lending interest,,h2`],
  ['koinly', `ID (read-only),Parent ID (read-only),Date (UTC),Type,Tag,From Wallet (read-only),From Amount,From Currency,To Wallet (read-only),To Amount,To Currency,Fee Amount,Fee Currency,Deleted
A,,${T},trade,,Shop;shop,50,EUR;11,Shop;shop,1,BTC;1,0.0,,false
B,,${T},transfer,,Shop;shop,1,BTC;1,Cold;cold,0.9,BTC;1,0.1,BTC;1,false`],
  ['cointracking', `Type,Buy,Cur.,Sell,Cur.,Fee,Cur.,Exchange,Group,Comment,Date
Trade,2,ETH,101,EUR,1,EUR,Shop,g,hello,13.04.2021 05:06:07
Withdrawal,-,,1,ETH,0.1,ETH,Shop,,,14.04.2021 05:06:07`],
  ['delta', `Date,Way,Base amount,Base currency (name),Base type,Quote amount,Quote currency,Exchange,Sent/Received from,Sent to,Fee amount,Fee currency (name),Broker,Notes
${ISO},BUY,2,ADA (Cardano),CRYPTO,3,EUR,Shop,,,0.1,ADA (Cardano),,hello
${ISO},TRANSFER,1,ADA,CRYPTO,,,,Shop,MY_WALLET,0.5,ADA,,`],
  ['coinmarketcap', `Date (UTC-3:30),Token,Type,Price (EUR),Amount,Total value (EUR),Fee,Fee Currency,Notes
${T},ETH,buy,"2,000.00",1.5,"3,000.00",4,EUR,hello
${T},ETH,transferOut,10.00,1.5,--,0.1,ETH,`],
  ['ghostfolio', `{"accounts":[{"id":"a","name":"Cold"}],"activities":[
{"type":"BUY","dataSource":"YAHOO","symbol":"ETHUSD","quantity":2,"unitPrice":3e2,"fee":1,"currency":"EUR","accountId":"a","date":"${ISO}","comment":"hello"},
{"type":"SELL","dataSource":"COINGECKO","symbol":"ethereum","quantity":1,"unitPrice":4,"fee":0,"currency":"EUR","date":"${ISO}"}]}`],
  ['table', `When,Side,Pair,Qty,Price,Fee,Note
${T},Buy,BTC/EUR,2,100,1,hello
${T},Sell,BTC/EUR,0.5,300,,`],
  ['table', 'BTC 0.5\n2 ETH'],
];

const textCell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;

/** The parts of a valid .xlsx file, by their paths. */
export const SAMPLE_WORKBOOK: Readonly<Record<string, string>> = {
  'xl/workbook.xml': '<workbookPr date1904="0"/><sheet name="A" r:id="r1"/>',
  'xl/_rels/workbook.xml.rels': '<Relationship Id="r1" Target="a.xml"/>',
  'xl/styles.xml': '<numFmt numFmtId="164" formatCode="d/m/yy"/><cellXfs><xf/><xf numFmtId="164"/></cellXfs>',
  'xl/sharedStrings.xml': '<si><t>deposit</t></si><si><r><t>a &amp; &#98;_x000D_</t></r></si>',
  'xl/a.xml':
    `<row r="1">${'date type in_amount in_asset out_amount out_asset note'.split(' ').map(textCell).join('')}</row>\n` +
    `<row r="2"><c r="A2" s="1"><v>45365.5</v></c><c t="s"><v>0</v></c><c><v>0.10000000000000001</v></c>${textCell('BTC')}` +
    '<c r="G2" t="s"><v>1</v></c></row>\n',
};
