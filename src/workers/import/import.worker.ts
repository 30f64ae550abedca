import { expose } from 'comlink';
import { BulkWork } from './bulk-work';

expose(new BulkWork());
