import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../src/errors.ts';
import { Archive, DATABASE_FILE } from './archive.ts';
import { tryClaim } from './claims.ts';

const CLAIM = 'backup';
const CLAIM_FILE = `${CLAIM}.lock`;

/**
 * Copies an archive, which may be in use, to a folder that is itself a data folder. That appears
 * whole or not at all. Logins and cached copies are left out. Gives the number of days.
 */
export function backUp(
  archive: Archive,
  folder: string,
  progress: (done: number, count: number) => void,
): number {
  let draft: string | undefined;
  let release: (() => void) | undefined;
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      throw new InputError(`${folder} is not empty, and was left as it is. Name a new folder.`);
    }
    mkdirSync(dirname(folder), { recursive: true });
    clearAbandonedDrafts(dirname(folder));
    draft = mkdtempSync(`${folder}.part-`);
    release = tryClaim(draft, CLAIM);
    const days = fill(archive, draft, progress);
    release?.();
    rmSync(join(draft, CLAIM_FILE));
    renameSync(draft, folder);
    return days;
  } catch (error) {
    release?.();
    if (draft) rmSync(draft, { recursive: true, force: true });
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot back up to ${folder}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** Removes what killed backups left, whatever they were to be called. One that is under way holds its claim. */
function clearAbandonedDrafts(parent: string): void {
  const isOurs = (file: string): boolean =>
    file === 'images' || file === CLAIM_FILE || file.startsWith(DATABASE_FILE);
  for (const name of readdirSync(parent).filter((each) => /\.part-\w{6}$/.test(each))) {
    const draft = join(parent, name);
    try {
      const release = readdirSync(draft).every(isOurs) && tryClaim(draft, CLAIM);
      if (!release) continue;
      release();
      rmSync(draft, { recursive: true });
    } catch {
      // It is not a folder, or not this user's.
    }
  }
}

function fill(
  archive: Archive,
  folder: string,
  progress: (done: number, count: number) => void,
): number {
  archive.copyDatabase(join(folder, DATABASE_FILE));
  const copy = new Archive(folder);
  try {
    // An image is whole before its row commits and never changes, so the copy's rows all have theirs.
    const dates = copy.days.dates();
    mkdirSync(dirname(copy.imageFile('any')));
    dates.forEach((date, index) => {
      if (archive.hasImage(date)) copyFileSync(archive.imageFile(date), copy.imageFile(date));
      progress(index + 1, dates.length);
    });
    return dates.length;
  } finally {
    copy.close();
  }
}
