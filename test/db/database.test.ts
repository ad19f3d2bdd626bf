import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it } from 'vitest';
import { openDatabase } from '../../db/database.ts';
import { readMigrations } from '../../db/migrate.ts';
import { scratchFolder } from '../support/scratch.ts';

const CURRENT = readMigrations();
const NEXT = [...CURRENT, 'CREATE TABLE later (id INTEGER)'];

const scratchFile = () => join(scratchFolder(), 'test.db');

function ask(file, migrations, sql) {
  const database = openDatabase(file, migrations);
  const answer = database.prepare(sql).pluck().get();
  database.close();
  return answer;
}

function expectRefusedUntouched(file, message) {
  const snapshot = () => [readdirSync(join(file, '..')), readFileSync(file).toString('base64')];
  const before = snapshot();
  expect(() => openDatabase(file)).toThrow(message);
  expect(snapshot()).toEqual(before);
}

it('creates a database in WAL mode, at the latest schema', () => {
  const file = scratchFile();
  expect(ask(file, CURRENT, 'PRAGMA journal_mode')).toBe('wal');
  expect(ask(file, CURRENT, 'PRAGMA user_version')).toBe(CURRENT.length);
});

it('applies only the new migrations, and keeps the data', () => {
  const file = scratchFile();
  const salt = ask(file, CURRENT, 'SELECT salt FROM installation');
  expect(ask(file, NEXT, 'SELECT count(*) FROM later')).toBe(0);
  expect(ask(file, NEXT, 'SELECT salt FROM installation')).toBe(salt);
});

it('leaves nothing of an upgrade that fails', () => {
  const file = scratchFile();
  openDatabase(file).close();
  expect(() => openDatabase(file, [...NEXT, 'NOT SQL'])).toThrow(/syntax error/);
  expect(ask(file, CURRENT, "SELECT count(*) FROM sqlite_schema WHERE name = 'later'")).toBe(0);
});

it('refuses a database from a newer release, untouched', () => {
  const file = scratchFile();
  openDatabase(file, NEXT).close();
  expectRefusedUntouched(file, /from a newer Hinterland/);
});

it('also refuses it untouched when that release crashed and left its log', () => {
  const [live, crashed] = [scratchFolder(), scratchFolder()];
  const database = openDatabase(join(live, 'test.db'), NEXT);
  cpSync(live, crashed, { recursive: true });
  database.close();
  expect(readdirSync(crashed)).toContain('test.db-wal');
  expectRefusedUntouched(join(crashed, 'test.db'), /from a newer Hinterland/);
});

it("refuses another program's database, untouched", () => {
  const file = scratchFile();
  new Sqlite(file).exec('CREATE TABLE recipes (name)').close();
  expectRefusedUntouched(file, /another program's database/);
});

it('refuses a file that is no database, untouched', () => {
  const file = scratchFile();
  writeFileSync(file, 'not a database\n'.repeat(100));
  expectRefusedUntouched(file, /Cannot open .*test\.db.*Put a good copy in its place/);
});

it('refuses a database that is damaged within, untouched, and says how to restore it', () => {
  const file = scratchFile();
  openDatabase(file).close();
  writeFileSync(file, readFileSync(file).fill(0xa5, 2 * 4096, 3 * 4096));
  expectRefusedUntouched(file, /damaged|malformed/);
  expectRefusedUntouched(file, /hinterland backup/);
});

it('refuses migrations with a gap in their numbers', () => {
  const folder = scratchFolder();
  for (const name of ['001-a.sql', '003-c.sql']) writeFileSync(join(folder, name), '');
  expect(() => readMigrations(folder)).toThrow(/003-c\.sql is out of sequence/);
});
