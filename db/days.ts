import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { MapJson } from '../src/generate.ts';
import type { Kind, Spec, StyleName } from '../src/spec/types.ts';
import type { AnyTheme } from '../src/themes/traits.ts';

/** A published map, without its geometry. */
export interface Day {
  /** YYYY-MM-DD */
  date: string;
  spec: Spec;
  style: StyleName;
  theme: AnyTheme;
  title: string;
  caption: string;
  alt: string;
  /** When it was stored, in milliseconds since 1970. */
  madeAt: number;
}

interface Row extends Omit<Day, 'spec' | 'theme'> {
  seed: string;
  kind: Kind;
  version: number;
  options: string;
  theme: string;
}

const COLUMNS = 'date, seed, kind, version, options, style, theme, title, caption, alt';
const NO_LIMIT = -1;

/** The queries over the `days` table. */
export class Days {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(date: string): Day | undefined {
    return this.#select('WHERE date = ?', date)[0];
  }

  /** Newest first. */
  latest(limit = NO_LIMIT): Day[] {
    return this.#select('ORDER BY date DESC LIMIT ?', limit);
  }

  /** Nearest first. */
  before(date: string, limit: number): Day[] {
    return this.#select('WHERE date < ? ORDER BY date DESC LIMIT ?', date, limit);
  }

  /** Nearest first. */
  after(date: string, limit: number): Day[] {
    return this.#select('WHERE date > ? ORDER BY date LIMIT ?', date, limit);
  }

  withSeed(seed: string): Day[] {
    return this.#select('WHERE seed = ? ORDER BY date', seed);
  }

  firstDate(): string | undefined {
    return this.#column<string | null>('SELECT min(date) FROM days')[0] ?? undefined;
  }

  /** The dates that have a map, from `first` on, newest first. */
  dates(first = ''): string[] {
    return this.#column('SELECT date FROM days WHERE date >= ? ORDER BY date DESC', first);
  }

  mapOf(date: string): MapJson | undefined {
    const [packed] = this.#column<Buffer>('SELECT map FROM days WHERE date = ?', date);
    return packed && (JSON.parse(gunzipSync(packed).toString()) as MapJson);
  }

  /** Throws if the date has a map. `Archive.publish` also stores the image. */
  insert(date: string, style: StyleName, map: MapJson): void {
    const { seed, kind, version, ...options } = map.spec;
    this.#database
      .prepare(
        `INSERT INTO days (${COLUMNS}, made_at, map)
         VALUES (${COLUMNS.replace(/\w+/g, '@$&')}, @madeAt, @map)`,
      )
      .run({
        date,
        seed,
        kind,
        version,
        options: JSON.stringify(options),
        style,
        theme: JSON.stringify(map.theme),
        title: map.title,
        caption: map.caption,
        alt: map.alt,
        madeAt: Date.now(),
        map: gzipSync(JSON.stringify(map)),
      });
  }

  #select(clauses: string, ...values: (string | number)[]): Day[] {
    const statement = this.#database.prepare(
      `SELECT ${COLUMNS}, made_at AS madeAt FROM days ${clauses}`,
    );
    return (statement.all(...values) as Row[]).map(dayOf);
  }

  #column<T>(sql: string, ...values: string[]): T[] {
    const statement = this.#database.prepare(sql).pluck();
    return statement.all(...values) as T[];
  }
}

function dayOf({ seed, kind, version, options, theme, ...rest }: Row): Day {
  return {
    ...rest,
    spec: { kind, version, seed, ...(JSON.parse(options) as Partial<Spec>) },
    theme: JSON.parse(theme) as AnyTheme,
  };
}
