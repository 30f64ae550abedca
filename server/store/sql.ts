import type Database from 'libsql';
import { setImmediate as nextTurn } from 'node:timers/promises';

type Value = string | number | Buffer | null;

/** Runs SQL, preparing each statement once. */
export class Sql {
  private readonly statements = new Map<string, Database.Statement>();
  private batch?: { writes: (() => number)[]; changes: Promise<number[]> };

  constructor(private readonly database: Database.Database) {}

  /** Gives the number of rows changed. */
  run(text: string, ...values: Value[]): number {
    return this.prepare(text).run(values).changes;
  }

  /** As `run`, but writes that arrive together share one commit, which costs more than any of them. All fail or none. */
  async runBatched(text: string, ...values: Value[]): Promise<number> {
    const { writes, changes } = (this.batch ??= this.startBatch());
    const index = writes.push(() => this.run(text, ...values)) - 1;
    return (await changes)[index] ?? 0;
  }

  /** For a query that selects one column named `json`: its value in the first row. */
  one<T>(text: string, ...values: Value[]): T | undefined {
    const row = this.prepare(text).get(values) as { json: string } | undefined;
    return row && JSON.parse(row.json);
  }

  /** The same for all rows. They come as one value, since libsql's row iterators hold native memory until collected. */
  all<T>(text: string, ...values: Value[]): T[] {
    return this.one<T[]>(`SELECT json_group_array(json(json)) AS json FROM (${text})`, ...values) ?? [];
  }

  transaction<T>(work: () => T): T {
    return this.database.transaction(work).immediate();
  }

  /** As `transaction`, but waits for the disk, so that the commit outlives a power cut too. */
  durableTransaction<T>(work: () => T): T {
    const usual = this.one<number>('SELECT synchronous AS json FROM pragma_synchronous');
    this.database.exec('PRAGMA synchronous = FULL');
    try {
      return this.transaction(work);
    } finally {
      this.database.exec(`PRAGMA synchronous = ${usual}`);
    }
  }

  private startBatch(): NonNullable<Sql['batch']> {
    const writes: (() => number)[] = [];
    const changes = nextTurn().then(() => {
      this.batch = undefined;
      return this.transaction(() => writes.map((write) => write()));
    });
    return { writes, changes };
  }

  private prepare(text: string): Database.Statement {
    const statement = this.statements.get(text) ?? this.database.prepare(text);
    this.statements.set(text, statement);
    return statement;
  }
}
