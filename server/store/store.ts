/** All that the server keeps. Asynchronous, so that a remote database can stand in for SQLite. */
export interface Store {
  documents: Documents;
  close(): Promise<void>;
}

/** A few JSON values under fixed names. The last write wins. */
export interface Documents {
  /** Undefined when there is none. */
  get(name: string): Promise<unknown>;
  set(name: string, value: unknown): Promise<void>;
}
