import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

/**
 * Takes the sole right to a name, and gives the function that lets it go; or undefined, if it is
 * taken. The claim is SQLite's lock on an empty file. Unlike a lease, it ends the moment its
 * process does, and never while that process is only slow.
 */
export function tryClaim(folder: string, name: string): (() => void) | undefined {
  mkdirSync(folder, { recursive: true });
  const file = new Sqlite(join(folder, `${name}.lock`), { timeout: 0 });
  try {
    file.pragma('journal_mode = MEMORY');
    file.exec('BEGIN IMMEDIATE');
    return () => void file.close();
  } catch (error) {
    file.close();
    if (error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY')) return;
    throw error;
  }
}
