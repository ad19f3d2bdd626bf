import { LRUCache } from 'lru-cache';
import { makerOver, type MapMaker } from '../map-maker.ts';
import { Admission, type MapMakers } from './admission.ts';
import { DiskCache } from './disk-cache.ts';
import { BusyError, type Visitor } from './fair-queue.ts';
import { SharedWork } from './shared-work.ts';
import { fileInMemory, type StoredFile } from './stored-file.ts';

/** A larger file is kept on disk. When the disk is full, one up to the second size is still served. */
const MOST_BYTES_IN_MEMORY = { usually: 1e6, atNeed: 8e6 };
/** Data takes about this many times the length of its JSON. */
const HEAP_PER_CHARACTER = 3;

/** A map maker whose files are stored, to be streamed, and whose data is shared and frozen. */
export type PublicMapMaker = {
  [Name in keyof MapMaker]: (
    ...args: Parameters<MapMaker[Name]>
  ) => ReturnType<MapMaker[Name]> extends Promise<Buffer>
    ? Promise<StoredFile>
    : ReturnType<MapMaker[Name]>;
};

export interface CacheLimits {
  workers: number;
  cacheBytes: number;
  cacheFolder: string;
}

/** The public's way to a map maker: results are kept, equal requests share one, and clients take turns. */
export class RequestCache {
  readonly #admission: Admission;
  readonly #inMemory: LRUCache<string, { result: unknown }>;
  readonly #onDisk: DiskCache;
  readonly #underWay = new SharedWork<unknown>();

  constructor(makers: MapMakers, { workers, cacheBytes, cacheFolder }: CacheLimits) {
    this.#admission = new Admission(makers, workers);
    this.#inMemory = new LRUCache({ maxSize: Math.max(1, cacheBytes) });
    this.#onDisk = new DiskCache(cacheFolder);
  }

  get load(): { waiting: number; cachedBytes: number } {
    return { waiting: this.#admission.waiting, cachedBytes: this.#inMemory.calculatedSize };
  }

  makerFor(visitor: Visitor): PublicMapMaker {
    return makerOver<PublicMapMaker>((task, args) =>
      this.#kept([task, args], visitor, (sharers) => this.#admission.run(sharers, task, args)),
    );
  }

  /** Keeps and shares a file that is made some other way. */
  fileFor(
    name: unknown[],
    visitor: Visitor,
    make: (sharers: Visitor) => Promise<Buffer>,
  ): Promise<StoredFile> {
    return this.#kept(name, visitor, make) as Promise<StoredFile>;
  }

  close(): void {
    this.#onDisk.clear();
  }

  async #kept(
    name: unknown[],
    { client, signal: leaving }: Visitor,
    make: (sharers: Visitor) => Promise<unknown>,
  ): Promise<unknown> {
    const key = JSON.stringify(name);
    return (
      this.#inMemory.get(key)?.result ??
      this.#onDisk.get(key) ??
      this.#underWay.run(key, leaving, async (signal) =>
        this.#keep(key, await make({ client, signal })),
      )
    );
  }

  async #keep(key: string, made: unknown): Promise<unknown> {
    const isFile = Buffer.isBuffer(made);
    if (isFile && made.length > MOST_BYTES_IN_MEMORY.usually) {
      const file = await this.#onDisk.set(key, made);
      if (file) return file;
      if (made.length > MOST_BYTES_IN_MEMORY.atNeed)
        throw new BusyError(503, 'The disk has no room for so large a file. Try a smaller width.');
    }
    const result = isFile ? fileInMemory(made) : frozen(made);
    const size = isFile ? made.length : HEAP_PER_CHARACTER * (JSON.stringify(made) ?? '').length;
    this.#inMemory.set(key, { result }, { size: size + key.length });
    return result;
  }
}

function frozen(value: unknown): unknown {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}
