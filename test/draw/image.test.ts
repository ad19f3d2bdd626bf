import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { drawSvg, generateMap, InputError, mapToJson, renderImage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';

const map = generateMap({ seed: 'misty vale', size: 'small' });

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
    [{ style: 'neon' }, /choose painted, ink/],
    [{ format: 'gif' }, /png, webp or jpeg/],
    [{ grid: 'yes' }, /true or false/],
  ])('refuses %j', async (options, message) => {
    await expect(renderImage(map, options)).rejects.toThrow(InputError);
    await expect(renderImage(map, options)).rejects.toThrow(message);
  });

  it('is not drawn from JSON, and says what to do instead', () => {
    expect(() => drawSvg(mapToJson(map))).toThrow(/generateMap\(json.spec\)/);
  });
});

describe('an SVG', () => {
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

  it('gains a grid, and loses the key for players', { tags: 'slow' }, () => {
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
