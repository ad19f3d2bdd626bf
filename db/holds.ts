import type { Database } from 'better-sqlite3';

/** Why a network must be left alone, and for how long. */
export interface Hold {
  network: string;
  /** A hash of the account's settings. */
  account: string;
  cause: 'limited' | 'refused';
  /** Null is for good. */
  until: number | null;
  problem: string;
}

/** The queries over the `holds` table. */
export class Holds {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The last hold on this account, whether or not it has run out. */
  get(network: string, account: string): Hold | undefined {
    return this.#database
      .prepare('SELECT * FROM holds WHERE network = ? AND account = ?')
      .get(network, account) as Hold | undefined;
  }

  set(hold: Hold): void {
    this.#database
      .prepare('REPLACE INTO holds VALUES (@network, @account, @cause, @until, @problem)')
      .run(hold);
  }

  lift(network: string, cause: Hold['cause']): void {
    this.#database.prepare('DELETE FROM holds WHERE network = ? AND cause = ?').run(network, cause);
  }
}
