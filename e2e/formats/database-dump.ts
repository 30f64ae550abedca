import type { Page } from '@playwright/test';

/** Opens a file of the site that is not the app, so that nothing else has the database open. */
const NOT_THE_APP = '/icons/icon.svg';

/** Every store of the browser's database, as JSON. A `Map` is written as `{ $map: entries }`. */
export async function dumpDatabase(page: Page): Promise<string> {
  await page.goto(NOT_THE_APP);
  return page.evaluate(async () => {
    const opening = indexedDB.open('satchel');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const database = opening.result;
    const stores: Record<string, unknown[]> = {};
    for (const name of Array.from(database.objectStoreNames)) {
      const transaction = database.transaction(name);
      const [keys, values] = [transaction.objectStore(name).getAllKeys(), transaction.objectStore(name).getAll()];
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      stores[name] = keys.result.map((key, index) => [key, values.result[index]]);
    }
    database.close();
    return JSON.stringify({ version: database.version, stores }, function (this: Record<string, unknown>, key, value) {
      const type = Object.prototype.toString.call(this[key]);
      if (!/Map|Object|Array|String|Number|Boolean|Null|Undefined/.test(type) || ArrayBuffer.isView(value)) {
        throw new Error(`A dump cannot hold ${type} yet.`);
      }
      return value instanceof Map ? { $map: [...value] } : value;
    });
  });
}

export async function loadDatabase(page: Page, dump: string): Promise<void> {
  await page.goto(NOT_THE_APP);
  await page.evaluate(async (dump) => {
    const { version, stores } = JSON.parse(dump, (_key, value) => (value?.$map ? new Map(value.$map) : value));
    const opening = indexedDB.open('satchel', version);
    opening.addEventListener('upgradeneeded', () => {
      for (const [name, entries] of Object.entries<[IDBValidKey, unknown][]>(stores)) {
        const store = opening.result.createObjectStore(name);
        for (const [key, value] of entries) store.put(value, key);
      }
    });
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  }, dump);
}
