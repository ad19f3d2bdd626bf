import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { rasterised } from '../../src/draw/image.ts';
import { pixelsOf as drawnBySkia } from '../../src/draw/pixels/index.ts';
import { drawSvg, generateMap, InputError, mapToJson, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/spec/types.ts';

const map = generateMap({ seed: 'misty vale', size: 'small' });
const pixelsOf = async (drawn, options) =>
  sharp(await renderImage(drawn, { width: 400, ...options }))
    .raw()
    .toBuffer();
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe('an image', () => {
  it.each([
    ['png', 1600, 1200],
    ['webp', 200, 150],
    ['jpeg', 333, 250],
  ])('is a %s of %i by %i, and holds its spec', async (format, width, height) => {
    const file = await sharp(await renderImage(map, { format, width })).metadata();
    expect(file).toMatchObject({ format, width, height });
    const [, source] = /<dc:source>(.*)<\/dc:source>/.exec(file.xmp.toString());
    expect(JSON.parse(source)).toEqual(map.spec);
  });

  it.each([
    [{ width: 199 }, /200 to 6000, not 199/],
    [{ width: 6001 }, /200 to 6000/],
    [{ width: '800' }, /whole number/],
    [{ style: 'neon' }, /painted, ink or night/],
    [{ format: 'gif' }, /png, webp or jpeg/],
    [{ grid: 'yes' }, /true or false/],
  ])('refuses %j', async (options, message) => {
    await expect(renderImage(map, options)).rejects.toThrow(InputError);
    await expect(renderImage(map, options)).rejects.toThrow(message);
  });

  it('is not drawn from JSON, and says what to do instead', () => {
    expect(() => drawSvg(mapToJson(map))).toThrow(/generateMap\(json.spec\)/);
  });

  it.each(KINDS)('of a %s is black on white in ink, and darker by night', async (kind) => {
    const drawn = generateMap({ kind, seed: 'styles', size: 'small' });
    const ink = await pixelsOf(drawn, { style: 'ink' });
    expect(ink.every((value, at) => Math.abs(value - ink[at - (at % 3)]) < 2)).toBe(true);
    expect(mean(ink)).toBeGreaterThan(150);
    expect(mean(await pixelsOf(drawn, { style: 'night' }))).toBeLessThan(
      mean(await pixelsOf(drawn)) * 0.8,
    );
  });
});

describe('an SVG', () => {
  it.each(KINDS.flatMap((kind) => STYLES.map((style) => [kind, style])))(
    'of a %s in %s looks the same drawn by Skia as by librsvg',
    async (kind, style) => {
      const svg = drawSvg(generateMap({ kind, seed: `twice ${style}`, size: 'small' }), {
        style,
        grid: style === 'night',
      });
      // The two smooth an edge differently, so blocks of pixels are compared.
      const [theirs, ours] = await Promise.all(
        [
          await rasterised(svg).png({ compressionLevel: 0 }).toBuffer(),
          await (await drawnBySkia(svg)).png({ compressionLevel: 0 }).toBuffer(),
        ].map((png) => sharp(png).resize(200).removeAlpha().raw().toBuffer()),
      );
      const gaps = theirs.map((value, at) => Math.abs(value - ours[at]));
      expect(mean(gaps)).toBeLessThan(2.5);
      expect(gaps.filter((gap) => gap > (style === 'ink' ? 40 : 20)).length).toBe(0);
      expect(ours.length).toBe(theirs.length);
    },
  );

  it.each([
    ['<text x="1">a</text>', /<text>/],
    ['<g transform="skewX(3)"></g>', /skewX/],
    ['<use xlink:href="#lost"/>', /#lost/],
  ])('that holds %s is refused by Skia, not drawn without it', async (mark, message) => {
    await expect(
      drawnBySkia(`<svg width="9" height="9" viewBox="0 0 9 9">${mark}</svg>`),
    ).rejects.toThrow(message);
  });

  it.each(KINDS)('of a %s needs no font, file or network', (kind) => {
    const svg = drawSvg(generateMap({ kind, seed: 'alone', size: 'small' }), { style: 'night' });
    expect(svg).not.toMatch(/<text|font-family|<script/);
    const ids = [...svg.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
    const used = [...svg.matchAll(/href="(?!data:)#?([^"]+)"|url\(#?([^)]+)\)/g)].map(
      ([, link, paint]) => link ?? paint,
    );
    expect(new Set(ids).size).toBe(ids.length);
    expect([...new Set(used).difference(new Set(ids))]).toEqual([]);
  });

  it('keeps text as text', async () => {
    const odd = { ...map, title: '</title><script>&', alt: ']]>\u0000<b>' };
    expect(drawSvg(odd)).not.toMatch(/<script|<b>/);
    expect(await sharp(await renderImage(odd, { width: 200 })).metadata()).toMatchObject({
      width: 200,
    });
  });

  it('gains a grid, and loses the key for players', () => {
    const [plain, ruled, players] = [{}, { grid: true }, { players: true }].map((options) =>
      drawSvg(map, options),
    );
    expect(ruled).toContain(`M10 0 10 ${map.height * 10}`);
    expect(plain).not.toContain(`M10 0 10 ${map.height * 10}`);
    const renoted = { ...map, places: map.places.map((place) => ({ ...place, note: 'Other' })) };
    expect(drawSvg(renoted, { players: true })).toBe(players);
    expect(drawSvg(renoted)).not.toBe(plain);
  });
});
