import { Service, inject } from '@angular/core';
import { KIND_WORDS, kindOf } from '@core/activity/kind';
import { summaryOf } from '@core/activity/summary';
import type { Method } from '@core/ledger/results';
import type { Transaction } from '@core/ledger/transaction';
import { transactions } from '@core/portfolio/count-words';
import type { Edit } from '@core/records/record';
import { Figures } from '../../../data/figures';
import { Holdings } from '../../../data/holdings';
import { METHOD_NAMES } from '../../../widgets/method-choice';

/** By label. What a version does not have is left out. */
export type Facts = Readonly<Record<string, string | undefined>>;

const SETTING_NAMES = new Map([
  ['currency', 'Main currency'],
  ['method', 'Cost method'],
  ['taxYearStart', 'Start of the tax year'],
]);

/** Puts one version of any record into plain words. */
@Service()
export class VersionWording {
  private readonly figures = inject(Figures);
  private readonly holdings = inject(Holdings);

  titleOf({ kind, id, data }: Edit): string {
    const coin = (): string => this.holdings.coinWithId(id)?.name ?? id;
    switch (kind) {
      case 'transaction':
        return data ? summaryOf(data).title : 'A transaction';
      case 'holding':
        return `How ${coin()} is shown`;
      case 'coin':
        return `The name of ${coin()}`;
      case 'price':
        return `Your price for ${coin()}`;
      case 'watch':
        return `${data?.name ?? coin()} on the watchlist`;
      case 'setting':
        return SETTING_NAMES.get(id) ?? `The setting “${id}”`;
      case 'import':
        return 'An entry in the list of imports';
      case 'undone':
        return 'An import that was undone';
      default:
        return 'An entry that this version cannot show';
    }
  }

  factsOf({ kind, id, data }: Edit): Facts {
    if (data === null) return {};
    switch (kind) {
      case 'transaction':
        return this.transactionFacts(data);
      case 'holding':
        return { 'Shown in': data.showIn ?? 'The main currency' };
      case 'coin':
      case 'watch':
        return { Name: data.name, Ticker: data.symbol };
      case 'price':
        return { Price: this.figures.plain.exactPrice(data.amount, data.currency), Set: this.figures.moment(data.at) };
      case 'setting':
        return { 'Set to': this.settingText(id, data.value) };
      case 'import':
        return { Files: data.files.join(', '), Imported: this.figures.moment(data.at) };
      case 'undone':
        return { Removed: transactions(data.ids.length, this.figures.locale) };
      default:
        return {};
    }
  }

  private transactionFacts(transaction: Transaction): Facts {
    const { date, in: received, out, fee, value, account, toAccount, note } = transaction;
    return {
      Kind: KIND_WORDS[kindOf(transaction)].name,
      Date: this.figures.moment(date),
      Received: received && this.figures.leg(received),
      Sent: out && this.figures.leg(out),
      Fee: fee && this.figures.leg(fee),
      Value: value && this.figures.value(value.amount, value.currency),
      Account: account,
      'To account': toAccount,
      Note: note,
    };
  }

  private settingText(id: string, value: string): string {
    if (id === 'method' && Object.hasOwn(METHOD_NAMES, value)) return METHOD_NAMES[value as Method];
    const day = id === 'taxYearStart' ? Date.parse(`2001-${value}T12:00`) : NaN;
    if (Number.isNaN(day)) return value;
    return new Date(day).toLocaleDateString(this.figures.locale, { month: 'long', day: 'numeric' });
  }
}
