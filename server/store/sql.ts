import type Database from 'libsql';

type Value = string | number | null;

/** Runs SQL, preparing each statement once. */
export class Sql {
  private readonly statements = new Map<string, Database.Statement>();

  constructor(private readonly database: Database.Database) {}

  /** Gives the number of rows changed. */
  run(text: string, ...values: Value[]): number {
    return this.prepare(text).run(values).changes;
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

  private prepare(text: string): Database.Statement {
    const statement = this.statements.get(text) ?? this.database.prepare(text);
    this.statements.set(text, statement);
    return statement;
  }
}
