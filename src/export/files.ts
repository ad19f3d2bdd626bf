import { drawSvg, renderImage } from '../draw/image.ts';
import type { DrawOptions } from '../draw/options.ts';
import { viewFor } from '../draw/picture.ts';
import { mapToJson } from '../map/json.ts';
import type { GameMap } from '../map/types.ts';
import type { ImageFormat } from '../output/node/encode.ts';
import { choose } from '../spec/choice.ts';
import type { FileEnding } from './endings.ts';
import { writeTiled } from './tiled/index.ts';
import { writeUvtt } from './uvtt.ts';

export type { FileEnding };

interface FileFormat {
  mediaType: string;
  write(map: GameMap, options: DrawOptions): Buffer | Promise<Buffer>;
}

function image(format: ImageFormat): FileFormat {
  return {
    mediaType: `image/${format}`,
    write: (map, options) => renderImage(map, { ...options, format }),
  };
}

// Not JSON's own type, so that a browser saves the file under its name instead of showing it.
const UVTT: FileFormat = { mediaType: 'application/octet-stream', write: writeUvtt };

/** What a map can be saved as, by the file's ending. */
export const FILE_FORMATS: Record<FileEnding, FileFormat> = {
  png: image('png'),
  webp: image('webp'),
  jpg: image('jpeg'),
  jpeg: image('jpeg'),
  svg: { mediaType: 'image/svg+xml', write: (map, options) => Buffer.from(drawSvg(map, options)) },
  json: {
    mediaType: 'application/json',
    write: (map) => Buffer.from(`${JSON.stringify(mapToJson(map))}\n`),
  },
  uvtt: UVTT,
  dd2vtt: UVTT,
  zip: { mediaType: 'application/zip', write: writeTiled },
};

export const FILE_ENDINGS = Object.keys(FILE_FORMATS) as FileEnding[];

/** The bytes of a map's file, in the format that an ending such as `uvtt` names. */
export async function exportMap(
  map: GameMap,
  ending: FileEnding,
  options: DrawOptions = {},
): Promise<Buffer> {
  return FILE_FORMATS[choose('format', ending, FILE_ENDINGS)].write(viewFor(map, options), options);
}
