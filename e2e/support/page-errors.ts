import type { BrowserContext } from '@playwright/test';

const POLICY_VIOLATION = /Content.Security.Policy|Trusted ?(Type|HTML|Script)/i;

/** Collects uncaught errors and breaches of the script policy, from every page of the contexts that it watches. */
export class PageErrors {
  private readonly seen: string[] = [];
  private readonly allowed: RegExp[] = [];

  watch(context: BrowserContext): void {
    context.on('weberror', (event) => this.seen.push(String(event.error())));
    context.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' && POLICY_VIOLATION.test(text)) this.seen.push(text);
    });
  }

  /** For a test that breaks something on purpose. */
  allow(pattern: RegExp): void {
    this.allowed.push(pattern);
  }

  unexpected(): string[] {
    return this.seen.filter((text) => !this.allowed.some((pattern) => pattern.test(text)));
  }
}
