import type { Database } from 'better-sqlite3';

/** The one row of facts about this installation. */
export class Installation {
  readonly salt: string;
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    this.salt = database.prepare('SELECT salt FROM installation').pluck().get() as string;
  }

  /** The first date of the history that a first start set out to fill. */
  historyFrom(): string | undefined {
    const statement = this.#database.prepare('SELECT history_from FROM installation').pluck();
    return (statement.get() as string | null) ?? undefined;
  }

  /** Has no effect once the archive holds a map. */
  beginHistory(date: string): void {
    this.#database
      .prepare('UPDATE installation SET history_from = ? WHERE NOT EXISTS (SELECT 1 FROM days)')
      .run(date);
  }
}
