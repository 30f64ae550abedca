import indexFile from '../../firestore.indexes.json';

export type IndexFile = typeof indexFile;

interface Filter {
  compositeFilter?: { filters: Filter[] };
  fieldFilter?: { field: { fieldPath: string }; op: string };
}

/** A query as the client sends it. */
export interface StructuredQuery {
  from: { collectionId: string }[];
  where?: Filter;
  orderBy?: { field: { fieldPath: string }; direction: string }[];
}

function conditionsOf(filter?: Filter): NonNullable<Filter['fieldFilter']>[] {
  if (!filter) return [];
  if (filter.compositeFilter) return filter.compositeFilter.filters.flatMap(conditionsOf);
  if (filter.fieldFilter) return [filter.fieldFilter];
  throw new Error(`The index check does not know this filter: ${JSON.stringify(filter)}`);
}

/**
 * Throws for a query that no index serves, as Firestore does and its emulators do not. One field needs only its
 * automatic index. Several need a composite one: the fields held equal, then those sorted or compared, in their order.
 */
export function requireIndex({ from, where, orderBy = [] }: StructuredQuery, file: IndexFile) {
  const collection = from[0].collectionId;
  const sorted = new Map(orderBy.map(({ field, direction }) => [field.fieldPath, direction]));
  const equal = new Map<string, string>();
  for (const { field, op } of conditionsOf(where)) {
    if (op === 'EQUAL') equal.set(field.fieldPath, 'ASCENDING');
    else if (!sorted.has(field.fieldPath)) sorted.set(field.fieldPath, 'ASCENDING');
  }
  const needed = [...equal, ...sorted];

  const isServed =
    needed.length <= 1
      ? !file.fieldOverrides.some((one) => one.collectionGroup === collection && one.fieldPath === needed[0]?.[0])
      : file.indexes.some(
          ({ collectionGroup, fields }) =>
            collectionGroup === collection &&
            `${fields.map(({ fieldPath, order }) => [fieldPath, order])}` === `${needed}`,
        );
  if (!isServed) throw new Error(`firestore.indexes.json has no index on ${collection} for ${needed.join(' ')}`);
}
