import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../src/errors.ts';
import { searchEntriesIn } from './search-entries.ts';

/** "HNTR", in the header field that SQLite keeps for telling whose file it is. */
const APPLICATION_ID = 0x484e5452;

/** The SQL of each migration. A database's `user_version` counts those it has had. */
export function readMigrations(folder = join(import.meta.dirname, 'migrations')): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.sql'));
  return names.sort().map((name, index) => {
    if (parseInt(name, 10) !== index + 1) throw new Error(`Migration ${name} is out of sequence.`);
    return readFileSync(join(folder, name), 'utf8');
  });
}

/** How many migrations a database has had. Refuses, without writing, one that is not ours to change. */
export function schemaVersion(database: Database, latest: number): number {
  // One statement, so that another process's migration is seen whole or not at all.
  const { version, owner, tables } = database
    .prepare(
      `SELECT user_version AS version, application_id AS owner,
         (SELECT count(*) FROM sqlite_schema) AS tables
       FROM pragma_user_version, pragma_application_id`,
    )
    .get() as { version: number; owner: number; tables: number };

  if (version > latest) {
    throw new InputError(
      `${database.name} is from a newer Hinterland (schema ${version}; this release reads up to ${latest}) and was left untouched. Upgrade, or set HINTERLAND_DATA to another folder.`,
    );
  }
  if (tables > 0 && owner !== APPLICATION_ID) {
    throw new InputError(
      `${database.name} is another program's database and was left untouched. Set HINTERLAND_DATA to another folder.`,
    );
  }
  return version;
}

/** Applies the outstanding migrations: all of them or, if one fails, none. */
export function migrate(database: Database, migrations: string[]): void {
  if (schemaVersion(database, migrations.length) === migrations.length) return;
  database.function('search_entries', searchEntriesIn);
  database
    .transaction(() => {
      // Asked again under the lock, as another process may have just done the work.
      const applied = schemaVersion(database, migrations.length);
      for (const sql of migrations.slice(applied)) database.exec(sql);
      database.pragma(`application_id = ${APPLICATION_ID}`);
      database.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
