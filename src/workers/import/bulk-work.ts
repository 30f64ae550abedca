import { BulkWriter } from './bulk-writer';
import { Importer } from './importer';
import { Restorer } from './restorer';

/** All that the app can ask of its import worker. One script for the three, since they share most of their code. */
export class BulkWork {
  readonly importer = new Importer();
  readonly restorer = new Restorer();
  readonly writer = new BulkWriter();
}
