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
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0) {
      throw new InputError(`${folder} is not empty, and was left as it is. Name a new folder.`);
    }
    mkdirSync(dirname(folder), { recursive: true });
    draft = mkdtempSync(`${folder}.part-`);
    const days = fill(archive, draft, progress);
    renameSync(draft, folder);
    return days;
  } catch (error) {
    if (draft) rmSync(draft, { recursive: true, force: true });
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot back up to ${folder}: ${(error as Error).message}`, {
      cause: error,
    });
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
