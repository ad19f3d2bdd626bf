import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { meanOf } from '../../../geometry/convex.ts';
import { between, type Point } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';
import type { Prop } from '../../../map/props.ts';
import { spotOfPlace } from '../../../map/spots.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Composer, Composition, Relief, Scenery } from '../../../scene/composer.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { inOrder, type Figure } from '../../../scene/figure.ts';
import { coverField, feature, field, recess, shadow, variation } from '../../../scene/marks.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import { capitalise } from '../../../words/english.ts';
import type { FixtureType, TownMap } from '../map.ts';
import { isSpa } from '../themes.ts';
import type { TownContext } from './context.ts';
import { drawCrags } from './crags.ts';
import { drawDecks } from './decks.ts';
import { drawPlots } from './fields.ts';
import { drawFixtures } from './fixtures.ts';
import { drawGardenTrees } from './gardens.ts';
import { coverOf, drawTufts, drawWardFloors, lamplightOf } from './ground.ts';
import { drawHouses } from './houses.ts';
import { drawSights } from './sights/index.ts';
import { TownStamps } from './stamps.ts';
import { drawQuaysides, drawStreets } from './streets.ts';
import { tabletopOf } from './tabletop.ts';
import { drawWalls } from './walls.ts';
import { drawWater, shoreDistances } from './water.ts';

/** The cost of hiding one cell of each tile. */
const HIDING: Partial<Record<number, number>> = {
  [TILE.building]: 0.35,
  [TILE.road]: 1.3,
  [TILE.floor]: 0.35,
  [TILE.wall]: 1.6,
  [TILE.bridge]: 1.5,
  [TILE.clutter]: 0.2,
  [TILE.water]: 0.12,
};

const KEPT_IN_VIEW: readonly FixtureType[] = ['fountain', 'maypole', 'sailboat'];

export const composer: Composer<TownMap> = {
  setting: ({ theme }) => ({
    ...theme,
    buildings: {
      roofs: theme.roofs,
      paved: theme.form !== 'farming-village',
      watered: theme.form === 'oasis',
    },
  }),
  subtitle: ({ theme }) =>
    `${isSpa(theme) ? 'Spa town' : capitalise(theme.form.replace('-', ' '))}, in ${theme.season}`,
  scale: { length: 2, unit: 'paces' },
  hasDeeps: true,
  compose,
  figures: drawSights,
  relief: reliefOf,
  tabletop: tabletopOf,
};

function compose(context: TownContext): Composition {
  const { map, grid } = context;
  const sights = drawSights(context);
  const hiding = (tile: number): number =>
    tile === TILE.water && map.theme.water === 'spring' ? 1 : (HIDING[tile] ?? 0);
  return {
    pictures: sights.map(({ box }) => box),
    sights: keptInView(map),
    busy: Float32Array.from(map.tiles, hiding),
    compass: grid.mask((cell) => map.tiles[cell] === TILE.deeps),
    land: (lettered) => landOf(context, sights, lettered),
  };
}

function keptInView({ props, fixtures, gateways }: TownMap): Box[] {
  const standing = ([x, y]: Point, half: number): Box =>
    boxAround(inUnits([x, y - 0.7 * half]), half * CELL, 1.15 * half * CELL);
  return [
    ...props
      .filter(({ type }) => type === 'ship')
      .map(({ x, y, size }) => standing([x, y], 1.1 * size)),
    ...fixtures
      .filter(({ type }) => KEPT_IN_VIEW.includes(type))
      .map(({ at }) => standing(at, 1.3)),
    ...gateways.map(({ from, to }) => standing(between(from, to, 0.5), 2)),
  ];
}

/** Beside houses, a peak of a few cells is a crag. */
function toScale(prop: Prop): Prop {
  return prop.type === 'peak' || prop.type === 'volcano'
    ? { ...prop, type: 'spire', size: 0.8 * prop.size }
    : prop;
}

/** From the ground up. */
function landOf(
  context: TownContext,
  sights: readonly Figure[],
  lettered: readonly Box[],
): Scenery {
  const { map } = context;
  const stamps = new TownStamps(context);
  const props = drawProps(context, map.props.map(toScale), map.theme);
  const houses = drawHouses(context);
  const built = [houses, drawWalls(context, stamps), drawGardenTrees(context, stamps)];
  // A name would be lost on ice or steam.
  const shows = (type: string, at: Point): boolean =>
    (type !== 'floe' && type !== 'steam') ||
    !lettered.some((box) => overlaps(box, boxAround(inUnits(at), 2 * CELL)));
  const figures = [
    ...built.flatMap((part) => part.figures),
    ...map.props.flatMap(({ type, x, y }, index) =>
      shows(type, [x, y]) ? props.figures[index] : [],
    ),
    ...drawFixtures(context, stamps).filter((_, index) =>
      shows(map.fixtures[index].type, map.fixtures[index].at),
    ),
    ...sights,
  ];
  const shore = shoreDistances(context);
  // Roofs with no dark side take their weight from the shade at their foot.
  const paleRoofs = map.theme.roofs === 'flat' || map.theme.ground === 'snow';
  const ground = [
    feature('ground', [
      coverField(() => coverOf(context, shore)),
      variation(() => drawWardFloors(context)),
    ]),
    feature('texture', drawTufts(context)),
    feature('farmland', drawPlots(context)),
    feature('route', drawStreets(context)),
    feature('water', drawWater(context, shore)),
    feature('wall', drawQuaysides(context)),
    feature('cliff', drawCrags(context)),
    feature('route', drawDecks(context)),
    field('lamplight', context.coarse, () => lamplightOf(context)),
    variation(() => props.shadows),
    shadow(built.map(({ shadows }) => shadows)),
    recess(houses.recesses, paleRoofs ? 'void' : 'gloom', 0.07),
  ];
  return { ground, ...inOrder(figures) };
}

/** In cells: the houses to their eaves, the walls and trees, and the towers and sights above all. */
function reliefOf({ width, height, tiles, buildings, towers, places }: TownMap): Relief {
  const grid = new Grid(width, height);
  const heights = Float32Array.from(tiles, (tile) =>
    tile === TILE.wall ? 1.4 : tile === TILE.trees ? 0.8 : 0,
  );
  for (const house of buildings)
    grid.disc(meanOf(house.corners), 1.3, (cell) => (heights[cell] = house.height));
  for (const { at } of towers) heights[grid.cellAt(...at)] = 2.4;
  for (const place of places)
    heights[grid.cellAt(...spotOfPlace(place))] = place.centrepiece ? 4 : 2.8;
  return { heights, least: 3, built: true };
}
