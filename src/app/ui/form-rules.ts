import type { ValidationError } from '@angular/forms/signals';
import { LIMITS } from '@core/limits';
import { Formatter } from '@core/money/format';
import { readAmount, type AmountProblem } from '@core/money/read-amount';

export function problem(message: string): ValidationError.WithoutFieldTree {
  return { kind: 'input', message };
}

/** The number in a field as a decimal string, or null while it cannot be read. */
export function numberIn(text: string, locale: string): string | null {
  const reading = readAmount(text, locale);
  return 'amount' in reading ? reading.amount : null;
}

/** `noun` comes with its article: "an amount". */
export function numberProblem(text: string, locale: string, noun: string): ValidationError.WithoutFieldTree | null {
  const reading = readAmount(text, locale);
  if ('amount' in reading) return null;
  const messages: Record<AmountProblem, string> = {
    empty: `Enter ${noun}.`,
    negative: `Enter ${noun} that is not negative.`,
    zero: `Enter ${noun} above zero.`,
    unreadable: `This cannot be read as a number. Write it like ${new Formatter(locale).amount('1234.5')}.`,
    'too-long': `A number can have at most ${LIMITS.numberLength} characters.`,
    'out-of-range': `The exponent must lie within ±${LIMITS.numberExponent}.`,
  };
  return problem(messages[reading.problem]);
}

/** Shows how a number was understood. Grouping would bring back the very doubt that this settles. */
export function readAs(text: string, locale: string, unit: string): string {
  const reading = readAmount(text, locale);
  if (!('amount' in reading)) return '';
  const formatter = new Formatter(locale);
  if (!reading.isAmbiguous) return `Read as ${formatter.amount(reading.amount)} ${unit}`.trim();
  const isWhole = !reading.amount.includes('.') && reading.amount.length > 3;
  const figure = `${isWhole ? reading.amount : formatter.amount(reading.amount)} ${unit}`.trim();
  return `Read as ${figure}, taking the “${/[.,]/.exec(text)?.[0] ?? ','}” as ${isWhole ? 'a thousands' : 'the decimal'} mark`;
}

export function lengthProblem(text: string, most: number = LIMITS.nameLength): ValidationError.WithoutFieldTree | null {
  return text.trim().length > most ? problem(`This can have at most ${most} characters.`) : null;
}
