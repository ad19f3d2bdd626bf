import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { Grid } from '../../src/grid/grid.ts';
import { generateMap } from '../../src/index.ts';
import { CELL, Sampling } from '../../src/scene/field.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { moonlight } from '../../src/styles/night/moonlight.ts';
import { castShadows } from '../../src/styles/painted/sunlight.ts';
import { withShoresApart } from '../../src/styles/painted/values.ts';
import { greyOf, rgb } from '../../src/styles/shared/colour.ts';
import { lightOf } from '../../src/styles/shared/lamplight.ts';
import { paletteOf } from '../../src/styles/shared/palette/index.ts';
import { silhouettesOf } from '../../src/styles/shared/silhouettes.ts';
import { COUNTRY_TRAITS } from '../../src/themes/traits.ts';

const RUNS = { seed: 15, numRuns: 200 };
const { biome, temperature, season, ground, cliffs } = COUNTRY_TRAITS;
const settings = fc.record({
  biome: fc.constantFrom(...biome),
  temperature: fc.constantFrom(...temperature),
  season: fc.constantFrom(...season),
  ground: fc.constantFrom(...ground),
  cliffs: fc.constantFrom(...cliffs),
});
const undergrounds = fc.record({
  rock: fc.constantFrom(
    'limestone',
    'ice',
    'lava',
    'crystal',
    'fungal',
    'slate',
    'sandstone',
    'brick',
    'hewn',
    'drowned',
  ),
  hue: fc.constantFrom('crimson', 'amber', 'emerald', 'azure', 'violet'),
});
const sceneFor = (options) => {
  const map = generateMap(options);
  return { map, scene: sceneOf(map, composerOf(map), { detail: 1, plan: false }) };
};
const pathsOf = (marks) =>
  [marks].flat(Infinity).map((mark) => mark.path ?? pathsOf(mark.marks ?? []));
const featuresOf = (marks, name) =>
  [marks].flat(Infinity).filter(({ feature }) => feature === name);

describe('values', () => {
  it('never makes rock as blue as water', async () => {
    await fc.assert(
      fc.property(settings, undergrounds, (setting, underground) => {
        const [red, , blue] = rgb(paletteOf({ ...setting, underground }).bedrock);
        expect(blue - red).toBeLessThan(40);
      }),
      RUNS,
    );
  });

  it('sets stone well below snow, and high ground above the plain', async () => {
    await fc.assert(
      fc.property(settings, (setting) => {
        const snowy = paletteOf({ ...setting, ground: 'snow' });
        expect(greyOf(snowy.ground) - greyOf(snowy.stone)).toBeGreaterThan(60);
        const { upland, patch } = paletteOf(setting);
        expect(greyOf(upland) - greyOf(patch)).toBeGreaterThan(25);
      }),
      RUNS,
    );
  });

  it('paints every water darker than the land beside it', async () => {
    const seas = fc.option(
      fc.record({
        waters: fc.constantFrom('tropical', 'volcanic', 'kelp', 'ice'),
        stormy: fc.boolean(),
      }),
      { nil: undefined },
    );
    await fc.assert(
      fc.property(settings, seas, (setting, sea) => {
        const palette = withShoresApart(paletteOf({ ...setting, sea }), setting);
        const below = (water) => greyOf(palette.ground) - greyOf(palette[water]);
        expect(Math.min(below('shallows'), below('sea1'))).toBeGreaterThan(20);
        expect(Math.min(below('water'), below('sea2'))).toBeGreaterThan(50);
      }),
      RUNS,
    );
  });

  it('never gives a dry pit the blue of a lake', async () => {
    await fc.assert(
      fc.property(settings, (setting) => {
        const [red, , blue] = rgb(paletteOf(setting).hollow);
        expect(red).toBeGreaterThan(blue);
      }),
      RUNS,
    );
  });

  it('keeps a sea darker than its shores at night, and a landmark bright, with its drawing dark on it', async () => {
    await fc.assert(
      fc.property(settings, (near) => {
        const setting = { ...near, distant: true };
        const colourOf = moonlight(paletteOf(setting), setting);
        const land = greyOf(colourOf('ground', 'mid', { feature: 'ground' }));
        expect(land - greyOf(colourOf('deeps', 'mid', { feature: 'water' }))).toBeGreaterThan(15);
        const [wall, line] = ['stone', 'outline'].map((surface) =>
          greyOf(colourOf(surface, 'mid', { feature: 'landmark' })),
        );
        expect(wall - land).toBeGreaterThan(30);
        expect(wall - line).toBeGreaterThan(70);
      }),
      RUNS,
    );
  });
});

describe('light', () => {
  it('stops a lamp at a wall', async () => {
    const grid = new Grid(24, 24);
    const sampling = new Sampling(grid, 3);
    const rock = grid.mask((cell) => cell % 24 === 12);
    const palette = paletteOf({
      biome: 'forest',
      temperature: 'cold',
      season: 'spring',
      ground: 'moss',
      cliffs: 'chalk',
    });
    await fc.assert(
      fc.property(fc.integer({ min: 7, max: 11 }), fc.integer({ min: 4, max: 19 }), (x, y) => {
        const lamp = {
          at: [(x + 0.5) * CELL, (y + 0.5) * CELL],
          radius: 12 * CELL,
          source: 'fire',
        };
        const light = lightOf(grid, sampling, rock, [lamp], palette);
        const at = (point) => light[4 * sampling.fine.cellAt(...sampling.locate(point)) + 3];
        expect(at([x - 3, y])).toBeGreaterThan(0.3);
        for (const down of [-3, 0, 3]) expect(at([13.5, y + down])).toBe(0);
      }),
      { ...RUNS, numRuns: 20 },
    );
  });

  it('throws a realm’s shadows to the lower right, and draws a border through each gate', () => {
    const { map, scene } = sceneFor({
      kind: 'realm',
      seed: 'a',
      size: 'small',
      theme: { frontier: 'ranges', outline: 'valley' },
    });
    const { standing } = scene.land([]);
    const peaks = silhouettesOf(standing).filter(({ feature }) => feature === 'relief');
    const tips = peaks.flatMap((peak) => {
      const points = pointsOf(castShadows([peak], scene));
      const tip = points[points.length >> 1];
      return tip ? [[tip[0] - peak.foot[0], tip[1] - peak.foot[1]]] : [];
    });
    expect(tips.length).toBeGreaterThan(10);
    expect(tips.filter(([east, south]) => east <= 0 || south <= 0)).toEqual([]);

    const [border] = featuresOf(standing, 'border');
    const points = pointsOf(pathsOf(border));
    for (const { at } of map.passages) {
      const nearest = Math.min(
        ...points.map(([x, y]) => Math.hypot(x / CELL - at[0], y / CELL - at[1])),
      );
      expect(nearest).toBeLessThan(12 * map.grain);
    }
  });
});

it('draws a realm’s highway wherever it is on land, even where it grazes the sea', () => {
  const { map, scene } = sceneFor({ kind: 'realm', seed: 'f-antique-8' });
  const [route] = featuresOf(scene.land([]).ground, 'route');
  const drawn = new Set(pointsOf(pathsOf(route.marks)).map(String));
  const onLand = map.roads
    .filter(({ rank }) => rank === 'highway')
    .flatMap(({ points }) => points)
    .filter((point) => !scene.afloat[scene.grid.cellAt(...point)]);
  expect(onLand.filter(([x, y]) => !drawn.has(`${x * CELL},${y * CELL}`))).toEqual([]);
});
