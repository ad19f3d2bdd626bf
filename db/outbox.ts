import type { Database } from 'better-sqlite3';

/** docs/posting.md says what each state means. */
export type PostState = 'waiting' | 'unclear' | 'posted' | 'unknown' | 'rejected' | 'missed';

/** What went to a network, or may have. */
export interface Sent {
  /** When it was first sent. */
  at: number;
  /** A hash of the account's settings. */
  account: string;
  text: string;
  link: string;
  /** The network's own: a record key, a media id. */
  keys: Record<string, string>;
}

export interface Post {
  date: string;
  network: string;
  state: PostState;
  /** It is too late to send once a later day than this is due. */
  lastDay: string;
  failures: number;
  retryAt: number;
  /** Why it is not out; or, once it is, anything that the operator should know. */
  problem: string | null;
  url: string | null;
  sent: Sent | null;
  /** The operator has ordered it sent, whatever the account already has. */
  again?: boolean;
}

/** The `sent` column's JSON. An order to send again may be there before anything is sent. */
type SentColumn = Partial<Sent> & Pick<Post, 'again'>;

const UNFINISHED = "state NOT IN ('posted', 'missed')";

/** The queries over the `outbox` table. A `dueDate` is the last day whose hour has come. */
export class Outbox {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Has no effect if the row is there. */
  add(date: string, network: string): void {
    this.#database
      .prepare('INSERT OR IGNORE INTO outbox (date, network, last_day) VALUES (?, ?, ?)')
      .run(date, network, date);
  }

  get(date: string, network: string): Post | undefined {
    return this.#select('date = ? AND network = ?', date, network)[0];
  }

  /** From a date on, with any older post that is unfinished. Newest first, as are all these. */
  since(date: string): Post[] {
    return this.#select(`date >= ? OR ${UNFINISHED}`, date);
  }

  postedOn(date: string): Post[] {
    return this.#select("date = ? AND state = 'posted'", date);
  }

  /** The due posts that have neither gone out nor been given up. */
  unfinished(dueDate: string): Post[] {
    return this.#select(`${UNFINISHED} AND date <= ?`, dueDate);
  }

  /** The posts that should be out now, and are not. */
  overdue(dueDate: string): Post[] {
    return this.unfinished(dueDate).filter(({ lastDay }) => lastDay >= dueDate);
  }

  /** The overdue posts that have met a problem, and so are not merely on their way. */
  stuck(dueDate: string): Post[] {
    return this.overdue(dueDate).filter(({ problem }) => problem !== null);
  }

  /** Gives up the posts that are too late, of those that are known not to have gone out. */
  expire(dueDate: string): void {
    const late = `${UNFINISHED} AND state IN ('waiting', 'rejected') AND last_day < ?`;
    // Asked first, so that an idle minute takes no write lock.
    if (this.#select(late, dueDate).length === 0) return;
    this.#database.prepare(`UPDATE outbox SET state = 'missed' WHERE ${late}`).run(dueDate);
  }

  /** The caller holds the network's claim. */
  save({ sent, again, ...post }: Post): void {
    const column: SentColumn | null = again ? { ...sent, again } : sent;
    this.#database
      .prepare(
        `UPDATE outbox SET state = @state, last_day = @lastDay, failures = @failures,
           retry_at = @retryAt, problem = @problem, url = @url, sent = @sent
         WHERE date = @date AND network = @network`,
      )
      .run({ ...post, sent: column && JSON.stringify(column) });
  }

  #select(condition: string, ...values: string[]): Post[] {
    const statement = this.#database.prepare(
      `SELECT date, network, state, last_day AS lastDay, failures, retry_at AS retryAt,
         problem, url, sent
       FROM outbox WHERE ${condition} ORDER BY date DESC, network`,
    );
    const rows = statement.all(...values) as (Omit<Post, 'sent'> & { sent: string | null })[];
    return rows.map((row) => {
      const { again, ...sent } = JSON.parse(row.sent ?? '{}') as SentColumn;
      return { ...row, sent: 'at' in sent ? (sent as Sent) : null, ...(again && { again }) };
    });
  }
}
