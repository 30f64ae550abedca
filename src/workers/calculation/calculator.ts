import { InsightsQuestions } from './insights-questions';
import { LedgerSource } from './ledger-source';
import { PortfolioQuestions } from './portfolio-questions';
import { TaxQuestions } from './tax-questions';
import { Workbook } from './workbook';

/** All that the app can ask of its calculation worker. */
export class Calculator {
  readonly workbook = new Workbook();
  readonly ledger = new LedgerSource(this.workbook);
  readonly portfolio = new PortfolioQuestions(this.workbook);
  readonly insights = new InsightsQuestions(this.workbook);
  readonly tax = new TaxQuestions(this.workbook);
}
