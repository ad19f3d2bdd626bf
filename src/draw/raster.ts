import { crc32, deflateSync } from 'node:zlib';
import type { Rgb } from './colour.ts';

/** A small picture, painted a pixel at a time and stretched under the vectors. Far cheaper than SVG filters. */
export class Raster {
  readonly #width: number;
  readonly #height: number;
  readonly #pixels: Float32Array;

  constructor(width: number, height: number, colour: Rgb) {
    this.#width = width;
    this.#height = height;
    this.#pixels = new Float32Array(width * height * 3);
    for (let index = 0; index < this.#pixels.length; index++)
      this.#pixels[index] = colour[index % 3];
  }

  /** Lays a wash of colour, as strong at each pixel as `strength` says, from 0 to 1. */
  wash([red, green, blue]: Rgb, strength: (pixel: number) => number): void {
    const pixels = this.#pixels;
    for (let pixel = 0, at = 0; at < pixels.length; pixel++, at += 3) {
      const share = strength(pixel);
      if (share <= 0) continue;
      pixels[at] += (red - pixels[at]) * share;
      pixels[at + 1] += (green - pixels[at + 1]) * share;
      pixels[at + 2] += (blue - pixels[at + 2]) * share;
    }
  }

  /** An SVG element that stretches it over a rectangle. */
  image(x: number, y: number, width: number, height: number): string {
    const data = this.#png().toString('base64');
    return `<image x="${x}" y="${y}" width="${width}" height="${height}" preserveAspectRatio="none" href="data:image/png;base64,${data}"/>`;
  }

  // Encoded here because `drawSvg` is synchronous and sharp is not.
  #png(): Buffer {
    const rowBytes = this.#width * 3;
    const rows = new Uint8ClampedArray((rowBytes + 1) * this.#height);
    for (let y = 0; y < this.#height; y++)
      rows.set(this.#pixels.subarray(y * rowBytes, (y + 1) * rowBytes), y * (rowBytes + 1) + 1);
    const eightBitRgb = Buffer.from([8, 2, 0, 0, 0]);
    return Buffer.concat([
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      chunk('IHDR', Buffer.concat([word(this.#width), word(this.#height), eightBitRgb])),
      chunk('IDAT', deflateSync(new Uint8Array(rows.buffer), { level: 1 })),
      chunk('IEND', Buffer.alloc(0)),
    ]);
  }
}

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
