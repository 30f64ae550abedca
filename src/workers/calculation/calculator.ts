import { PortfolioQuestions } from './portfolio-questions';
import { Workbook } from './workbook';

/** All that the app can ask of its calculation worker. */
export class Calculator {
  readonly workbook = new Workbook();
  readonly portfolio = new PortfolioQuestions(this.workbook);
}
