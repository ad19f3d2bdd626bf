import { renderImage, type ImageFormat } from '../draw/image.ts';
import type { DrawOptions } from '../draw/options.ts';
import { drawSvg } from '../draw/svg.ts';
import { mapToJson } from '../map/json.ts';
import type { GameMap } from '../map/types.ts';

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

/** What a map can be saved as, by the file's ending. */
export const FILE_FORMATS = {
  png: image('png'),
  webp: image('webp'),
  jpg: image('jpeg'),
  jpeg: image('jpeg'),
  svg: { mediaType: 'image/svg+xml', write: (map, options) => Buffer.from(drawSvg(map, options)) },
  json: {
    mediaType: 'application/json',
    write: (map) => Buffer.from(`${JSON.stringify(mapToJson(map))}\n`),
  },
} satisfies Record<string, FileFormat>;

export type FileEnding = keyof typeof FILE_FORMATS;

export async function exportMap(
  map: GameMap,
  ending: FileEnding,
  options: DrawOptions = {},
): Promise<Buffer> {
  return FILE_FORMATS[ending].write(map, options);
}
