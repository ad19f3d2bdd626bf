import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Archive } from '../../db/archive.ts';

export const makeFolder = () => mkdtempSync(join(tmpdir(), 'hinterland-test-'));
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true });

/** A folder that lasts for one test. */
export function scratchFolder() {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** An archive that stays open for one test. */
export function scratchArchive(folder = scratchFolder()) {
  const archive = new Archive(folder);
  onTestFinished(() => archive.close());
  return archive;
}
