import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

export const CHUNK_BYTES = 65_536;

/** A file that any number of readers can take at their own pace, holding a chunk each. */
export interface StoredFile {
  size: number;
  /** Differs when the bytes do. */
  tag: string;
  chunks(): AsyncIterable<Uint8Array>;
}

/** A checksum, because a hash of a print-size image would hold up other requests. */
export function tagOf(bytes: Uint8Array): string {
  return `${bytes.length.toString(36)}-${crc32(bytes).toString(36)}`;
}

export function fileInMemory(bytes: Uint8Array): StoredFile {
  return {
    size: bytes.length,
    tag: tagOf(bytes),
    async *chunks() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
        yield bytes.subarray(at, at + CHUNK_BYTES);
    },
  };
}

export async function fileOnDisk(path: string): Promise<StoredFile> {
  const { size, mtimeMs } = await stat(path);
  return {
    size,
    tag: `${size.toString(36)}-${Math.round(mtimeMs).toString(36)}`,
    chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }),
  };
}
