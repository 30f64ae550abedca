import type { Page } from '@playwright/test';

interface Fault {
  method: 'put' | 'getAll' | 'getAllKeys';
  error: string;
  /** Calls that succeed first, and how many fail after them. */
  after?: number;
  times?: number;
}

/** Makes the real database throw on the holdings' store, as a full disk or a lost connection does. It outlasts reloads. */
export async function breakStorage(page: Page, fault: Fault): Promise<void> {
  await page.evaluate((fault) => localStorage.setItem('fault', JSON.stringify(fault)), fault);
}

export async function mendStorage(page: Page): Promise<void> {
  await page.evaluate(() => localStorage.removeItem('fault'));
}

/** Call before the page opens. */
export async function allowStorageFaults(page: Page): Promise<void> {
  await page.addInitScript(() => {
    for (const method of ['put', 'getAll', 'getAllKeys'] as const) {
      IDBObjectStore.prototype[method] = new Proxy(IDBObjectStore.prototype[method], {
        apply(real, store: IDBObjectStore, args) {
          const fault: Fault | null = JSON.parse(localStorage.getItem('fault') ?? 'null');
          if (fault?.method === method && store.transaction.objectStoreNames.contains('records')) {
            const { after = 0, times = 1e9 } = fault;
            localStorage.setItem('fault', JSON.stringify({ ...fault, after: after - 1 }));
            if (after <= 0 && -after < times) throw new DOMException('Injected', fault.error);
          }
          return Reflect.apply(real, store, args);
        },
      }) as never;
    }
  });
}
