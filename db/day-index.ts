import type { Database } from 'better-sqlite3';
import type { MapJson } from '../src/generate.ts';

export interface Filter {
  kind?: string;
  biome?: string;
  /** Each word must begin a word of the title or of a place's name. */
  words?: string;
}

/** The days before a date or after it. With neither, they are counted back from the newest. */
export type Span = { before?: string } | { after: string };

interface Hit {
  date: string;
  place?: string;
}

const END_OF_TIME = '9999-99-99';
const MOST_WORDS = 8;
/** What `highlight` puts before each word that matched. */
const MARK = '\t';

const numberOf = (date: string): bigint => BigInt(date.replaceAll('-', ''));
const phrase = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Finds days by kind, biome and name, reading no more of an index than one page needs. */
export class DayIndex {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  add(date: string, { title, places, spec, theme }: MapJson): void {
    const names = [title, ...places.map(({ name }) => name)].join('\n');
    this.#database
      .prepare('INSERT OR REPLACE INTO day_names (rowid, names, kind, biome) VALUES (?, ?, ?, ?)')
      .run(numberOf(date), names, spec.kind, theme.biome);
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

    const prefixes = words.match(/[\p{L}\p{N}\p{M}]+/gu)?.slice(0, MOST_WORDS);
    if (!prefixes) return [];
    const query = [
      ...prefixes.map((prefix) => `names : ${phrase(prefix)}*`),
      ...wanted.map(([column, value]) => `${column} : ${phrase(value)}`),
    ].join(' AND ');
    const rows = this.#database
      .prepare(
        `SELECT printf('%04d-%02d-%02d', rowid / 10000, rowid / 100 % 100, rowid % 100) AS date,
           highlight(day_names, 0, ?, '') AS marked
         FROM day_names WHERE day_names MATCH ? AND rowid ${beyond} ? ORDER BY rowid ${order} LIMIT ?`,
      )
      .all(MARK, query, numberOf(date), limit) as { date: string; marked: string }[];
    return rows.map((row) => ({ date: row.date, place: bestPlace(row.marked) }));
  }
}

/** The place with the most words that matched, unless the title has as many. */
function bestPlace(marked: string): string | undefined {
  const names = marked.split('\n').map((name) => name.split(MARK));
  const best = names.reduce((most, parts) => (parts.length > most.length ? parts : most));
  return best === names[0] ? undefined : best.join('');
}
