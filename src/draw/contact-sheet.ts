import sharp from 'sharp';
import { filled } from '../output/drawing.ts';
import { encoded, type ImageFormat } from '../output/node/encode.ts';
import { imageOf } from '../output/node/pixels.ts';
import { rectangle } from '../scene/path.ts';
import { FELL } from '../styles/shared/lettering/fell.ts';
import { fitted, printed, setLine } from '../styles/shared/lettering/text.ts';

export interface Tile {
  image: Buffer;
  caption: string;
}

const GUTTER = 8;
const CAPTION_HEIGHT = 22;
const BACKGROUND = '#26221f';

/** Lays pictures out in a grid, about half as wide again as it is tall, each over its caption. */
export async function contactSheet(tiles: readonly Tile[], format: ImageFormat): Promise<Buffer> {
  const sizes = await Promise.all(tiles.map(({ image }) => sharp(image).metadata()));
  const tileWidth = Math.max(...sizes.map(({ width }) => width));
  const tileHeight = Math.max(...sizes.map(({ height }) => height));
  const rows = Math.floor(Math.sqrt(tiles.length));
  const columns = Math.ceil(tiles.length / rows);
  const [across, down] = [tileWidth + GUTTER, tileHeight + CAPTION_HEIGHT + GUTTER];
  const spots = tiles.map((_, index) => ({
    left: GUTTER + (index % columns) * across,
    top: GUTTER + Math.floor(index / columns) * down,
  }));

  const captions = tiles.map(({ caption }, index) => {
    const { left, top } = spots[index];
    const type = fitted(caption, { font: FELL.roman, size: 17 }, tileWidth);
    return printed(setLine(caption, type, [left, top + tileHeight + 17]), '#f4ead0');
  });
  const [width, height] = [GUTTER + columns * across, GUTTER + rows * down];
  const drawing = [filled(rectangle(0, 0, width, height), BACKGROUND), captions];
  const pictures = tiles.map(({ image }, index) => ({ input: image, ...spots[index] }));
  return encoded(imageOf({ width, height, drawing }).composite(pictures), format);
}
