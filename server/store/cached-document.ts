import * as z from 'zod';
import { messageOf, type Log } from '../log';
import type { Documents } from './store';

export interface CachedDocument<T> {
  read(): Promise<T | undefined>;
  write(value: T): Promise<void>;
}

/**
 * A document that holds only what can be fetched again. Neither method fails: a full disk or a damaged value is logged,
 * and prices go on being served from memory. A change of format needs a new `name`, which is why each ends in a version.
 */
export function cachedDocument<T>(
  { documents, log }: { documents: Documents; log: Log },
  name: string,
  schema: z.core.$ZodType<T>,
): CachedDocument<T> {
  return {
    async read() {
      try {
        const value = await documents.get(name);
        return value === undefined ? undefined : z.parse(schema, value);
      } catch (error) {
        log(`Could not read ${name}: ${error instanceof z.core.$ZodError ? 'it is damaged' : messageOf(error)}`);
        return undefined;
      }
    },
    write: (value) => documents.set(name, value).catch((error) => log(`Could not save ${name}: ${messageOf(error)}`)),
  };
}
