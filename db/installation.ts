import { createHmac } from 'node:crypto';
import type { Database } from 'better-sqlite3';

/** The one row of facts about this installation. */
export class Installation {
  readonly salt: string;
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    this.salt = database.prepare('SELECT salt FROM installation').pluck().get() as string;
  }

  /** A UUID that is always the same for this name in this installation, and reveals neither. */
  idFor(name: string): string {
    const hash = createHmac('sha256', this.salt).update(name).digest('hex');
    return hash.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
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
