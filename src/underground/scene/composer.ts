import { boxAround, grown, overlaps, type Box } from '../../geometry/box.ts';
import { between } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import type { Composer, Composition, Scenery } from '../../scene/composer.ts';
import type { SceneContext } from '../../scene/context.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { inOrder } from '../../scene/figure.ts';
import {
  crisp,
  feature,
  group,
  stroke,
  within,
  type Light,
  type Marks,
} from '../../scene/marks.ts';
import { drawProps } from '../../symbols/props/index.ts';
import { middleOf, SPACE } from '../map.ts';
import {
  undergroundContextOf,
  type Drawable,
  type Look,
  type UndergroundContext,
} from './context.ts';
import { drawDoors } from './crossings.ts';
import { drawDais } from './dais.ts';
import { drawFaces, drawFringe, drawWallShadow } from './faces.ts';
import {
  figuresOf,
  isLamp,
  lampsOf,
  lavaLampsOf,
  SIGHTS,
  swellOf,
  type Figures,
} from './figures.ts';
import { drawFloorCover, drawGrit } from './ground.ts';
import { drawLiquids } from './liquids.ts';
import { floorAndPassages } from './passages.ts';
import { drawInclusions } from './relics/index.ts';
import { barriersOf } from './walls.ts';

/** What a cave and a dungeon each draw in their own way. */
export interface UndergroundKind<Map extends Drawable> {
  lookOf(theme: Map['theme']): Look;
  /** What it is, such as "A crypt". */
  sortOf(theme: Map['theme']): string;
  /** Where it is, if that is not simply in its country. */
  whereOf?(map: Map): string | undefined;
  /** The part of a place that its name must not cover. */
  pictureOf(context: UndergroundContext<Map>, place: Map['places'][number]): Box;
  /** What lies on the floor under any water, and the bridges and rails that lie over it. */
  drawFloor(context: UndergroundContext<Map>): { under: Marks; over: Marks };
}

/** Against its own width: how far the light reaches that picks out a large sight with no lamp. */
const SPOTLIGHT = 2.4;
/** The cost of hiding one cell with a name. A cave's chambers have no edges, so a name is clearest on their floors. */
const HIDING = { rock: 0.03, wall: 1.7, built: 0.1, natural: 0, fixture: 0.6, chasm: 1.4, way: 9 };

export function undergroundComposer<Map extends Drawable>(
  kind: UndergroundKind<Map>,
): Composer<Map> {
  const { lookOf, sortOf } = kind;
  const below = (context: SceneContext<Map>): UndergroundContext<Map> =>
    undergroundContextOf(context, lookOf(context.map.theme));
  return {
    setting: ({ theme }) => ({
      ...theme,
      underground: { rock: lookOf(theme).rock, hue: theme.hue },
    }),
    subtitle: (map) =>
      `${sortOf(map.theme)}${kind.whereOf?.(map) ?? ` in ${map.theme.biome} country`}`,
    scale: { length: 5, unit: 'feet' },
    compose: (context) => compose(below(context), kind),
    figures(context) {
      const { flat, upright } = figuresOf(below(context));
      return [{ y: -1, marks: [flat, drawDoors(context.map)] }, ...upright];
    },
    tabletop: (map) => ({ ...barriersOf(map), lights: [...lampsOf(map), ...lavaLampsOf(map)] }),
  };
}

function compose<Map extends Drawable>(
  context: UndergroundContext<Map>,
  { pictureOf, drawFloor }: UndergroundKind<Map>,
): Composition {
  const { map, space, thickness } = context;
  const figures = figuresOf(context);
  const sanctum = grown(figures.wonder, 3 * CELL);
  const isGrand = (cell: number): boolean =>
    overlaps(sanctum, boxAround(inUnits(context.grid.centre(cell)), 0));
  const hiding = (cell: number): number => {
    if (space[cell] === SPACE.rock) return thickness[cell] < 1.2 ? HIDING.wall : HIDING.rock;
    if (space[cell] === SPACE.outside && map.tiles[cell] === TILE.road) return HIDING.way;
    if (map.tiles[cell] === TILE.chasm) return HIDING.chasm;
    if (map.tiles[cell] === TILE.clutter) return HIDING.fixture;
    return (map.rooms && !isGrand(cell)) || !map.walkable[cell] ? HIDING.built : HIDING.natural;
  };

  return {
    pictures: map.places.map((place) =>
      place.centrepiece ? figures.wonder : pictureOf(context, place),
    ),
    sights: [
      ...map.doors.map(({ from, to }) => boxAround(inUnits(between(from, to, 0.5)), CELL * 0.7)),
      ...map.fixtures
        .filter(({ type }) => type === 'trap' || SIGHTS.includes(type))
        .map((plot) =>
          boxAround(inUnits(middleOf(plot)), plot.w * CELL * 0.42 * swellOf(context, plot)),
        ),
    ],
    ...floorAndPassages(context),
    busy: Float32Array.from(space, (_, cell) => hiding(cell)),
    land: (lettered) => landOf(context, figures, drawFloor(context), lettered),
  };
}

/** From the rock up. */
function landOf(
  context: UndergroundContext,
  figures: Figures,
  floor: { under: Marks; over: Marks },
  lettered: readonly Box[],
): Scenery {
  const { map, grid, look, hollow, space, thickness, rise, zoom } = context;
  const { grain, veined = false, dressed = false } = look;
  const plants = drawProps(context, map.props, map.theme);
  const outside = plants.figures.map((plant) => ({
    ...plant,
    marks: group({ materials: { rock: 'outcrop' } }, plant.marks),
  }));
  const spotlights = map.fixtures
    .filter(({ type, w }) => w > 1 && SIGHTS.includes(type) && !isLamp(type))
    .map((plot): Light => ({
      at: middleOf(plot),
      radius: SPOTLIGHT * plot.w,
      source: 'lamplight',
    }));
  const floors = [
    feature('floor', [drawFloorCover(context), floor.under, drawGrit(context)]),
    drawLiquids(context),
    figures.flat,
    plants.shadows,
    drawWallShadow(context),
  ];
  return {
    ground: [
      crisp({ type: 'field', role: 'rock', thickness, grain, veined, dressed, rise, scale: zoom }),
      drawInclusions(context, lettered),
      feature('wall', crisp([drawFaces(context), drawFringe(context)])),
      within(hollow, floors),
      stroke(hollow, 'crevice', 0.9),
    ],
    standing: [
      feature('route', floor.over),
      drawDais(context),
      drawDoors(map),
      inOrder([...figures.upright, ...outside]).standing,
    ],
    lights: [...lampsOf(map), ...spotlights].map((lamp) => ({
      ...lamp,
      at: inUnits(lamp.at),
      radius: lamp.radius * CELL,
    })),
    enclosure: {
      rock: grid.mask((cell) => space[cell] === SPACE.rock),
      outside: grid.mask((cell) => space[cell] === SPACE.outside),
      tiles: map.tiles,
    },
  };
}
