import { boxAround, union, type Box } from '../../geometry/box.ts';
import { between, type Point } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import type { Random } from '../../random/random.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { standing, type Figure } from '../../scene/figure.ts';
import type { Light, Marks } from '../../scene/marks.ts';
import type { Material, Substitutes } from '../../scene/materials.ts';
import { Pen } from '../../scene/pen.ts';
import { Stamps } from '../../scene/stamps.ts';
import { SymbolDraft } from '../../symbols/kit/symbol-draft.ts';
import { SymbolPen } from '../../symbols/kit/symbol-pen.ts';
import type { Country } from '../../themes/traits.ts';
import { isSlight, middleOf, type Fixture, type FixtureType } from '../map.ts';
import type { Drawable, Look, UndergroundContext } from './context.ts';
import { DRAWINGS } from './fixtures/index.ts';
import { UNITS } from './fixtures/kit.ts';
import { speckle } from './outline.ts';
import { drawWonder } from './wonders/index.ts';

/** How far each light reaches, in cells, at one cell's size. */
const RANGES: Partial<Record<FixtureType, readonly [cells: number, source: Material]>> = {
  torch: [5, 'lamplight'],
  brazier: [4.5, 'lamplight'],
  campfire: [6, 'lamplight'],
  candles: [2.4, 'lamplight'],
  altar: [3.5, 'lamplight'],
  cauldron: [3.5, 'lamplight'],
  prop: [4, 'lamplight'],
  vent: [2.6, 'lamplight'],
  hoard: [2.6, 'lamplight'],
  key: [3, 'lamplight'],
  lectern: [2.6, 'lamplight'],
  crystal: [2.4, 'magic'],
  mushroom: [2.1, 'magic'],
  fountain: [3.5, 'magic'],
  spring: [3.5, 'magic'],
  stele: [2.5, 'magic'],
  totem: [2.5, 'lamplight'],
  sapling: [4, 'daylight'],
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
/** What grows down here knows no seasons. */
const EVERGREEN: Substitutes = { leaf: 'moss', leaf2: 'moss2', leaf3: 'moss3' };

/** The lights among some fixtures, in cells. The centrepiece is the greatest. */
export function lampsOf({ theme, doors, fixtures }: Drawable): Light[] {
  const gates = doors
    .filter(({ type }) => type === 'gate')
    .map(({ from, to }): Light => ({
      at: between(from, to, 0.5),
      radius: 2.6,
      source: 'lamplight',
    }));
  const lamps = fixtures.flatMap((fixture): Light | [] => {
    const at = middleOf(fixture);
    if (fixture.type === 'wonder')
      return {
        at,
        radius: fixture.w * 1.5,
        source: MAGICAL.includes(theme.wonder) ? 'magic' : 'lamplight',
      };
    const [range, source] = RANGES[fixture.type] ?? [];
    if (!range || !source) return [];
    return {
      at: fixture.type === 'torch' ? [at[0], fixture.y + 0.05] : at,
      radius: range * Math.sqrt(Math.min(fixture.w, fixture.h)),
      source,
    };
  });
  return [...lamps, ...gates];
}

/** One light for each few cells of lava, for a virtual table. */
export function lavaLampsOf({ tiles, width }: Drawable): Light[] {
  return [...tiles.keys()]
    .filter(
      (cell) =>
        tiles[cell] === TILE.lava && (cell % width) % 3 === 0 && Math.floor(cell / width) % 3 === 0,
    )
    .map((cell) => ({
      at: [(cell % width) + 0.5, Math.floor(cell / width) + 0.5],
      radius: 4,
      source: 'lava',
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
  /** Those that lie on the floor, under the walls' shadows, and those that stand. */
  flat: Marks;
  upright: Figure[];
  wonder: Box;
}

const LYING: readonly FixtureType[] = ['bones', 'straw', 'coins', 'pebbles', 'trap', 'web'];

export function figuresOf(context: UndergroundContext): Figures {
  const { map, look, rise, random } = context;
  const theme = indoors(map.theme, look);
  const stamps = new Stamps(random);
  const drawSymbol = (
    type: Exclude<FixtureType, 'wonder'>,
    { w, h }: Fixture,
    pen: Pen,
    stream: Random,
  ): void => {
    const draft = new SymbolDraft(true);
    DRAWINGS[type](new SymbolPen(draft, theme, stream), { w: w * UNITS, h: h * UNITS, look });
    draft.finish(pen, boxAround([0, 0], 999));
  };

  let wonder = boxAround([0, 0], 0);
  const figures = map.fixtures.map((fixture): Figure => {
    const { type, x, y, w, h } = fixture;
    const [atX, atY] = inUnits(middleOf(fixture));
    if (type === 'wonder') {
      // A figure of the cave's own stone would be lost against its floor.
      const materials: Substitutes =
        map.theme.wonder === 'colossus' ? { ...EVERGREEN, stone: 'verdigris' } : EVERGREEN;
      const pen = new Pen();
      drawWonder(pen, map.theme.wonder, theme, random.fork('wonder'));
      const figure = standing(pen, [atX, atY + h * CELL * 0.22], ((w + 1.3) * CELL) / 100, {
        feature: 'landmark',
        materials,
        margin: 5,
      });
      wonder = union([figure.box, boxAround([atX, atY], (w * CELL) / 2)]);
      return figure;
    }
    const id = `${type}${w}x${h}v${VARIED.includes(type) ? Math.floor(((speckle(x, y) + 1) / 2) * VARIANTS) : 0}`;
    const hung = type === 'torch' || type === 'banner';
    const loose = VARIED.includes(type) && !map.rooms ? 1.6 : 0;
    const scale = (CELL / UNITS) * (w === 1 ? look.swell : 1) * (1 + 0.08 * loose * speckle(y, x));
    const at: Point = [
      atX + loose * speckle(x + 1, y),
      hung ? y * CELL + (rise ? 0 : 6) : atY + loose * speckle(x, y + 1),
    ];
    const margin = LYING.includes(type) ? 0 : isSlight(type) ? 1.5 : 2.1;
    const { marks } = stamps.print(
      id,
      { at, scale, feature: 'furniture', materials: EVERGREEN, margin },
      (pen, own) => drawSymbol(type, fixture, pen, own),
    );
    return {
      y: LYING.includes(type) ? -Infinity : hung ? y * CELL : (y + h) * CELL,
      lights: [],
      marks,
    };
  });
  return {
    flat: figures.filter(({ y }) => y === -Infinity).map(({ marks }) => marks),
    upright: figures.filter(({ y }) => y !== -Infinity),
    wonder,
  };
}
