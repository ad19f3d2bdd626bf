import { crc32, deflateSync } from 'node:zlib';

export type Extent = readonly [x: number, y: number, width: number, height: number];

const COLOUR_TYPES = { 3: 2, 4: 6 };

/**
 * An SVG element that stretches RGB or RGBA pixels over a rectangle. The PNG is encoded here
 * because `drawSvg` is synchronous and sharp is not.
 */
export function embeddedImage(
  pixels: Float32Array,
  columns: number,
  channels: 3 | 4,
  [x, y, width, height]: Extent,
): string {
  const rowBytes = columns * channels;
  const rowCount = pixels.length / rowBytes;
  const rows = new Uint8ClampedArray((rowBytes + 1) * rowCount);
  for (let row = 0; row < rowCount; row++)
    rows.set(pixels.subarray(row * rowBytes, (row + 1) * rowBytes), row * (rowBytes + 1) + 1);
  const png = Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk(
      'IHDR',
      Buffer.concat([
        word(columns),
        word(rowCount),
        Buffer.from([8, COLOUR_TYPES[channels], 0, 0, 0]),
      ]),
    ),
    chunk('IDAT', deflateSync(new Uint8Array(rows.buffer), { level: 1 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
  return `<image x="${x}" y="${y}" width="${width}" height="${height}" preserveAspectRatio="none" xlink:href="data:image/png;base64,${png.toString('base64')}"/>`;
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
