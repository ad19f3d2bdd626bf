import { boxAround, union, type Box } from '../../geometry/box.ts';
import { between, type Point } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import type { Random } from '../../random/random.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { standing, type Figure } from '../../scene/figure.ts';
import { Pen } from '../../scene/pen.ts';
import { Stamps } from '../../scene/stamps.ts';
import type { Palette } from '../../styles/shared/palette/country.ts';
import { Easel } from '../../symbols/kit/easel.ts';
import { Sketch } from '../../symbols/kit/sketch.ts';
import type { Country } from '../../themes/traits.ts';
import { isSlight, middleOf, type Fixture, type FixtureType } from '../map.ts';
import { riseOf } from './faces.ts';
import { DRAWINGS } from './fixtures/index.ts';
import { UNITS } from './fixtures/kit.ts';
import { FIRELIGHT, LAVALIGHT, SKYLIGHT, type Lamp } from './lighting.ts';
import { speckle } from './outline.ts';
import { daylit, type Drawable, type Look, type Scene } from './scene.ts';
import { drawWonder } from './wonders/index.ts';

/** How far each light reaches, in cells, at one cell's size. */
const RANGES: Partial<
  Record<FixtureType, readonly [cells: number, source: 'fire' | 'magic' | 'sky']>
> = {
  torch: [5, 'fire'],
  brazier: [4.5, 'fire'],
  campfire: [6, 'fire'],
  candles: [2.4, 'fire'],
  altar: [3.5, 'fire'],
  cauldron: [3.5, 'fire'],
  prop: [4, 'fire'],
  vent: [2.6, 'fire'],
  hoard: [2.6, 'fire'],
  key: [3, 'fire'],
  lectern: [2.6, 'fire'],
  crystal: [2.4, 'magic'],
  mushroom: [2.1, 'magic'],
  fountain: [3.5, 'magic'],
  spring: [3.5, 'magic'],
  stele: [2.5, 'magic'],
  totem: [2.5, 'fire'],
  sapling: [4, 'sky'],
  icicle: [1.7, 'magic'],
  rimstone: [2.4, 'magic'],
  basin: [2.4, 'magic'],
};
const MAGICAL = [
  'skull',
  'portal',
  'crystals',
  'obelisk',
  'geode',
  'toadstool',
  'geyser',
  'giant-sword',
  'fallen-star',
  'kraken',
  'cage',
  'organ',
];
/** Fixtures that come in several shapes. */
const VARIED: readonly FixtureType[] = [
  'stalagmite',
  'boulder',
  'crystal',
  'mushroom',
  'icicle',
  'basalt',
  'pebbles',
  'sprouts',
  'shards',
  'bones',
  'tomb',
  'ore',
  'shelves',
  'table',
  'straw',
  'rimstone',
];
const VARIANTS = 4;
const VERDIGRIS = '#7fb5a8';

/** The lights among some fixtures, in cells. The centrepiece is the greatest. */
export function lampsOf(
  { theme, doors }: Drawable,
  fixtures: readonly Fixture[],
  { magic }: Palette,
): Lamp[] {
  const gates = doors
    .filter(({ type }) => type === 'gate')
    .map(({ from, to }) => ({ at: between(from, to, 0.5), range: 2.6, colour: FIRELIGHT }));
  const lamps = fixtures.flatMap((fixture): Lamp | [] => {
    const at = middleOf(fixture);
    if (fixture.type === 'wonder')
      return {
        at,
        range: fixture.w * 1.5,
        colour: MAGICAL.includes(theme.wonder) ? magic : FIRELIGHT,
      };
    const [range, source] = RANGES[fixture.type] ?? [];
    if (!range) return [];
    return {
      at: fixture.type === 'torch' ? [at[0], fixture.y + 0.05] : at,
      range: range * Math.sqrt(Math.min(fixture.w, fixture.h)),
      colour: source === 'magic' ? magic : source === 'sky' ? SKYLIGHT : FIRELIGHT,
    };
  });
  return [...lamps, ...gates];
}

/** One light for each few cells of lava, for a virtual table. */
export function lavaLampsOf({ tiles, width }: Drawable): Lamp[] {
  return [...tiles.keys()]
    .filter(
      (cell) =>
        tiles[cell] === TILE.lava && (cell % width) % 3 === 0 && Math.floor(cell / width) % 3 === 0,
    )
    .map((cell) => ({
      at: [(cell % width) + 0.5, Math.floor(cell / width) + 0.5],
      range: 4,
      colour: LAVALIGHT,
    }));
}

/** The country as the landmarks' kit should take it down here: treeless, with the theme's own growth. */
function indoors(theme: Country, { growth }: Look): Country {
  return {
    ...theme,
    biome: growth === 'moss' ? 'forest' : 'highland',
    ground: growth,
    trees: 'none',
  };
}

export interface Figures {
  defs: string;
  /** Those that lie on the floor, under the walls' shadows, and those that stand. */
  flat: string;
  upright: Figure[];
  wonder: Box;
}

const LYING: readonly FixtureType[] = ['bones', 'straw', 'coins', 'pebbles', 'trap', 'web'];

export function figuresOf(scene: Scene): Figures {
  const { map, style, look, random } = scene;
  const theme = indoors(map.theme, look);
  const stamps = new Stamps(style, random);
  const drawSymbol = (
    type: Exclude<FixtureType, 'wonder'>,
    { w, h }: Fixture,
    pen: Pen,
    stream: Random,
  ): void => {
    const sketch = new Sketch(true);
    DRAWINGS[type](new Easel(sketch, theme, stream), { w: w * UNITS, h: h * UNITS, look });
    sketch.finish(pen, boxAround([0, 0], 999));
    if (!style.coloured && !LYING.includes(type)) pen.halo(style.ink, isSlight(type) ? 1.5 : 2.1);
  };

  let wonder = boxAround([0, 0], 0);
  const figures = map.fixtures.map((fixture): Figure => {
    const { type, x, y, w, h } = fixture;
    const [atX, atY] = inUnits(middleOf(fixture));
    if (type === 'wonder') {
      // A figure of the cave's own stone would be lost against its floor.
      const pen = new Pen(
        map.theme.wonder === 'colossus'
          ? daylit(style, { ...style.palette, stone: VERDIGRIS })
          : style,
      );
      drawWonder(pen, map.theme.wonder, theme, random.fork('wonder'));
      if (!style.coloured) pen.halo(style.paper, 5);
      const figure = standing(pen, [atX, atY + h * CELL * 0.22], ((w + 1.3) * CELL) / 100);
      wonder = union([figure.box, boxAround([atX, atY], (w * CELL) / 2)]);
      return figure;
    }
    const id = `${type}${w}x${h}v${VARIED.includes(type) ? Math.floor(((speckle(x, y) + 1) / 2) * VARIANTS) : 0}`;
    const hung = type === 'torch' || type === 'banner';
    const loose = VARIED.includes(type) && !map.rooms ? 1.6 : 0;
    const scale = (CELL / UNITS) * (w === 1 ? look.swell : 1) * (1 + 0.08 * loose * speckle(y, x));
    const at: Point = [
      atX + loose * speckle(x + 1, y),
      hung ? y * CELL + (riseOf(scene) ? 0 : 6) : atY + loose * speckle(x, y + 1),
    ];
    const { svg } = stamps.print(id, { at, scale }, (pen, own) =>
      drawSymbol(type, fixture, pen, own),
    );
    return {
      y: LYING.includes(type) ? -Infinity : hung ? y * CELL : (y + h) * CELL,
      lights: [],
      svg,
    };
  });
  return {
    defs: stamps.defs(),
    flat: figures.flatMap(({ y, svg }) => (y === -Infinity ? svg : [])).join(''),
    upright: figures.filter(({ y }) => y !== -Infinity),
    wonder,
  };
}
