import { randomUUID } from 'node:crypto';
import { mkdir, open, statfs, unlink, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { CHUNK_BYTES, tagOf, type StoredFile } from './stored-file.ts';

const MOST = { bytes: 1e9, files: 300, idleMs: 600_000 };
/** Left free on the disk, so that visitors cannot keep the day's map from being stored. */
const SPARE_BYTES = 100e6;

/**
 * Large results, on disk. A file loses its name as soon as it is open, so that no crash leaves one
 * behind. Reading a file keeps it fresh; when one must go, anyone still reading it is cut off.
 */
export class DiskCache {
  readonly #folder: string;
  readonly #files: LRUCache<string, StoredFile & { handle: FileHandle }>;

  constructor(folder: string, mostBytes = MOST.bytes) {
    this.#folder = folder;
    this.#files = new LRUCache({
      max: MOST.files,
      maxSize: mostBytes,
      sizeCalculation: ({ size }) => size,
      ttl: MOST.idleMs,
      ttlAutopurge: true,
      updateAgeOnGet: true,
      dispose: ({ handle }) => void handle.close().catch(() => undefined),
    });
  }

  get(key: string): StoredFile | undefined {
    return this.#files.get(key);
  }

  /** Gives nothing if the disk will not take it. */
  async set(key: string, bytes: Uint8Array): Promise<StoredFile | undefined> {
    const handle = await this.#write(bytes).catch(() => undefined);
    if (!handle) return undefined;
    const [files, size] = [this.#files, bytes.length];
    files.set(key, { handle, size, tag: tagOf(bytes), chunks: this.#reader(key, handle, size) });
    return files.get(key);
  }

  clear(): void {
    this.#files.clear();
  }

  /** Made apart from `set`, so that it holds no reference to the bytes. */
  #reader(key: string, handle: FileHandle, size: number): StoredFile['chunks'] {
    const files = this.#files;
    return async function* () {
      for (let position = 0; position < size; position += CHUNK_BYTES) {
        files.get(key);
        const buffer = Buffer.alloc(Math.min(CHUNK_BYTES, size - position));
        await handle.read({ buffer, position });
        yield buffer;
      }
    };
  }

  async #write(bytes: Uint8Array): Promise<FileHandle | undefined> {
    await mkdir(this.#folder, { recursive: true });
    const hasRoom = async (): Promise<boolean> => {
      const { bavail, bsize } = await statfs(this.#folder);
      return bavail * bsize >= bytes.length + SPARE_BYTES;
    };
    while (!(await hasRoom())) if (!this.#files.pop()) return undefined;

    const path = join(this.#folder, randomUUID());
    const handle = await open(path, 'wx+');
    try {
      await unlink(path);
      await handle.writeFile(bytes);
      return handle;
    } catch (error) {
      await handle.close();
      throw error;
    }
  }
}
