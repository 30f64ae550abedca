import { validate, type SchemaPathTree } from '@angular/forms/signals';
import { FIAT_CURRENCIES } from '@core/money/currencies';
import { writeAmount } from '@core/money/read-amount';
import {
  addHolding,
  editHolding,
  originOf,
  soleEntryOf,
  type Moment,
  type Origin,
} from '@core/portfolio/holding-edits';
import type { Coin } from '@core/portfolio/valuation';
import { mainCurrencyOf, type Book } from '@core/records/book';
import type { Edit } from '@core/records/record';
import { isSameData } from '@core/records/same-data';
import { localDate } from '@core/time/format-time';
import { lengthProblem, numberIn, numberProblem, problem } from '../../ui/form-rules';

/** The form as the user typed it. */
export interface HoldingFields {
  coinText: string;
  /** The last one picked. It counts only while `coinText` still names it. */
  coin: Coin | null;
  ticker: string;
  ownPrice: string;
  amount: string;
  showIn: string;
  paid: string;
  paidIn: string;
  date: string;
  account: string;
}

/** No coin is older than Bitcoin's first block. */
const FIRST_DAY = '2009-01-03';

/** Fields that make sense only together. The amount and the day are exact only in the book, and are read there. */
const FOLLOWED: readonly (keyof HoldingFields)[][] = [
  ['coin', 'coinText', 'ticker'],
  ['paid', 'paidIn'],
  ['showIn'],
  ['account'],
];

export function isCustom(coin: Coin | null): boolean {
  return coin?.id.startsWith('custom:') ?? false;
}

export function chosenCoin({ coin, coinText, ticker }: HoldingFields): Coin | null {
  if (coin?.name !== coinText.trim()) return null;
  return isCustom(coin) ? { ...coin, symbol: ticker.trim() } : coin;
}

export function fieldsForCoin(coin: Coin): Pick<HoldingFields, 'coin' | 'coinText' | 'ticker'> {
  return { coin: { ...coin, name: coin.name.trim() }, coinText: coin.name, ticker: coin.symbol };
}

export function fieldsToAdd(book: Book, coin: Coin | null): HoldingFields {
  const main = mainCurrencyOf(book);
  return {
    ...(coin ? fieldsForCoin(coin) : { coin, coinText: '', ticker: '' }),
    ownPrice: '',
    amount: '',
    showIn: book.holding.get(coin?.id ?? '')?.showIn ?? main,
    paid: '',
    paidIn: FIAT_CURRENCIES.includes(main) ? main : 'USD',
    date: '',
    account: '',
  };
}

export function fieldsToEdit(book: Book, coin: Coin, locale: string): HoldingFields {
  const amount = writeAmount(book.balances.get(coin.id)?.amount.toFixed() ?? '', locale);
  const fields = { ...fieldsToAdd(book, coin), amount };
  const sole = soleEntryOf(book, coin.id);
  if (!sole) return fields;
  const { paid, account } = originOf(sole.transaction);
  const date = localDate(Date.parse(sole.transaction.date));
  return { ...fields, date, account, ...(paid && { paid: writeAmount(paid.price, locale), paidIn: paid.currency }) };
}

export interface FilledForm {
  readonly fields: HoldingFields;
  readonly initial: HoldingFields;
  readonly edited: Coin | null;
  readonly locale: string;
}

/** What saving a valid form writes. */
export function editsFrom(filled: FilledForm, book: Book, moment: Moment): Edit[] {
  const form = broughtUpToDate(filled, book);
  const { fields, initial, edited, locale } = form;
  const coin = chosenCoin(fields);
  const held = edited && fields.amount === initial.amount ? book.balances.get(edited.id)?.amount : undefined;
  const amount = held?.gt(0) ? held.toFixed() : numberIn(fields.amount, locale);
  if (!coin || !amount) throw new Error('The form is not complete.');

  const showIn = fields.showIn === mainCurrencyOf(book) ? null : fields.showIn;
  const input = { coin, amount, showIn, ...originIn(form, moment.now) };
  const edits = edited ? editHolding(book, edited.id, input, moment) : addHolding(book, input, moment);
  const price = isCustom(coin) ? numberIn(fields.ownPrice, locale) : null;
  if (!price) return edits;
  const at = new Date(moment.now).toISOString();
  return [...edits, { kind: 'price', id: coin.id, data: { amount: price, currency: fields.showIn, at } }];
}

/** A field that was left alone must not take back what another device or tab has changed since the form opened. */
function broughtUpToDate(form: FilledForm, book: Book): FilledForm {
  const { fields, initial, edited, locale } = form;
  if (!edited) return form;
  // Deleted meanwhile, so it is added again as the form shows it, with its price and its day.
  if (!book.balances.has(edited.id)) return { ...form, edited: null, initial: { ...initial, date: '' } };

  const named = isCustom(edited) ? book.coin.get(edited.id) : undefined;
  const current = fieldsToEdit(book, named ? { ...edited, name: named.name, symbol: named.symbol } : edited, locale);
  const untouched = FOLLOWED.filter((names) => names.every((name) => isSameData(fields[name], initial[name]))).flat();
  return { ...form, fields: { ...fields, ...Object.fromEntries(untouched.map((name) => [name, current[name]])) } };
}

/** A day that was not changed keeps its exact time. Another day is taken at noon, which is that day in most zones. */
function originIn({ fields, initial, locale }: FilledForm, now: number): Origin {
  const price = numberIn(fields.paid, locale);
  const isNewDay = fields.date !== '' && fields.date !== initial.date;
  const time = fields.date === localDate(now) ? now : Date.parse(`${fields.date}T12:00`);
  return {
    paid: price ? { price, currency: fields.paidIn } : null,
    date: isNewDay ? new Date(time).toISOString() : null,
    account: fields.account.trim(),
  };
}

export function checkFields(
  path: SchemaPathTree<HoldingFields>,
  initial: HoldingFields,
  locale: string,
  now: () => number,
): void {
  const optionalPrice = (text: string): ReturnType<typeof numberProblem> =>
    text.trim() ? numberProblem(text, locale, 'a price') : null;

  validate(path.coinText, ({ value, valueOf }) =>
    chosenCoin(valueOf(path)) ? lengthProblem(value()) : problem('Choose a coin from the list.'),
  );
  validate(path.ticker, ({ value, valueOf }) => {
    if (!isCustom(chosenCoin(valueOf(path)))) return null;
    return value().trim() ? lengthProblem(value(), 20) : problem('Enter a ticker.');
  });
  validate(path.ownPrice, ({ value, valueOf }) =>
    isCustom(chosenCoin(valueOf(path))) ? optionalPrice(value()) : null,
  );
  validate(path.amount, ({ value }) => numberProblem(value(), locale, 'an amount'));
  validate(path.paid, ({ value }) => optionalPrice(value()));
  validate(path.account, ({ value }) => lengthProblem(value()));
  validate(path.date, ({ value }) => {
    if (value() === '' || value() === initial.date) return null;
    if (value().length > 10 || value() > localDate(now())) return problem('This day is still to come.');
    return value() < FIRST_DAY ? problem('There were no coins before 2009.') : null;
  });
}
