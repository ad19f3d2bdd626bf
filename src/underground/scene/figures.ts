import { boxAround, union, type Box } from '../../geometry/box.ts';
import { between, type Point } from '../../geometry/point.ts';
import { Grid } from '../../grid/grid.ts';
import { TILE } from '../../map/tiles.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { standing, type Figure } from '../../scene/figure.ts';
import type { Light, Marks } from '../../scene/marks.ts';
import type { Material, Substitutes } from '../../scene/materials.ts';
import { Pen } from '../../scene/pen.ts';
import { Stamps } from '../../scene/stamps.ts';
import { scaleToSpan } from '../../symbols/landmarks/index.ts';
import type { Country } from '../../themes/traits.ts';
import { isSetPiece, isSlight, middleOf, SPACE, type Fixture, type FixtureType } from '../map.ts';
import type { Drawable, Look, UndergroundContext } from './context.ts';
import { DRAWINGS } from './fixtures/index.ts';
import { UNITS } from './fixtures/kit.ts';
import { PlanPen } from './fixtures/plan-pen.ts';
import { speckle } from './outline.ts';
import { drawSetPiece } from './set-pieces/index.ts';
import { SET_PIECE_SIDE } from './set-pieces/parts.ts';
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
/** Fixtures that keep their backs to a wall. */
const BACKED: readonly FixtureType[] = ['chest', 'shelves', 'arms', 'lectern', 'bed'];
/** What a room is known by, or what the quest needs. They are drawn large, and no name covers them. */
export const SIGHTS: readonly FixtureType[] = [
  'key',
  'lever',
  'champion',
  'guard',
  'spider',
  'bats',
  'spring',
  'fountain',
  'stele',
  'lectern',
  'tent',
  'nest',
  'ribs',
  'totem',
  'sapling',
  'chest',
  'hoard',
  'statue',
  'cart',
  'bell',
  'cauldron',
  'rimstone',
];
/** The most that one outgrows its plot, if that is one cell or more, and the cells by which it may overhang what is next to it. */
const SWELL = { small: 1.6, large: 1.45, overhang: 0.14 };
/** How many shapes each fixture has on one map. */
const VARIANTS = 7;
/** What grows down here knows no seasons. */
const EVERGREEN: Substitutes = { leaf: 'moss', leaf2: 'moss2', leaf3: 'moss3' };

export function isLamp(type: FixtureType): boolean {
  return type in RANGES;
}

/** The lights among some fixtures, in cells. The centrepiece is the greatest. */
export function lampsOf({ theme, doors, fixtures }: Drawable): Light[] {
  const gates = doors
    .filter(({ type }) => type === 'gate')
    .map(({ from, to }): Light => ({
      at: between(from, to, 0.5),
      radius: 2.6,
      source: 'lamplight',
    }));
  const lamps = fixtures.flatMap((fixture): Light[] => {
    const { type, y, w, h } = fixture;
    const middle = middleOf(fixture);
    const at: Point = type === 'torch' ? [middle[0], y + 0.05] : middle;
    if (type === 'wonder')
      return [
        {
          at,
          radius: w * 1.5,
          source: MAGICAL.includes(fixture.shows ?? theme.wonder) ? 'magic' : 'lamplight',
        },
      ];
    const [range, source] = RANGES[type] ?? [];
    return range && source ? [{ at, radius: range * Math.sqrt(Math.min(w, h)), source }] : [];
  });
  return [...lamps, ...gates];
}

/** One light for each few cells of lava, for a virtual table. */
export function lavaLampsOf({ tiles, width, height }: Drawable): Light[] {
  const grid = new Grid(width, height);
  return grid
    .cells((cell) => tiles[cell] === TILE.lava)
    .map((cell): Light => ({ at: grid.centre(cell), radius: 4, source: 'lava' }))
    .filter(({ at }) => at.every((part) => Math.floor(part) % 3 === 0));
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

/** Quarter turns clockwise from facing south. Only a square plot can face east or west. */
function facingOf({ grid, space }: UndergroundContext, fixture: Fixture): number {
  const { type, w, h } = fixture;
  if (!BACKED.includes(type)) return 0;
  const [x, y] = middleOf(fixture);
  const [across, down] = [w / 2 + 0.5, h / 2 + 0.5];
  const behind = [
    grid.cellAt(x, y - down),
    grid.cellAt(x + across, y),
    grid.cellAt(x, y + down),
    grid.cellAt(x - across, y),
  ];
  return Math.max(
    0,
    behind.findIndex((cell, turn) => space[cell] === SPACE.rock && (w === h || turn % 2 === 0)),
  );
}

/** How much larger than its plot a sight is drawn: as large as the free floor round it allows. */
export function swellOf(
  { map, grid, look }: UndergroundContext,
  { x, y, w, h, type }: Fixture,
): number {
  const isFree = (cell: number): boolean => map.walkable[cell] === 1;
  const freeSides = [
    grid.every(x - 1, y, x - 1, y + h - 1, isFree),
    grid.every(x + w, y, x + w, y + h - 1, isFree),
    grid.every(x, y - 1, x + w - 1, y - 1, isFree),
    grid.every(x, y + h, x + w - 1, y + h, isFree),
  ].filter(Boolean).length;
  const most = w > 1 ? SWELL.large : isSlight(type) ? SWELL.large : SWELL.small;
  const least = Math.max(1 + (2 * SWELL.overhang) / w, w === 1 ? look.swell : 1);
  return freeSides >= (map.rooms ? 4 : 3) ? Math.max(least, most) : least;
}

export function figuresOf(context: UndergroundContext): Figures {
  const { map, look, rise, random } = context;
  const theme = indoors(map.theme, look);
  const stamps = new Stamps(random);

  let wonder = boxAround([0, 0], 0);
  const figures = map.fixtures.map((fixture): Figure => {
    const { type, x, y, w, h } = fixture;
    const [atX, atY] = inUnits(middleOf(fixture));
    if (type === 'wonder') {
      const shown = fixture.shows ?? map.theme.wonder;
      const lies = isSetPiece(shown);
      // A figure of the cave's own stone would be lost against its floor.
      const materials: Substitutes =
        shown === 'colossus' ? { ...EVERGREEN, stone: 'verdigris' } : EVERGREEN;
      const pen = new Pen();
      if (lies) drawSetPiece(pen, shown, random.fork('wonder'));
      else drawWonder(pen, shown, theme, random.fork('wonder'));
      const subject = {
        feature: 'landmark',
        name: shown,
        materials,
        margin: 5,
        chief: true,
      } as const;
      const figure = lies
        ? standing(pen, [atX, atY], (w * CELL) / SET_PIECE_SIDE, subject)
        : standing(pen, [atX, atY + h * CELL * 0.22], scaleToSpan(w + 1.3), subject);
      wonder = union([figure.box, boxAround([atX, atY], (w * CELL) / 2)]);
      return figure;
    }
    const facing = facingOf(context, fixture);
    const id = `${type}${w}x${h}f${facing}v${Math.floor(((speckle(x, y) + 1) / 2) * VARIANTS)}`;
    const hung = type === 'torch' || type === 'banner';
    const loose = map.rooms ? 0 : 1.2;
    const chief = SIGHTS.includes(type) || (type === 'mushroom' && w > 1);
    const swell = chief ? swellOf(context, fixture) : w === 1 ? look.swell : 1;
    const scale = (CELL / UNITS) * swell * (1 + 0.1 * loose * speckle(y, x));
    const at: Point = [
      atX + loose * speckle(x + 1, y),
      hung ? y * CELL : atY + loose * speckle(x, y + 1),
    ];
    const margin = LYING.includes(type) ? 0 : isSlight(type) ? 1.2 : 1.6;
    const placing = {
      at,
      scale,
      feature: 'furniture',
      materials: EVERGREEN,
      margin,
      chief,
    } as const;
    const footprint = { w: w * UNITS, h: h * UNITS, look, faced: rise > 0 };
    const { marks } = stamps.print(id, placing, (pen, own) =>
      DRAWINGS[type](PlanPen.on(pen, own).turned((facing * Math.PI) / 2), footprint),
    );
    return { y: LYING.includes(type) ? -Infinity : (hung ? y : y + h) * CELL, marks };
  });
  return {
    flat: figures.filter(({ y }) => y === -Infinity).map(({ marks }) => marks),
    upright: figures.filter(({ y }) => y !== -Infinity),
    wonder,
  };
}
