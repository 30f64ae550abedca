import { expect, type Page } from '@playwright/test';
import { writeBackup } from '../../core/backup/backup';
import type { Transaction } from '../../core/ledger/transaction';
import type { Edit, StoredRecord } from '../../core/records/record';

/** Puts transactions on the device under the given ids, by restoring a backup of them. */
export async function storeTransactions(page: Page, transactions: Record<string, Transaction>): Promise<void> {
  await storeRecords(
    page,
    Object.entries(transactions).map(([id, data]) => ({ kind: 'transaction', id, data })),
  );
}

export async function storeRecords(page: Page, edits: readonly Edit[]): Promise<void> {
  const records = edits.map((edit): StoredRecord => ({ ...edit, counter: 1, change: edit.id, replaces: null }));
  const buffer = Buffer.from(writeBackup({ createdAt: new Date().toISOString(), records }).join(''));
  await page.goto('/restore');
  await page.locator('input[type=file]').setInputFiles({ name: 'ledger.json', mimeType: 'application/json', buffer });
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page).toHaveURL('/');
}

/** What the database holds, by id. */
export async function storedTransactions(page: Page): Promise<Record<string, unknown>> {
  const records = await page.evaluate(
    () =>
      new Promise<StoredRecord[]>((resolve) => {
        const opening = indexedDB.open('satchel');
        opening.onsuccess = () => {
          const reading = opening.result.transaction('records').objectStore('records').getAll();
          reading.onsuccess = () => resolve(reading.result.flatMap((page) => JSON.parse(page)));
          opening.result.close();
        };
      }),
  );
  const kept = records.filter(({ kind, data }) => kind === 'transaction' && data);
  return Object.fromEntries(kept.map(({ id, data }) => [id, data]));
}
