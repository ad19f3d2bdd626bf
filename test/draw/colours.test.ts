import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { linearOf, luminanceOf, toLab } from '../../src/draw/colours/oklab.ts';
import { Recolourer } from '../../src/draw/colours/recolour.ts';
import { schemeOf } from '../../src/draw/colours/scheme.ts';
import { composerOf, styleOf } from '../../src/draw/image.ts';
import { toSvg } from '../../src/draw/index.ts';
import { drawSvg, exportMap, generateMap, InputError, renderImage } from '../../src/index.ts';
import { resolveColours } from '../../src/spec/colours.ts';
import { STYLES } from '../../src/styles/facts.ts';
import { hex, rgb } from '../../src/styles/shared/colour.ts';

const SUNSET = ['#281634', '#762e68', '#c34c71', '#f07f54', '#fcf1ce'];
const NIGHT_SKY = ['#15200f', '#1c326e', '#3861a9', '#8db2ce', '#f0c53b'];
const map = generateMap({ kind: 'dungeon', seed: 'dyed', size: '40x40' });

const bytes = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
const settings = fc
  .record({
    biome: fc.constantFrom('forest', 'swamp', 'desert', 'polar'),
    season: fc.constantFrom('spring', 'autumn', 'winter'),
    ground: fc.constantFrom('grass', 'sand', 'snow', 'ash'),
  })
  .map((traits) => ({ temperature: 'temperate', cliffs: 'earth', ...traits }));
const schemeFor = (colours, setting, style) =>
  schemeOf(resolveColours(colours), setting, styleOf({ style }).flatColours(setting));
const shown = (scheme, colour) => rgb(hex(scheme(colour)));
const tone = (colour) => Math.cbrt(luminanceOf(linearOf(colour)));

describe('a scheme', () => {
  it('keeps the order of light and dark, and ink far from paper, whatever the palette', async () => {
    const palettes = fc.array(bytes.map(hex), { minLength: 1, maxLength: 16 });
    const pairs = fc.array(fc.tuple(bytes, bytes), { minLength: 20, maxLength: 20 });
    const styles = fc.constantFrom(...STYLES);
    await fc.assert(
      fc.property(palettes, settings, styles, pairs, (colours, setting, style, samples) => {
        const scheme = schemeFor(colours, setting, style);
        const after = (colour) => tone(shown(scheme, colour));
        for (const pair of samples) {
          const [dark, light] = pair.toSorted((one, other) => tone(one) - tone(other));
          expect(after(light) - after(dark)).toBeGreaterThan(
            0.2 * (tone(light) - tone(dark)) - 0.01,
          );
        }
        expect(after([255, 255, 255]) - after([0, 0, 0])).toBeGreaterThan(0.55);
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  it.each([[SUNSET], [NIGHT_SKY]])(
    'keeps water and ground apart in hue, in %j',
    async (colours) => {
      await fc.assert(
        fc.property(settings, (setting) => {
          const scheme = schemeFor(colours, setting, 'painted');
          const colourOf = styleOf({}).flatColours(setting);
          const [water, ground] = ['water', 'ground'].map((material) =>
            toLab(linearOf(shown(scheme, rgb(colourOf(material))))),
          );
          expect(Math.hypot(water[1] - ground[1], water[2] - ground[2])).toBeGreaterThan(0.04);
        }),
        { seed: 1, numRuns: 60 },
      );
    },
  );

  it('leaves no colour if the palette has none', async () => {
    const scheme = schemeFor(['#222', '#ddd'], composerOf(map).setting(map), 'painted');
    await fc.assert(
      fc.property(bytes, (colour) => {
        const channels = shown(scheme, colour);
        expect(Math.max(...channels) - Math.min(...channels)).toBeLessThanOrEqual(1);
      }),
      { seed: 1 },
    );
  });
});

it('recolours fills, strokes, stops and bitmaps, and keeps what is repeated shared', () => {
  const stops = [[0, '#000000', 0.5]];
  const content = { path: [], fill: { type: 'downward', stops }, stroke: '#ff0000' };
  const pixels = Uint8ClampedArray.of(10, 22, 250, 77);
  const [one, other, bitmap] = new Recolourer((colour) => colour.map((part) => 255 - part)).drawing(
    [{ content, repeated: true }, { content, repeated: true }, { pixels }],
  );
  expect(one.content).toMatchObject({ fill: { stops: [[0, '#ffffff', 0.5]] }, stroke: '#00ffff' });
  expect(other.content).toBe(one.content);
  expect([[...bitmap.pixels], [...pixels]]).toEqual([
    [245, 233, 5, 77],
    [10, 22, 250, 77],
  ]);
});

describe('a map in colours', () => {
  const isWarm = async (file) => {
    const [red, green] = (await sharp(file).stats()).channels;
    return red.mean > green.mean + 3;
  };

  it('is not saved as grey in ink, and carries its colours in its permalink', async () => {
    const png = await renderImage(map, { style: 'ink', colours: SUNSET, width: 200 });
    const { channels, xmp } = await sharp(png).metadata();
    expect([channels, await isWarm(png)]).toEqual([3, true]);
    expect(xmp.toString()).toContain('colours=281634-762e68-c34c71-f07f54-fcf1ce');
  });

  it('is dressed for Tiled and for a virtual table too', { tags: 'slow' }, async () => {
    const options = { style: 'ink', colours: SUNSET, width: 400 };
    const tiles = unzipSync(await exportMap(map, 'zip', options))['tileset.png'];
    const { image } = JSON.parse(await exportMap(map, 'uvtt', options));
    expect([await isWarm(tiles), await isWarm(Buffer.from(image, 'base64'))]).toEqual([true, true]);
  });

  it('is the same in a browser, and in any order or spelling', async () => {
    const svg = drawSvg(map, { colours: ['#112233', '#ffeedd'], bare: true });
    expect((await toSvg(map, { colours: ['FED', ' #123', '#123'], bare: true })) === svg).toBe(
      true,
    );
  });

  it.each([
    [[], /1 to 16, not 0/],
    [Array(17).fill('#123'), /1 to 16, not 17/],
    [['#12345'], /"#12345" is not/],
    [['#11223344'], /#rrggbb or #rgb/],
    [['red'], /"red" is not/],
    [['#fff"/><script>'], /is not/],
    [[0x112233], /1122867 is not/],
    [Array(2), /undefined is not/],
    [true, /a list, such as/],
  ])('refuses %j', (colours, message) => {
    expect(() => drawSvg(map, { colours })).toThrow(InputError);
    expect(() => drawSvg(map, { colours })).toThrow(message);
  });
});
