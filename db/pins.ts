import type { Database } from 'better-sqlite3';
import type { Day } from './days.ts';

/** The operator's choice of map for a date. */
export type Pin = Pick<Day, 'date' | 'spec' | 'style' | 'theme' | 'title'>;

type Row = Omit<Pin, 'spec' | 'theme'> & { spec: string; theme: string };

const UNPUBLISHED = 'date NOT IN (SELECT date FROM days)';

/** The queries over the `pins` table. */
export class Pins {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(date: string): Pin | undefined {
    return this.#select('date = ?', date)[0];
  }

  /** Those not yet published, soonest first. */
  waiting(): Pin[] {
    return this.#select(UNPUBLISHED);
  }

  set(pin: Pin): void {
    this.#database
      .prepare('REPLACE INTO pins VALUES (@date, @spec, @style, @theme, @title)')
      .run({ ...pin, spec: JSON.stringify(pin.spec), theme: JSON.stringify(pin.theme) });
  }

  /** Gives false if the date has no pin that is still waiting. */
  remove(date: string): boolean {
    const statement = this.#database.prepare(`DELETE FROM pins WHERE date = ? AND ${UNPUBLISHED}`);
    return statement.run(date).changes > 0;
  }

  /** Another date that has this title, published or pinned. */
  otherDateWith(title: string, date: string): string | undefined {
    return this.#database
      .prepare(
        `SELECT date FROM (SELECT date, title FROM days UNION ALL SELECT date, title FROM pins)
         WHERE title = ? COLLATE NOCASE AND date != ?`,
      )
      .pluck()
      .get(title, date) as string | undefined;
  }

  #select(condition: string, ...values: string[]): Pin[] {
    const statement = this.#database.prepare(
      `SELECT date, spec, style, theme, title FROM pins WHERE ${condition} ORDER BY date`,
    );
    return (statement.all(...values) as Row[]).map((row) => ({
      ...row,
      spec: JSON.parse(row.spec) as Pin['spec'],
      theme: JSON.parse(row.theme) as Pin['theme'],
    }));
  }
}
