import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { rasterisedInHalves } from '../../src/draw/halves.ts';
import { rasterised } from '../../src/draw/image.ts';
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
  it.each(KINDS.map((kind, index) => [kind, STYLES[index % 3]]))(
    'of a %s in %s gives the same pixels in halves as whole',
    async (kind, style) => {
      const svg = drawSvg(generateMap({ kind, seed: 'halves', size: 'small' }), {
        style,
        width: 600,
      });
      const [whole, halves] = [
        await rasterised(svg).raw().toBuffer(),
        await (await rasterisedInHalves(svg)).raw().toBuffer(),
      ];
      expect(halves.length).toBe(whole.length);
      // Rounding, and the edge of a clip that the cut falls within, make a slight difference.
      expect(
        whole.filter((value, at) => Math.abs(value - halves[at]) > 8).length / whole.length,
      ).toBeLessThan(0.002);
    },
  );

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
