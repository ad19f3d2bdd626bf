import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { between, distance } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';
import type { PropType } from '../../../map/props.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Composer, Composition, Relief, Scenery } from '../../../scene/composer.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { inOrder, type Figure } from '../../../scene/figure.ts';
import { crisp, feature, type Marks } from '../../../scene/marks.ts';
import { inDrifts } from '../../../symbols/props/drifts.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import { capitalise } from '../../../words/english.ts';
import { facesOf } from '../faces.ts';
import { WATER, type WildsMap } from '../map.ts';
import { drawCliffs } from './cliffs.ts';
import type { WildsContext } from './context.ts';
import { drawCrossings } from './crossings.ts';
import { drawFarmland } from './farmland.ts';
import { drawGround } from './ground.ts';
import { drawGatehouses, drawPlaces } from './places.ts';
import { drawRoads } from './roads.ts';
import { shoresOf } from './shores.ts';
import { drawSprings } from './springs.ts';
import { drawTexture } from './texture.ts';
import { drawWater } from './water.ts';
import { drawWaterfalls } from './waterfalls.ts';

/** True of what stands in a pit. */
type Sunken = { sunken?: boolean };

const KEPT_IN_VIEW: readonly PropType[] = ['ship', 'serpent', 'volcano'];
const HIGH: readonly PropType[] = ['peak', 'volcano', 'hill', 'dune'];
const SPARE: readonly PropType[] = ['hill', 'dune', 'spire', 'boulder', 'bush'];
/** The cost of hiding one cell. */
const HIDING = { road: 3, shore: 0.25 };

export const composer: Composer<WildsMap> = {
  setting: ({ theme }) => theme,
  subtitle: ({ theme }) => `${capitalise(theme.biome)} country, in ${theme.season}`,
  scale: { length: 10, unit: 'paces' },
  compose(context) {
    const { map, grid } = context;
    // On the plain, a hill or a boulder shows where no one can walk.
    const props = inDrifts(
      context,
      map.props,
      ({ type, x, y }) => SPARE.includes(type) && map.level[grid.cellAt(x, y)] !== 0,
    );
    return compose({ ...context, map: { ...map, props }, faces: facesOf(grid, map.level) });
  },
  figures: drawPlaces,
  relief: reliefOf,
};

function compose(context: WildsContext): Composition {
  const { map, grid } = context;
  const props = drawProps(context, map.props, map.theme);
  const places = drawPlaces(context);
  const gatehouses = drawGatehouses(context);
  const springs = drawSprings(context);

  const standing = (lettered: readonly Box[]): (Figure & Sunken)[] =>
    map.props.flatMap(({ type, x, y, size }, index) =>
      type === 'floe' &&
      lettered.some((box) => overlaps(box, boxAround(inUnits([x, y]), size * CELL)))
        ? []
        : { ...props.figures[index], sunken: map.level[grid.cellAt(x, y)] < 0 },
    );
  return {
    pictures: places.map(({ box }) => box),
    sights: [
      ...[...gatehouses, ...springs].map(({ box }) => box),
      ...props.figures.flatMap(({ box }, index) =>
        box && KEPT_IN_VIEW.includes(map.props[index].type) ? box : [],
      ),
      ...map.waterfalls.map(({ at: [x, y] }) => boxAround(inUnits([x, y + 2]), 2 * CELL, 3 * CELL)),
      ...map.crossings.map(({ from, to }) => boxAround(inUnits(between(from, to, 0.5)), 2 * CELL)),
    ],
    busy: busyOf(context),
    riverWidth: Math.max(0, ...map.rivers.flatMap(({ widths }) => widths)),
    compass: grid.mask((cell) => map.water[cell] === WATER.sea),
    land: (lettered) =>
      landOf(context, [...standing(lettered), ...springs, ...places, ...gatehouses], props.shadows),
  };
}

/** In steps of a cliff, with the peaks and woods that stand on them. */
function reliefOf({ width, height, level, tiles, props }: WildsMap): Relief {
  const grid = new Grid(width, height);
  const heights = Float32Array.from(
    level,
    (step, cell) => step + (tiles[cell] === TILE.trees ? 0.4 : 0),
  );
  for (const { type, x, y, size } of props)
    if (HIGH.includes(type))
      grid.disc([x, y], size, (cell) => {
        const rise = 0.6 * (size - distance(grid.centre(cell), [x, y]));
        heights[cell] = Math.max(heights[cell], level[cell] + rise);
      });
  return { heights, least: 2 };
}

function busyOf({ map, grid }: WildsContext): Float32Array {
  const busy = new Float32Array(grid.size);
  for (let at = 1; at < grid.size; at++)
    if (!map.water[at] !== !map.water[at - 1] || map.water[at] === WATER.river)
      busy[at] = HIDING.shore;
  for (const point of map.roads.flatMap(({ points }) => points))
    busy[grid.cellAt(...point)] = HIDING.road;
  return busy;
}

/** From the ground up. */
function landOf(context: WildsContext, figures: (Figure & Sunken)[], shadows: Marks): Scenery {
  const shores = shoresOf(context);
  const [below, above] = [true, false].map((wanted) =>
    inOrder(figures.filter(({ sunken = false }) => sunken === wanted)),
  );
  const ground = [
    feature('ground', drawGround(context, shores)),
    feature('texture', drawTexture(context)),
    feature('farmland', drawFarmland(context)),
    feature('water', crisp(drawWater(context, shores))),
    feature('cliff', drawCliffs(context, below.standing)),
    feature('cliff', drawWaterfalls(context)),
    feature('route', [drawRoads(context), drawCrossings(context)]),
    shadows,
  ];
  return { ground, standing: above.standing, lights: [...below.lights, ...above.lights] };
}
