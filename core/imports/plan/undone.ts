// A deleted record looks the same whoever deleted it. So undoing an import lists what it took away, and only those
// transactions come back with their file.
import type { Book } from '../../records/book';
import type { Edit } from '../../records/record';

/** Keeps each record small enough to sync. */
const IDS_PER_RECORD = 1_000;

export function undoneIds(book: Book): Set<string> {
  return new Set([...book.undone.values()].flatMap(({ ids }) => ids));
}

export function listAsUndone(name: string, ids: readonly string[]): Edit[] {
  return Array.from({ length: Math.ceil(ids.length / IDS_PER_RECORD) }, (_, page) => ({
    kind: 'undone',
    id: `${name}/${page}`,
    data: { ids: ids.slice(page * IDS_PER_RECORD, (page + 1) * IDS_PER_RECORD) },
  }));
}

/** Once a transaction is back, deleting it is for good again. */
export function strikeFromUndone(book: Book, returned: ReadonlySet<string>): Edit[] {
  return [...book.undone].flatMap(([id, list]): Edit[] => {
    const ids = list.ids.filter((each) => !returned.has(each));
    if (ids.length === list.ids.length) return [];
    return [{ kind: 'undone', id, data: ids.length > 0 ? { ...list, ids } : null }];
  });
}
