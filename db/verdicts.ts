import type { Database } from 'better-sqlite3';
import type { Metrics } from '../src/editor/metrics.ts';
import type { Marks } from '../src/editor/taste.ts';
import type { Spec } from '../src/spec/types.ts';

export type Candidate = { spec: Spec } & ((Marks & { title: string }) | { dropped: string });

/** Why the editor chose a day's map, with all that it takes to make the choice again. */
export interface Verdict {
  score: number;
  /** Phrases that can follow "chosen for". */
  reasons: string[];
  metrics: Metrics;
  /** The dates of the maps that the candidates were compared with. */
  compared: string[];
  /** Best first, and the dropped ones last. */
  candidates: Candidate[];
}

/** The queries over the `verdicts` table. */
export class Verdicts {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  get(date: string): Verdict | undefined {
    const json = this.#database
      .prepare(
        `SELECT json_object('score', score, 'reasons', json(reasons), 'metrics', json(metrics),
           'compared', json(compared), 'candidates', json(candidates))
         FROM verdicts WHERE date = ?`,
      )
      .pluck()
      .get(date) as string | undefined;
    return json === undefined ? undefined : (JSON.parse(json) as Verdict);
  }

  insert(date: string, { score, reasons, metrics, compared, candidates }: Verdict): void {
    const texts = [reasons, metrics, compared, candidates].map((part) => JSON.stringify(part));
    this.#database
      .prepare('INSERT INTO verdicts VALUES (?, ?, ?, ?, ?, ?)')
      .run(date, score, ...texts);
  }
}
