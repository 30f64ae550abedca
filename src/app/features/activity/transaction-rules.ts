import { validate, type SchemaPath, type SchemaPathTree } from '@angular/forms/signals';
import {
  asksForCoin,
  asksForWorth,
  assetIn,
  hasCashLeg,
  instantIn,
  type TransactionFields,
} from '@core/activity/fields';
import { figureIn } from '@core/activity/triangle';
import { LIMITS } from '@core/limits';
import { isSameData } from '@core/records/same-data';
import { localDate } from '@core/time/format-time';
import { lengthProblem, numberProblem, problem } from '../../ui/form-rules';

type Problem = ReturnType<typeof lengthProblem>;
type Name = keyof TransactionFields;

/** No coin is older than Bitcoin's first block. */
const FIRST_DAY = '2009-01-03';

/** `stored` is the form as it first showed a stored transaction. What is left as it was is no mistake, however odd. */
export function checkTransaction(
  path: SchemaPathTree<TransactionFields>,
  stored: TransactionFields | null,
  locale: string,
  now: () => number,
): void {
  const check = (field: SchemaPath<string>, reads: Name[], rule: (fields: TransactionFields) => Problem): void =>
    validate(field, ({ valueOf }) => {
      const fields = valueOf(path);
      return stored && reads.every((name) => isSameData(fields[name], stored[name])) ? null : rule(fields);
    });
  const coinProblem = (fields: TransactionFields, part: 'main' | 'received' | 'fee'): Problem =>
    asksForCoin(fields, part) && !assetIn(fields, part) ? problem('Choose a coin from the list.') : null;
  const amountProblem = (text: string, before: string | undefined): Problem =>
    text !== '' && text === before ? null : numberProblem(text, locale, 'an amount');
  /** Nothing is a fair price, total or fee. */
  const sumProblem = (text: string, noun: string): Problem =>
    figureIn(text, locale) === '0' ? null : numberProblem(text, locale, noun);

  check(path.main.text, ['kind', 'main', 'amount'], (fields) => coinProblem(fields, 'main'));
  check(path.amount, ['kind', 'main', 'amount'], ({ amount }) => amountProblem(amount, stored?.amount));
  check(path.price, ['price'], (fields) =>
    asksForWorth(fields) && fields.derived !== 'price' && fields.price.trim()
      ? sumProblem(fields.price, 'a price')
      : null,
  );
  check(path.total, ['kind', 'total'], (fields) => {
    if (!asksForWorth(fields) || (fields.derived === 'total' && fields.total)) return null;
    if (fields.total.trim()) return sumProblem(fields.total, 'a sum');
    return hasCashLeg(fields.kind) ? problem('Enter a price or a total.') : null;
  });
  check(path.currency, ['kind', 'currency', 'total'], (fields) => {
    const isValue = !hasCashLeg(fields.kind) && asksForWorth(fields) && fields.total.trim();
    return isValue && !/^[A-Z]{3}$/.test(fields.currency) ? problem('Choose a currency.') : null;
  });
  check(path.received.text, ['kind', 'main', 'received', 'receivedAmount'], (fields) => {
    if (fields.kind !== 'swap') return null;
    const [given, received] = [assetIn(fields, 'main')?.coin, assetIn(fields, 'received')?.coin];
    return given && given.id === received?.id
      ? problem('A swap needs two different coins.')
      : coinProblem(fields, 'received');
  });
  check(path.receivedAmount, ['kind', 'received', 'receivedAmount'], ({ kind, receivedAmount }) =>
    kind === 'swap' ? amountProblem(receivedAmount, stored?.receivedAmount) : null,
  );
  check(path.fee.text, ['fee', 'feeAmount'], (fields) => (fields.feeAmount.trim() ? coinProblem(fields, 'fee') : null));
  check(path.feeAmount, ['kind', 'main', 'received', 'fee', 'feeAmount'], (fields) => {
    if (!fields.feeAmount.trim()) return null;
    if (fields.fee.unit !== 'coin' && !assetIn(fields, 'fee')) return problem('Choose what the fee was paid in.');
    return fields.feeAmount === stored?.feeAmount ? null : sumProblem(fields.feeAmount, 'a fee');
  });
  check(path.date, ['date'], (fields) => {
    if (fields.date.length > 10 || fields.date > localDate(now())) return problem('This day is still to come.');
    if (!instantIn(fields)) return problem('Enter the whole date.');
    return fields.date < FIRST_DAY ? problem('There were no coins before 2009.') : null;
  });
  check(path.account, ['account'], ({ account }) => lengthProblem(account));
  check(path.toAccount, ['toAccount'], ({ kind, toAccount }) =>
    kind === 'transfer' ? lengthProblem(toAccount) : null,
  );
  check(path.note, ['note'], ({ note }) => lengthProblem(note, LIMITS.noteLength));
}
