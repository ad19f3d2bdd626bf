import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';

const CHECKSUM_BYTES = 4;

/**
 * Smaller copies of the published images. They can always be made again, so one that is damaged
 * counts as missing, and one that cannot be written is done without.
 */
export class Copies {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  async read(date: string, name: string): Promise<Buffer | undefined> {
    const stored = await readFile(join(this.#folder, date, name)).catch(() => undefined);
    if (!stored || stored.length <= CHECKSUM_BYTES) return undefined;
    const bytes = stored.subarray(0, -CHECKSUM_BYTES);
    return stored.readUInt32BE(bytes.length) === crc32(bytes) ? bytes : undefined;
  }

  async write(date: string, name: string, bytes: Buffer): Promise<void> {
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32BE(crc32(bytes));
    const draft = join(this.#folder, date, `${randomUUID()}.part`);
    try {
      await mkdir(join(this.#folder, date), { recursive: true });
      await writeFile(draft, [bytes, checksum]);
      await rename(draft, join(this.#folder, date, name));
    } catch {
      await rm(draft, { force: true }).catch(() => undefined);
    }
  }

  forget(date: string): void {
    rmSync(join(this.#folder, date), { recursive: true, force: true });
  }
}
