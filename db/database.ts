import { existsSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '../src/errors.ts';
import { migrate, readMigrations, schemaVersion } from './migrate.ts';

const LOCK_TIMEOUT_MS = 10_000;
const LOCK_RETRY_MS = 20;

/** Opens or creates the database, in WAL mode and at the latest schema. */
export function openDatabase(file: string, migrations = readMigrations()): Database {
  let database: Database | undefined;
  try {
    inspect(file, migrations.length);
    database = new Sqlite(file, { timeout: LOCK_TIMEOUT_MS });
    useWal(database);
    // A day that a power cut took back would be published twice, so each commit reaches the disk.
    database.pragma('synchronous = FULL');
    migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw explain(error, file);
  }
}

function inspect(file: string, latest: number): void {
  if (!existsSync(file)) return;
  // On closing, a writer folds a leftover log into the file, and a reader leaves a new log behind.
  const readonly = existsSync(`${file}-wal`);
  const database = new Sqlite(file, { readonly, timeout: LOCK_TIMEOUT_MS });
  try {
    schemaVersion(database, latest);
    // Writing to a damaged file would lose what could still be saved from it.
    const verdict = database.pragma('quick_check(1)', { simple: true });
    if (verdict !== 'ok') throw new Sqlite.SqliteError('the database is damaged', 'SQLITE_CORRUPT');
  } finally {
    database.close();
  }
}

/** SQLite does not wait for this lock, which two processes contend for on a new database. */
function useWal(database: Database): void {
  for (let waited = 0; ; waited += LOCK_RETRY_MS) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      const busy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!busy || waited >= LOCK_TIMEOUT_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_RETRY_MS);
    }
  }
}

function explain(error: unknown, file: string): unknown {
  if (!(error instanceof Sqlite.SqliteError)) return error;
  const advice = /^SQLITE_(NOTADB|CORRUPT)/.test(error.code)
    ? 'It was left untouched. Put a good copy in its place, such as the folder that "hinterland backup" made, or move it away to begin a new archive.'
    : 'Check HINTERLAND_DATA, and that the folder can be written to and its disk has room.';
  return new InputError(`Cannot open ${file}: ${error.message}. ${advice}`, { cause: error });
}
