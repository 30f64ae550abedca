import type { ReadFile, ReadTransaction } from '@core/imports/file-result';
import type { KnownRow } from '@core/imports/plan/known-rows';
import { marksOf, rowId } from '@core/imports/plan/row-ids';
import { recogniseShifted } from '@core/imports/plan/shifted-rows';

export interface FreshRows {
  readonly fresh: readonly ReadTransaction[];
  /** How many minutes later the file puts the rows that an earlier one had. */
  readonly shift: number;
}

/** What the files so far have brought, so that a row in several of them counts once. */
export class EarlierRows {
  private readonly identities = new Set<string>();
  /** How many rows say each thing, among those with an id and those without. */
  private readonly contents = new Map<string, number>();
  private readonly byFormat = new Map<string, readonly ReadTransaction[]>();

  /** The file's transactions that no earlier one had. An export with ids is matched to one without by content. */
  without(file: ReadFile): FreshRows {
    const { format, transactions } = file;
    const label = (hasKey: boolean, content: string): string => `${format.id} ${hasKey} ${content}`;
    const matched = new Map<string, number>();
    const unmatched = transactions.filter(({ identity, hasKey, content }) => {
      if (this.identities.has(identity)) return false;
      const twin = label(!hasKey, content);
      const count = matched.get(twin) ?? 0;
      if (count >= (this.contents.get(twin) ?? 0)) return true;
      matched.set(twin, count + 1);
      return false;
    });
    const { fresh, shift } = this.withoutShifted(file, unmatched);
    for (const { identity } of transactions) this.identities.add(identity);
    for (const { hasKey, content } of fresh)
      this.contents.set(label(hasKey, content), (this.contents.get(label(hasKey, content)) ?? 0) + 1);
    this.byFormat.set(format.id, [...(this.byFormat.get(format.id) ?? []), ...fresh]);
    return { fresh, shift };
  }

  /** Leaves out the rows that an earlier export wrote in another time zone. */
  private withoutShifted({ format, transactions }: ReadFile, rows: readonly ReadTransaction[]): FreshRows {
    const earlier = this.byFormat.get(format.id);
    if (!earlier) return { fresh: rows, shift: 0 };
    const claimed = new Set(transactions.map(({ identity }) => identity));
    const known = earlier
      .filter(({ identity }) => !claimed.has(identity))
      .map((row): KnownRow => {
        const id = rowId(format.id, row);
        return { id, marks: marksOf(id), transaction: row.transaction };
      });
    const entries = rows.map((row) => ({ id: rowId(format.id, row), transaction: row.transaction, row }));
    const { twins, shift } = recogniseShifted(entries, known);
    if (shift === 0) return { fresh: rows, shift };
    return { fresh: entries.filter(({ id }) => !twins.has(id)).map(({ row }) => row), shift };
  }
}
