import type { Column, Header } from '../format';

/** A column's name without what saving or typing changes: case, padding, and spaces for underscores. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();
}

export class TableHeader implements Header {
  readonly names: readonly string[];
  private readonly plain: readonly string[];
  /** By the name as a format spells it, since formats ask for each cell. */
  private readonly found = new Map<string, number>();

  constructor(cells: readonly string[]) {
    this.names = cells.map((cell) => cell.trim());
    this.plain = cells.map(plainName);
  }

  has(...columns: Column[]): boolean {
    return columns.every((column) => this.indexOf(column) >= 0);
  }

  /** -1 if there is no such column. */
  indexOf(column: Column): number {
    if (typeof column === 'number') return column < this.names.length ? column : -1;
    if (typeof column !== 'string') {
      for (const name of column) {
        const index = this.indexOf(name);
        if (index >= 0) return index;
      }
      return -1;
    }
    let index = this.found.get(column);
    if (index === undefined) this.found.set(column, (index = this.plain.indexOf(plainName(column))));
    return index;
  }

  /** For a message. */
  nameOf(column: Column): string {
    const name = this.names[this.indexOf(column)];
    if (name) return name;
    return typeof column === 'number' ? `Column ${column + 1}` : ([column].flat()[0] ?? '');
  }

  /** Files put together from several repeat their header. */
  isRepeatedBy(cells: readonly string[]): boolean {
    if (cells[0]?.trim().length !== this.names[0]?.length || cells[1]?.trim().length !== this.names[1]?.length)
      return false;
    return this.plain.every((name, index) => plainName(cells[index] ?? '') === name);
  }

  /** The first name that two columns have. */
  twice(): string | undefined {
    return this.names.find((name, index) => name !== '' && this.indexOf(name) !== index);
  }
}
