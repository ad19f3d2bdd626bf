import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Archive, DATABASE_FILE } from '../../db/archive.ts';
import { addDays } from '../calendar.ts';

export const PREVIEW_DAYS = 7;

/** A week of dates from today, or from the first day after it that has no map. */
export function comingWeek({ days }: Archive, today: string): string[] {
  let first = today;
  while (days.get(first)) first = addDays(first, 1);
  return Array.from({ length: PREVIEW_DAYS }, (_, ahead) => addDays(first, ahead));
}

/**
 * Lends a passing copy of a database, which `copy` writes to the file it is given, or else an empty
 * one. A preview runs the daily job itself on that, and so cannot differ from it.
 */
export async function withDatabaseCopy(
  copy: (file: string) => void,
  work: (archive: Archive) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'hinterland-preview-'));
  let archive: Archive | undefined;
  try {
    copy(join(folder, DATABASE_FILE));
    await work((archive = new Archive(folder)));
  } finally {
    archive?.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
