import { chromium, type BrowserContext, type Page } from '@playwright/test';

type Options = Parameters<typeof chromium.launchPersistentContext>[1];

/** A browser with a profile on disk. Unlike Playwright's usual context, it can install apps and outlives a restart. */
export class Device {
  private context: BrowserContext | undefined;

  constructor(
    readonly profileDir: string,
    private readonly options: Options,
    private readonly onLaunch: (context: BrowserContext) => void = () => undefined,
  ) {}

  /** Starts the browser, ending it first if it is running, and gives its empty tab. */
  async open(): Promise<Page> {
    await this.close();
    this.context = await chromium.launchPersistentContext(this.profileDir, this.options);
    this.onLaunch(this.context);
    return this.context.pages()[0] ?? this.context.newPage();
  }

  /** Ends every process of the browser with no warning, as a dead battery does, once `moment` has come. */
  async killAt(moment: () => Promise<unknown>): Promise<void> {
    const context = this.context;
    const session = await context?.browser()?.newBrowserCDPSession();
    if (!context || !session) throw new Error('The browser is not running.');
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await moment();
    const closed = context.waitForEvent('close');
    for (const { id } of processInfo) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
    await closed;
    this.context = undefined;
  }

  async close(): Promise<void> {
    await this.context?.close();
    this.context = undefined;
  }
}
