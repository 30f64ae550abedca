import { ErrorHandler, Service } from '@angular/core';
import { reportBroken } from '../../boot/app-events';

/** A failed `import()` has no error type of its own. These are the words of Chromium and Firefox, and of Safari. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/i;

/** Offers the recovery when a lazy part of the app cannot be loaded, as when a deploy has removed it. */
@Service({ autoProvided: false })
export class MissingChunkHandler extends ErrorHandler {
  override handleError(error: unknown): void {
    super.handleError(error);
    if (FAILED_IMPORT.test(String(error))) reportBroken();
  }
}
