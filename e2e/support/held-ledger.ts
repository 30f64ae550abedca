import type { Page } from '@playwright/test';

/** From the next page load on, reading the whole ledger lasts until `releaseLedger`, as if it were very large. */
export async function holdLedger(page: Page): Promise<void> {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.getAllKeys = new Proxy(IDBObjectStore.prototype.getAllKeys, {
      apply(real, store: IDBObjectStore, args) {
        const request: IDBRequest = Reflect.apply(real, store, args);
        if (store.name !== 'records') return request;
        request.addEventListener = (type: string, listener: unknown) => {
          // Each request keeps the transaction open for the next.
          const wait = (): unknown =>
            (store.count().onsuccess = () => ('isLedgerReleased' in window ? (listener as () => void)() : wait()));
          if (type === 'success') wait();
        };
        Object.assign(window, { isLedgerHeld: true });
        return request;
      },
    });
  });
}

/** Waits until the app has begun to read the ledger. */
export async function ledgerIsHeld(page: Page): Promise<void> {
  await page.waitForFunction(() => 'isLedgerHeld' in window);
}

export async function releaseLedger(page: Page): Promise<void> {
  await page.evaluate(() => void Object.assign(window, { isLedgerReleased: true }));
}
