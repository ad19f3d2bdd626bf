import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { InputError } from '../src/errors.ts';
import type { MapJson } from '../src/generate.ts';
import type { StyleName } from '../src/spec/types.ts';
import { tryClaim } from './claims.ts';
import { Copies } from './copies.ts';
import { openDatabase } from './database.ts';
import { Days } from './days.ts';
import { readIfPresent, writeWhole } from './files.ts';
import { Holds } from './holds.ts';
import { Installation } from './installation.ts';
import { Logins } from './logins.ts';
import { Outbox } from './outbox.ts';
import { Pins } from './pins.ts';
import { Verdicts, type Verdict } from './verdicts.ts';

export const DATABASE_FILE = 'hinterland.db';

/** A map as it is published. */
export interface Edition {
  map: MapJson;
  style: StyleName;
  png: Buffer;
  /** Why it was chosen, unless it was pinned. */
  verdict?: Verdict;
}

/** The data folder: the database, each day's published image, smaller copies of those, and logins. */
export class Archive {
  readonly days: Days;
  readonly installation: Installation;
  readonly verdicts: Verdicts;
  readonly pins: Pins;
  readonly outbox: Outbox;
  readonly holds: Holds;
  readonly logins: Logins;
  readonly copies: Copies;
  /** For whatever can be made again. */
  readonly cacheFolder: string;
  readonly #folder: string;
  readonly #database: Database;

  constructor(folder: string) {
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const cause = code === 'EEXIST' || code === 'ENOTDIR' ? 'a file is in the way' : code;
      throw new InputError(`Cannot make the folder ${folder} (${cause}). Check HINTERLAND_DATA.`);
    }
    this.#folder = folder;
    this.#database = openDatabase(join(folder, DATABASE_FILE));
    this.days = new Days(this.#database);
    this.installation = new Installation(this.#database);
    this.verdicts = new Verdicts(this.#database);
    this.pins = new Pins(this.#database);
    this.outbox = new Outbox(this.#database);
    this.holds = new Holds(this.#database);
    this.logins = new Logins(join(folder, 'logins'));
    this.cacheFolder = join(folder, 'cache');
    this.copies = new Copies(this.cacheFolder);
  }

  /**
   * Runs `work` as one transaction, which may be nested. It takes the write lock first, so it also
   * keeps other processes out of the files, and a killed process cannot leave the lock held.
   */
  transaction<T>(work: () => T): T {
    return this.#database.transaction(work).immediate();
  }

  /** Stores a day's map, verdict and image. Gives false, and changes nothing, if the day has a map. */
  publish(date: string, { map, style, png, verdict }: Edition): boolean {
    return this.transaction(() => {
      if (this.days.get(date)) return false;
      this.days.insert(date, style, map);
      if (verdict) this.verdicts.insert(date, verdict);
      this.#writeImage(date, png);
      return true;
    });
  }

  /** Claims a network's rows and login for this process. Gives the release, or undefined if taken. */
  tryClaim(network: string): (() => void) | undefined {
    return tryClaim(join(this.#folder, 'locks'), network);
  }

  imageFile(date: string): string {
    return join(this.#folder, 'images', `${date}.png`);
  }

  hasImage(date: string): boolean {
    return this.imageBytes(date) > 0;
  }

  imageBytes(date: string): number {
    return statSync(this.imageFile(date), { throwIfNoEntry: false })?.size ?? 0;
  }

  readImage(date: string): Promise<Buffer | undefined> {
    return readIfPresent(this.imageFile(date));
  }

  /** Replaces a lost image, and never one that is there. */
  restoreImage(date: string, png: Buffer): void {
    this.transaction(() => {
      if (!this.hasImage(date)) this.#writeImage(date, png);
    });
  }

  /** A consistent copy of the database as it is now, whatever other processes are doing. */
  copyDatabase(file: string): void {
    this.#database.prepare('VACUUM INTO ?').run(file);
  }

  close(): void {
    this.#database.close();
  }

  #writeImage(date: string, png: Buffer): void {
    this.copies.forget(date);
    writeWhole(this.imageFile(date), png);
  }
}
