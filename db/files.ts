import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/**
 * Afterwards the file is whole or as it was, even across a power cut. The caller holds a lock:
 * the draft has a fixed name, so that one left by a crash is replaced and never piles up.
 */
export function writeWhole(file: string, bytes: Uint8Array, mode?: number): void {
  const draft = `${file}.part`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, bytes, { flush: true, mode });
  } catch (error) {
    // On a full disk, the half-written draft would keep it full.
    if (statSync(draft, { throwIfNoEntry: false })?.isFile()) rmSync(draft);
    throw error;
  }
  renameSync(draft, file);
  flushFolder(dirname(file));
}

/** A file's bytes, unless it is missing or empty. */
export async function readIfPresent(file: string): Promise<Buffer | undefined> {
  try {
    const bytes = await readFile(file);
    return bytes.length > 0 ? bytes : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

function flushFolder(folder: string): void {
  if (process.platform === 'win32') return; // Windows cannot flush a folder.
  const handle = openSync(folder, 'r');
  try {
    fsyncSync(handle);
  } finally {
    closeSync(handle);
  }
}
