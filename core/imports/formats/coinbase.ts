import type { Leg } from '../../ledger/transaction';
import { quoted, RowError } from '../cells';
import type { Draft, Format, Row, Sheet } from '../format';
import { CoinbaseNotes } from './coinbase-notes';
import { book, bySign, INTERNAL, withFeeInside } from './shared/booking';
import { columnLike, legOf, requiredNumber, RowTypes, statedValue, tickerIn } from './shared/columns';
import { GroupsByTime, pairOff, type Change } from './shared/grouping';
import { bookTradeOfLegs } from './shared/trade-of-legs';
import { isNegative, minus, negated, plus, sizeOf, times, unsigned } from './shared/signed';

// prettier-ignore
const TYPES = new RowTypes({
  buy: ['Buy', 'Credit'],
  sell: ['Sell', 'Retail Simple Dust'],
  advancedBuy: ['Advanced Trade Buy', 'Advance Trade Buy'],
  advancedSell: ['Advanced Trade Sell', 'Advance Trade Sell'],
  convert: ['Convert'],
  // A deposit to Pro leaves this account.
  withdrawal: ['Send', 'Retail MGX DEX Send', 'Withdrawal', 'Pro Deposit', 'Exchange Deposit', 'Prime Deposit'],
  deposit: ['Receive', 'Deposit', 'Pro Withdrawal', 'Exchange Withdrawal'],
  income: [
    'Staking Income', 'Rewards Income', 'Reward Income', 'Inflation Reward', 'Coinbase Earn', 'Learning Reward',
    'Interest payout', 'Subscription Rebate', 'Subscription Rebates (24 Hours)',
  ],
  spend: ['Card Spend', 'Subscription', 'Donation', 'Admin Debit'],
  internal: [
    'Retail Staking Transfer', 'Retail Unstaking Transfer', 'Transfer', 'Vault Withdrawal', 'Cash to Savings',
    'Savings to Cash',
  ],
  swapLeg: ['Asset Migration', 'Retail Eth2 Deprecation', 'Retail MGX DEX Buy'],
});

const TIME = ['Timestamp'];
const TYPE = 'Transaction Type';
const QUANTITY = 'Quantity Transacted';
const CURRENCY = ['Price Currency', 'Spot Price Currency'];
const PRICE = ['Price at Transaction', 'Spot Price at Transaction'];
const TOTAL = ['Total (inclusive of fees and/or spread)', 'Total (inclusive of fees)'];
const FEES = ['Fees and/or Spread', 'Fees'];
const REWARD_NOTE = /Coinbase (?:Earn|Rewards?|Referral)/i;
/** How far apart the two rows of one conversion may be. */
const CONVERSION_MS = 60_000;

interface Conversion extends Change {
  readonly given: Leg;
  readonly got: Leg;
  /** Whether the row is that of the coin given. */
  readonly isGiving: boolean;
}

export const coinbase: Format = {
  id: 'coinbase',
  name: 'Coinbase',
  account: 'Coinbase',
  zone: 'utc',
  dateColumns: TIME,
  numberColumns: [QUANTITY, PRICE, 'Subtotal', TOTAL, FEES],
  recognises: (header) => header.has('Timestamp', TYPE, 'Asset', QUANTITY),
  read: (sheet) => new Statement(sheet).read(),
};

function unstaked(ticker: string): string {
  return ticker === 'ETH2' ? 'ETH' : ticker;
}

/** Notes are never kept, since they can name a bank account or another person. */
class Statement {
  private readonly notes: CoinbaseNotes;
  /** The oldest files have the account's currency in the names of the money columns. */
  private readonly headerCurrency: string;
  private readonly columns: Record<'price' | 'subtotal' | 'total' | 'fees', readonly string[]>;
  private readonly swaps = new GroupsByTime();
  private readonly conversions: Conversion[] = [];
  private readonly etherMoves: Change[] = [];

  constructor(private readonly sheet: Sheet) {
    this.notes = new CoinbaseNotes(sheet);
    const currency = columnLike(sheet.header, /^([A-Z]{3}) (?:Spot Price at|Subtotal|Total)/i)?.part ?? '';
    const named = (names: string[]): string[] => (currency ? names.map((name) => `${currency} ${name}`) : names);
    this.headerCurrency = currency;
    this.columns = { price: named(PRICE), subtotal: named(['Subtotal']), total: named(TOTAL), fees: named(FEES) };
  }

  read(): void {
    this.sheet.each((row) => this.readRow(row));
    for (const legs of this.swaps.groups()) bookTradeOfLegs(this.sheet, legs);
    this.bookConversions();
    this.bookEtherMoves();
  }

  private readRow(row: Row): void {
    const meaning = TYPES.of(row, TYPE);
    if (meaning === 'internal') return this.sheet.skip(row, INTERNAL);
    const isSale = meaning === 'sell' || meaning === 'advancedSell';
    const signed = requiredNumber(row, QUANTITY);
    const amount = unsigned(signed);
    const currency = this.currencyOf(row);
    const total = this.totalOf(row, currency, amount, isSale);
    const value = statedValue(this.sheet, row, total, currency);
    const asset = unstaked(tickerIn(row, 'Asset'));
    const change: Change = { row, date: row.instant(TIME), asset, amount, value, key: row.text('ID') || undefined };

    switch (meaning) {
      case 'buy':
      case 'sell':
        return this.bookTrade(change, isSale, legOf(total, currency), currency);
      case 'advancedBuy':
      case 'advancedSell':
        return this.bookAdvancedTrade(change, isSale, legOf(total, currency), currency);
      case 'convert':
        return this.noteConversion(change);
      case 'swapLeg':
        return this.swaps.add(row.text(TYPE), { ...change, amount: signed });
      case 'income':
        return this.bookSingle('result', change);
      case 'spend':
        return this.bookSingle('result', { ...change, amount: negated(amount) });
      default: {
        if (meaning === 'deposit' && REWARD_NOTE.test(row.text('Notes'))) return this.bookSingle('result', change);
        const move = meaning === 'deposit' ? change : { ...change, amount: negated(amount) };
        return asset === 'ETH' ? void this.etherMoves.push(move) : this.bookSingle('move', move);
      }
    }
  }

  private currencyOf(row: Row): string {
    return this.headerCurrency || row.text(CURRENCY).toUpperCase();
  }

  /** What was paid with the fee, or received after it. */
  private totalOf(row: Row, currency: string, quantity: string, isSale: boolean): string | null {
    if (!currency) return null;
    const total = row.number(this.columns.total);
    if (total !== null) return total;
    const price = row.number(this.columns.price);
    const subtotal = row.number(this.columns.subtotal) ?? (price && times(price, quantity));
    return subtotal && (isSale ? minus : plus)(unsigned(subtotal), unsigned(row.number(this.columns.fees) ?? '0'));
  }

  private bookSingle(nature: 'move' | 'result', { row, date, amount, asset, value, key }: Change): void {
    const draft = bySign(nature, date, amount, asset, row.text(TYPE));
    draft.value = value;
    book(this.sheet, row, draft, key);
  }

  /** The fee is inside `other`. Where that is a coin, the row's value holds the fee too. */
  private bookTrade(
    { row, date, amount, asset, value, key }: Change,
    isSale: boolean,
    other: Leg | undefined,
    currency: string,
  ): void {
    const own = legOf(amount, asset);
    const trade: Draft = { date, type: 'trade', in: isSale ? other : own, out: isSale ? own : other };
    if (other?.asset !== currency) return book(this.sheet, row, { ...trade, value }, key);
    book(this.sheet, row, withFeeInside(trade, legOf(row.number(this.columns.fees), currency)), key);
  }

  private bookAdvancedTrade(change: Change, isSale: boolean, total: Leg | undefined, currency: string): void {
    const { row } = change;
    const noted = this.notes.legsOf(row)?.[1];
    const other = noted ?? total;
    const quote = /\b[A-Z\d]{1,20}-([A-Z\d]+)\b/.exec(row.text('Notes'))?.[1] ?? noted?.asset;
    this.bookTrade(change, isSale, other, currency);
    if (!other || quote === other.asset) return;
    const missing = quote ? `how much ${quote} was traded` : 'what this was traded for';
    this.sheet.warn(row, `Notes does not say ${missing}, so it is booked against ${other.asset}.`);
  }

  private noteConversion(change: Change): void {
    const { row, amount } = change;
    const [given, got] = this.notes.legsOf(row) ?? [];
    const ticker = tickerIn(row, 'Asset');
    if (!given || !got || (ticker !== given.asset && ticker !== got.asset))
      throw new RowError(`Notes ${quoted(row.text('Notes'))} does not say what ${ticker} was converted to or from.`);
    // The row's own quantity has all its digits, which a note may not.
    const own = { amount, asset: ticker };
    const isGiving = ticker === given.asset;
    this.conversions.push({ ...change, isGiving, given: isGiving ? own : given, got: isGiving ? got : own });
  }

  /** A conversion has a row for the coin given, for the coin received, or for both. */
  private bookConversions(): void {
    const inTime = this.conversions
      .map((conversion) => ({ conversion, time: Date.parse(conversion.date) }))
      .sort((a, b) => a.time - b.time);
    let burst = 0;
    const described = inTime.map(({ conversion, time }, index) => {
      if (time - (inTime[index - 1]?.time ?? time) > CONVERSION_MS) burst++;
      return { conversion, key: `${burst} ${conversion.row.text('Notes')}`, side: conversion.isGiving };
    });
    const alone = pairOff(
      described,
      (item) => item,
      ({ conversion: a }, { conversion: b }) => (a.isGiving ? this.bookConversion(a, b) : this.bookConversion(b, a)),
    );
    for (const { conversion } of alone) this.bookConversion(conversion, conversion);
  }

  /** The spread is inside the amounts, and the fee column of old conversions is not to be trusted. */
  private bookConversion(giving: Conversion, getting: Conversion): void {
    const { date, given, value, key } = giving;
    const rows = giving === getting ? [giving.row] : [giving.row, getting.row];
    const out = legOf(given.amount, unstaked(given.asset));
    const got = legOf(getting.got.amount, unstaked(getting.got.asset));
    if (out && out.asset === got?.asset && sizeOf(out.amount) === sizeOf(got.amount))
      return this.sheet.skip(rows, INTERNAL);
    this.sheet.together(rows, () => book(this.sheet, rows, { date, type: 'trade', in: got, out, value }, key));
  }

  /** Unstaking can be written as sending ETH2 and receiving ETH. Booked so, the coins would lose their cost. */
  private bookEtherMoves(): void {
    const isStaked = ({ row }: Change): boolean => tickerIn(row, 'Asset') === 'ETH2';
    const moves = pairOff(
      this.etherMoves,
      (move) => ({
        key: `${move.date} ${sizeOf(move.amount)} ${isStaked(move) === isNegative(move.amount)}`,
        side: isStaked(move),
      }),
      (a, b) => this.sheet.skip([a.row, b.row], INTERNAL),
    );
    for (const move of moves) this.sheet.together([move.row], () => this.bookSingle('move', move));
  }
}
