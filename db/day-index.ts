import type { Database } from 'better-sqlite3';
import type { MapJson } from '../src/generate.ts';
import { searchEntriesOf, withoutApostrophes } from './search-entries.ts';

export interface Filter {
  kind?: string;
  biome?: string;
  /** Each must begin a word of one and the same name: the title, a place, a region, the land or the seed. */
  words?: string;
}

/** The days before a date or after it. With neither, they are counted back from the newest. */
export type Span = { before?: string } | { after: string };

interface Hit {
  date: string;
  place?: string;
}

interface Match {
  date: string;
  number: number;
  name: string;
}

const END_OF_TIME = '9999-99-99';
const MOST_WORDS = 8;
const NAMES_PER_DAY = 1000n;

const rowOf = (date: string, name: number | bigint): bigint =>
  BigInt(date.replaceAll('-', '')) * NAMES_PER_DAY + BigInt(name);
const phrase = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Finds days by kind, biome and name, reading no more of an index than one page needs. */
export class DayIndex {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(date: string, map: MapJson): void {
    const insert = this.#database.prepare(
      'INSERT OR REPLACE INTO day_names (rowid, words, kind, biome, name) VALUES (?, ?, ?, ?, ?)',
    );
    searchEntriesOf(map).forEach(({ name, words }, index) =>
      insert.run(rowOf(date, index), words, map.spec.kind, map.theme.biome, name),
    );
  }

  find({ words, kind, biome }: Filter, span: Span, limit: number): Hit[] {
    const [date, beyond, order] =
      'after' in span ? [span.after, '>', 'ASC'] : [span.before ?? END_OF_TIME, '<', 'DESC'];
    const wanted = Object.entries({ kind, biome }).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    );

    if (!words) {
      const tests = wanted.map(([column]) => `${column} = ? AND`).join(' ');
      return this.#database
        .prepare(
          `SELECT date FROM days WHERE ${tests} date ${beyond} ? ORDER BY date ${order} LIMIT ?`,
        )
        .all(...wanted.map(([, value]) => value), date, limit) as Hit[];
    }

    const prefixes = withoutApostrophes(words)
      .match(/[\p{L}\p{N}\p{M}]+/gu)
      ?.slice(0, MOST_WORDS);
    if (!prefixes) return [];
    const query = [
      ...prefixes.map((prefix) => `words : ${phrase(prefix)}*`),
      ...wanted.map(([column, value]) => `${column} : ${phrase(value)}`),
    ].join(' AND ');
    const rows = this.#database
      .prepare(
        `SELECT printf('%04d-%02d-%02d', rowid / 10000000, rowid / 100000 % 100, rowid / 1000 % 100) AS date,
           rowid % 1000 AS number, name
         FROM day_names WHERE day_names MATCH ? AND rowid ${beyond} ? ORDER BY rowid ${order}`,
      )
      .iterate(query, rowOf(date, 'after' in span ? NAMES_PER_DAY - 1n : 0));

    const firstMatches = new Map<string, Match>();
    for (const match of rows as Iterable<Match>) {
      const earlier = firstMatches.get(match.date);
      if (!earlier && firstMatches.size === limit) break;
      if (!earlier || match.number < earlier.number) firstMatches.set(match.date, match);
    }
    return [...firstMatches.values()].map((match) => ({
      date: match.date,
      place: match.number > 0 ? match.name : undefined,
    }));
  }
}
