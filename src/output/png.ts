import { zlibSync } from 'fflate';
import type { Bitmap } from './drawing.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [BITS, WITH_ALPHA, SUB_FILTER] = [8, 6, 1];
const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

/** A bitmap as a data address. It is encoded here because an SVG is written at once, and in any browser. */
export function pngAddressOf({ pixels, columns }: Bitmap): string {
  const rowBytes = columns * 4;
  const rowCount = pixels.length / rowBytes;
  const rows = new Uint8Array((rowBytes + 1) * rowCount);
  for (let row = 0, from = 0, to = 0; row < rowCount; row++) {
    rows[to++] = SUB_FILTER;
    for (let at = 0; at < rowBytes; at++, from++)
      rows[to++] = pixels[from] - (at < 4 ? 0 : pixels[from - 4]);
  }
  const header = [...word(columns), ...word(rowCount), BITS, WITH_ALPHA, 0, 0, 0];
  const chunks =
    chunk('IHDR', header) + chunk('IDAT', zlibSync(rows, { level: 1 })) + chunk('IEND', []);
  return `data:image/png;base64,${btoa(textOf(SIGNATURE) + chunks)}`;
}

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

/** A character for each byte, as `btoa` wants. */
function textOf(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

function chunk(type: string, data: number[] | Uint8Array): string {
  const body = type + textOf(data);
  let crc = ~0;
  for (let at = 0; at < body.length; at++)
    crc = CRC_TABLE[(crc ^ body.charCodeAt(at)) & 255] ^ (crc >>> 8);
  return textOf(word(data.length)) + body + textOf(word(~crc));
}
