import { chromium, type BrowserContext, type Page } from '@playwright/test';

type Options = Parameters<typeof chromium.launchPersistentContext>[1];

/** A browser with a profile on disk. Unlike Playwright's usual context, it can install apps and outlives a restart. */
export class Device {
  private context: BrowserContext | undefined;

  constructor(
    private readonly profileDir: string,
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

  async close(): Promise<void> {
    await this.context?.close();
    this.context = undefined;
  }
}
