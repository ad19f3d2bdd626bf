import sharp from 'sharp';
import { encoded, type ImageFormat } from './image.ts';
import { setLine, fitted, Typecase } from '../styles/shared/lettering/text.ts';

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

  const typecase = new Typecase();
  const captions = tiles.map(({ caption }, index) => {
    const { left, top } = spots[index];
    return typecase.print(
      setLine(caption, fitted(caption, { face: 'roman', size: 17 }, tileWidth), [
        left,
        top + tileHeight + 17,
      ]),
      '#f4ead0',
    );
  });
  const size = `width="${GUTTER + columns * across}" height="${GUTTER + rows * down}"`;
  const backing = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${size}><defs>${typecase.defs()}</defs><rect ${size} fill="${BACKGROUND}"/>${captions.join('')}</svg>`;
  return encoded(
    sharp(Buffer.from(backing)).composite(
      tiles.map(({ image }, index) => ({ input: image, ...spots[index] })),
    ),
    format,
  );
}
