// One measured process. `match` does what `satchel convert` does and pairs the transfers too; `preview` does all that the
// app's import worker does, which adds ids, the comparison with the ledger, and balances.
import { readFileSync } from 'node:fs';
import { ledgerCsvLines } from '@core/exports/ledger-csv';
import { ImportPlan } from '@core/imports/plan/plan-import';
import { matchTransfers } from '@core/imports/plan/transfers';
import { readFiles } from '@core/imports/read-files';

const [work, path = ''] = process.argv.slice(2);
const [file] = readFiles([{ name: 'ledgers.csv', bytes: readFileSync(path) }], {}, { isAlone: work === 'match' });
if (file?.status !== 'read') throw new Error('The file was not read.');

// A transfer needs two accounts, and the file has one.
const rows = file.transactions.map((row) =>
  row.transaction.type === 'deposit' ? { ...row, transaction: { ...row.transaction, account: 'Wallet' } } : row,
);

if (work === 'match') {
  const entries = rows.map(({ transaction }, index) => ({ id: String(index), transaction }));
  if (matchTransfers(entries).length === 0) throw new Error('No transfer was found.');
  process.stdout.write([...ledgerCsvLines(entries)].join(''));
} else if (new ImportPlan([], [{ name: file.name, format: file.format.id, rows }]).transfers.length === 0) {
  throw new Error('No transfer was offered.');
}
