import type { Page, ViewportSize } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Device } from '../../e2e/support/device';
import { fillHolding, save } from '../../e2e/support/holdings';
import { ledgerCsv, SHAPES } from '../ledger-data';
import { worthOf } from '../ledger-worth';
import { longestTask, type LongestTask } from './long-tasks';
import { totalShownAt, watchTotal } from './total-watch';

const PATIENCE_MS = 120_000;
/** Early in the ledger, so that nearly all of the coin's history comes after it. */
const LONG_AGO = '2018-02-01';

/** Someone with a ledger of `rows` transactions, who does everything through the screens. */
export class LedgerUser {
  private readonly csv: string;
  private readonly added: string[] = [];
  private current: Page | undefined;

  constructor(
    private readonly device: Device,
    private readonly rows: number,
  ) {
    this.csv = ledgerCsv(SHAPES.mixed, rows);
  }

  private get page(): Page {
    if (!this.current) throw new Error('The browser is not running.');
    return this.current;
  }

  async startBrowser(size: ViewportSize): Promise<void> {
    this.current = await this.device.open();
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.setViewportSize(size);
    await watchTotal(this.page);
  }

  quit(): Promise<void> {
    return this.device.close();
  }

  /** From choosing the file until the portfolio has its gain and chart. */
  async importLedger(folder: string): Promise<LongestTask> {
    const file = join(folder, `ledger-${this.rows}.csv`);
    await writeFile(file, this.csv);
    await this.page.goto('/');
    await this.page.getByText('Ready offline').first().waitFor();
    await this.page.goto('/import');
    await this.page.getByRole('button', { name: 'Choose files' }).waitFor();
    return longestTask(this.page, async () => {
      await this.page.locator('input[type=file]').setInputFiles(file);
      await this.press(`Import ${this.rows.toLocaleString('en')} rows`);
      await totalShownAt(this.page, 0, this.worth());
      await this.settled();
    });
  }

  /** Milliseconds from the start of the navigation until the total is painted. */
  async open(): Promise<number> {
    const worth = this.worth();
    await this.page.goto('/', { waitUntil: 'commit' });
    return totalShownAt(this.page, 0, worth);
  }

  /** Until the gain and the chart show, which need the whole ledger. Milliseconds from the start of the navigation. */
  async settled(): Promise<number> {
    await this.page.locator('app-unrealized-gain p').waitFor();
    await this.page.locator('app-portfolio-chart app-chart').waitFor();
    return this.page.evaluate(() => performance.now());
  }

  /** Milliseconds from the click on Save until the new total is painted. */
  async addBitcoin(when: 'now' | 'long ago'): Promise<number> {
    await fillHolding(this.page, 'Bitcoin', '1');
    if (when === 'long ago') {
      await this.press(/^Price paid/);
      await this.page.getByLabel('Date').fill(LONG_AGO);
    }
    this.added.push(`${when === 'now' ? new Date().toISOString() : `${LONG_AGO}T12:00:00Z`},deposit,,1,BTC`);
    const [worth, seen] = [this.worth(), await this.page.evaluate(() => window.totals.length)];
    await save(this.page);
    return (await totalShownAt(this.page, seen, worth)) - (await this.page.evaluate(() => window.clickedAt));
  }

  async openActivity(): Promise<void> {
    await this.openTab('Activity');
    await this.page.locator('li[aria-posinset="1"]').waitFor();
  }

  /** Turns the wheel, and then jumps through the whole list. */
  async scrollActivity(): Promise<void> {
    const list = this.page.locator('cdk-virtual-scroll-viewport');
    await list.hover();
    for (const pixels of [400, this.rows * 2]) {
      for (let turn = 0; turn < 40; turn++) {
        await this.page.mouse.wheel(0, pixels);
        await this.page.waitForTimeout(16);
      }
    }
    await this.page.locator(`li[aria-posinset="${this.rows + this.added.length}"]`).waitFor();
  }

  async openInsights(): Promise<void> {
    await this.openTab('Insights');
    await this.page.getByText('Under each method').waitFor();
    await this.page.locator('app-realized-table', { hasText: 'HIFO' }).waitFor();
  }

  async chooseMethod(method: 'fifo' | 'hifo'): Promise<void> {
    await this.page.getByLabel('Cost method').selectOption(method);
    await this.page.locator('p', { hasText: new RegExp(`UTC days.*${method}`, 'i') }).waitFor();
  }

  async undoImport(): Promise<LongestTask> {
    await this.page.goto('/import');
    await this.press(/^Undo the import/);
    return longestTask(this.page, async () => {
      await this.press('Undo import');
      await this.page.getByText('Import undone').waitFor();
    });
  }

  longestTask(work: () => Promise<unknown>): Promise<LongestTask> {
    return longestTask(this.page, work);
  }

  private worth(): string {
    return worthOf(this.csv, this.added);
  }

  private press(name: string | RegExp): Promise<void> {
    return this.page.getByRole('button', { name }).click();
  }

  private openTab(name: string): Promise<void> {
    return this.page.getByRole('navigation').getByRole('link', { name }).click();
  }
}
