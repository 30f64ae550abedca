import { describeStoreContract } from '@server/testing/store-contract';
import { createDatabase } from '../testing/database';

describeStoreContract(async () => {
  const { openStore } = await createDatabase();
  return [openStore(), openStore()];
});
