import sharp from 'sharp';
import { SIDE } from './textures.ts';

/** A picture that holds tiles, row by row. */
export class Atlas {
  readonly #count: number;
  readonly #columns: number;
  readonly width: number;
  readonly height: number;

  constructor(count: number, columns: number) {
    const rows = Math.max(1, Math.ceil(count / columns));
    this.#count = rows * columns;
    this.#columns = columns;
    this.width = columns * SIDE;
    this.height = rows * SIDE;
  }

  cornerOf(tile: number): [x: number, y: number] {
    return [(tile % this.#columns) * SIDE, Math.floor(tile / this.#columns) * SIDE];
  }

  /** Copies a tile's RGBA pixels to its place among the atlas's. */
  put(pixels: Buffer, tile: number, given: Uint8Array | Uint8ClampedArray): void {
    const [x, y] = this.cornerOf(tile);
    for (let row = 0; row < SIDE; row++)
      pixels.set(
        given.subarray(row * SIDE * 4, (row + 1) * SIDE * 4),
        ((y + row) * this.width + x) * 4,
      );
  }

  png(pixels: Buffer, grey: boolean): Promise<Buffer> {
    const image = sharp(pixels, { raw: { width: this.width, height: this.height, channels: 4 } });
    return (grey ? image.greyscale() : image).png().toBuffer();
  }

  /** As a map embeds a tileset, whose first tile it numbers `firstgid`. */
  describe(name: string, firstgid: number): object {
    return {
      firstgid,
      name,
      image: `${name}.png`,
      imagewidth: this.width,
      imageheight: this.height,
      tilewidth: SIDE,
      tileheight: SIDE,
      columns: this.#columns,
      tilecount: this.#count,
      margin: 0,
      spacing: 0,
    };
  }
}
