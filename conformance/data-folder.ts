import { join } from 'node:path';

/** The place of a file in the folder that `npm run conformance` was pointed at. */
export function dataFile(path: string): string {
  const folder = process.env['SATCHEL_CONFORMANCE_DIR'];
  if (!folder) throw new Error('Start these checks with `npm run conformance`.');
  return join(folder, path);
}
