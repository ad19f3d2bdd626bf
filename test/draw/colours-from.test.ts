import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { coloursFrom, InputError } from '../../src/index.ts';
import { rgb } from '../../src/styles/shared/colour.ts';
import { scratchFolder } from '../support/scratch.ts';

const BANDS = ['#284678', '#b45a3c', '#e6d2a0'];

/** Upright bands of equal width, each a colour and an opacity. */
function banded(bands = BANDS.map((colour) => [colour, 255])) {
  const [width, height] = [96, 64];
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const [colour, opacity] = bands[Math.floor(((at % width) * bands.length) / width)];
    return [...rgb(colour), opacity];
  });
  return sharp(Buffer.from(pixels.flat()), { raw: { width, height, channels: 4 } });
}
const gap = (one, other) => Math.hypot(...rgb(one).map((part, at) => part - rgb(other)[at]));

it.each([
  ['a PNG', (image) => image.png()],
  ['an interlaced PNG with a palette', (image) => image.png({ palette: true, progressive: true })],
  ['a 16-bit PNG', (image) => image.toColourspace('rgb16').png()],
  ['a progressive JPEG', (image) => image.jpeg({ progressive: true, quality: 95 })],
  ['a rotated JPEG', (image) => image.withMetadata({ orientation: 6 }).jpeg({ quality: 95 })],
  ['a CMYK JPEG', (image) => image.removeAlpha().withIccProfile('cmyk').jpeg({ quality: 95 })],
  ['a Display P3 PNG', (image) => image.withIccProfile('p3').png()],
  ['a WebP', (image) => image.webp()],
  ['a GIF', (image) => image.gif()],
  ['a 16-bit TIFF', (image) => image.toColourspace('rgb16').tiff({ compression: 'lzw' })],
  ['an AVIF', (image) => image.avif({ effort: 0, quality: 80 })],
])('finds the colours of %s', async (name, save) => {
  const found = await coloursFrom(await save(banded()).toBuffer());
  const misses = BANDS.map((colour) => Math.min(...found.map((each) => gap(each, colour))));
  // Printing inks cannot match every colour of a screen.
  expect(Math.max(...misses)).toBeLessThan(name.includes('CMYK') ? 25 : 8);
});

it('finds exactly the colours of a flat picture, by path or from bytes', async () => {
  const file = join(scratchFolder(), 'no ending [1]');
  const png = await banded().png().toBuffer();
  writeFileSync(file, png);
  expect([await coloursFrom(file), await coloursFrom(new Uint8Array(png))]).toEqual([BANDS, BANDS]);
});

it.each([
  ['one pixel', banded([['#336699', 255]]).resize(1, 1), ['#336699']],
  ['black', banded([['#000000', 255]]), ['#000000']],
  ['a faint picture', banded([['#ff0000', 51]]), ['#ff0000']],
  ['grey', banded([['#404040', 255]]).toColourspace('b-w'), ['#404040']],
  ['16-bit grey', banded([['#404040', 255]]).toColourspace('grey16'), ['#404040']],
  [
    'only what shows',
    banded([
      ['#00ff00', 0],
      ['#336699', 255],
    ]),
    ['#336699'],
  ],
])('takes %s', async (_, image, expected) => {
  expect(await coloursFrom(await image.png().toBuffer())).toEqual(expected);
});

it('keeps a small bright accent among many shades', async () => {
  const blues = Array.from({ length: 95 }, (_, at) => [`#2040${(100 + at).toString(16)}`, 255]);
  const image = banded([...blues, ['#ffcc00', 255]]);
  expect(await coloursFrom(await image.png().toBuffer())).toContain('#ffcc00');
});

it('refuses what it cannot use, and says why', async () => {
  const folder = scratchFolder();
  const png = await banded().png({ compressionLevel: 0 }).toBuffer();
  const vast = Buffer.from(png);
  for (const at of [16, 20]) vast.writeUInt32BE(20_000, at);
  vast.writeUInt32BE(crc32(vast.subarray(12, 29)), 29);
  const heavy = join(folder, 'heavy.png');
  writeFileSync(heavy, png);
  truncateSync(heavy, 251e6);
  const clear = banded([['#336699', 0]]).png();
  for (const [picture, message] of [
    [join(folder, 'lost.jpg'), /lost\.jpg: there is no such file/],
    [folder, /this is a folder/],
    [heavy, /over 250 MB/],
    [vast, /20000 by 20000 pixels is over 250 megapixels/],
    [Buffer.alloc(0), /empty/],
    [Buffer.from('some words'), /cannot be read as a picture; use a PNG, JPEG/],
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'), /use a PNG/],
    [png.subarray(0, png.length / 2), /damaged or cut short/],
    [await clear.toBuffer(), /transparent/],
    [undefined, /path or its bytes, not undefined/],
  ]) {
    const error = await coloursFrom(picture).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  }
});
