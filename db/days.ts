import { gunzipSync, gzipSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { MapJson } from '../src/generate.ts';
import type { Kind, Spec, StyleName } from '../src/spec/types.ts';
import type { AnyTheme } from '../src/themes/traits.ts';
import { DayIndex, type Filter, type Span } from './day-index.ts';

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

/** A day that a filter let through, with the name that a search matched, if that is not its title. */
export type FoundDay = Day & { place?: string };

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
  readonly #index: DayIndex;

  constructor(database: Database) {
    this.#database = database;
    this.#index = new DayIndex(database);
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

  /** Both ends are included. Oldest first. */
  between(first: string, last: string): Day[] {
    return this.#select('WHERE date BETWEEN ? AND ? ORDER BY date', first, last);
  }

  /** Nearest first. */
  find(filter: Filter, span: Span, limit: number): FoundDay[] {
    const hits = this.#index.find(filter, span, limit);
    const dates = JSON.stringify(hits.map(({ date }) => date));
    const days = this.#select('WHERE date IN (SELECT value FROM json_each(?))', dates);
    return hits.flatMap(({ date, place }) =>
      days.filter((day) => day.date === date).map((day) => ({ ...day, place })),
    );
  }

  random(): Day | undefined {
    const anyRow = '(SELECT 1 + abs(random() % (SELECT max(rowid) FROM days)))';
    return this.#select(`WHERE rowid >= ${anyRow} ORDER BY rowid LIMIT 1`)[0];
  }

  withSeed(seed: string): Day[] {
    return this.#select('WHERE seed = ? ORDER BY date', seed);
  }

  firstDate(): string | undefined {
    return this.#column<string | null>('SELECT min(date) FROM days')[0] ?? undefined;
  }

  /** The dates that have a map, from `first` to `last`, newest first. */
  dates(first = '', last = '9999-12-31'): string[] {
    return this.#column(
      'SELECT date FROM days WHERE date BETWEEN ? AND ? ORDER BY date DESC',
      first,
      last,
    );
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
    this.#index.add(date, map);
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
