import { onTestFinished } from 'vitest';
import { describeStoreContract } from '../testing/store-contract';
import { temporaryFolder } from '../testing/world';
import { openSqliteStore } from './sqlite-store';

describeStoreContract(async () => {
  const folder = temporaryFolder();
  const [one, other] = [openSqliteStore(folder), openSqliteStore(folder)];
  onTestFinished(async () => void (await Promise.all([one.close(), other.close()])));
  return [one, other];
});
