import { between, type Point } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import type { TownMap } from '../../map/town.ts';

import { capitalise } from '../../words/english.ts';
import { boxAround, overlaps } from '../box.ts';
import { CELL, inUnits } from '../field.ts';
import { drawGlows } from '../glow.ts';
import { filled } from '../markup.ts';
import type { Painter, Painting } from '../painter.ts';
import { drawPatina } from '../patina.ts';
import type { Box } from '../pen.ts';
import { drawProps } from '../props/index.ts';
import type { TownCanvas } from './canvas.ts';
import { drawCrags } from './crags.ts';
import { drawDecks } from './decks.ts';
import { drawPlots } from './fields.ts';
import { drawFixtures } from './fixtures.ts';
import { drawGardenTrees } from './gardens.ts';
import { drawGround, drawTufts, drawWardFloors } from './ground.ts';
import { drawHouses } from './houses.ts';
import { drawLamplight } from './lamplight.ts';
import { townPalette } from './palette.ts';
import { drawSights } from './sights/index.ts';
import { Stamps } from './stamps.ts';
import { drawQuaysides, drawStreets } from './streets.ts';
import { tabletopOf } from './tabletop.ts';
import { drawWalls } from './walls.ts';
import { drawWater, shoreDistances } from './water.ts';

/** The cost of hiding one cell of each tile. */
const HIDING: Partial<Record<number, number>> = {
  [TILE.building]: 0.3,
  [TILE.road]: 0.2,
  [TILE.floor]: 0.35,
  [TILE.wall]: 0.6,
  [TILE.bridge]: 1.5,
  [TILE.clutter]: 0.2,
  [TILE.water]: 0.12,
};

export const townPainter: Painter<TownMap> = {
  palette: townPalette,
  subtitle: ({ theme }) => `${capitalise(theme.form.replace('-', ' '))}, in ${theme.season}`,
  scale: () => ({ length: 2, unit: 'paces' }),
  paint,
  tabletop: tabletopOf,
};

function paint(canvas: TownCanvas): Painting {
  const { map, style, grid } = canvas;
  const sights = drawSights(canvas);
  const props = drawProps(canvas, map.props, map.theme);
  const svg = (lettered: readonly Box[]): string => {
    const isUnderAName = (at: Point): boolean =>
      lettered.some((box) => overlaps(box, boxAround(inUnits(at), 2 * CELL)));
    const stamps = new Stamps(canvas);
    const [houses, walls] = [drawHouses(canvas), drawWalls(canvas, stamps)];
    const gardens = drawGardenTrees(canvas, stamps);
    const figures = [
      ...[houses, walls, gardens].flatMap((part) => part.figures),
      ...props.figures.filter((_, index) => {
        const { type, x, y } = map.props[index];
        return type !== 'floe' || !isUnderAName([x, y]);
      }),
      ...drawFixtures(canvas, stamps).filter((_, index) => {
        const { type, at } = map.fixtures[index];
        return type !== 'steam' || !isUnderAName(at);
      }),
      ...sights,
    ].sort((a, b) => a.y - b.y);
    const glows = drawGlows(
      canvas,
      figures.flatMap(({ lights }) => lights),
    );
    const shore = shoreDistances(canvas);
    const shadows = houses.shadows + walls.shadows + gardens.shadows;
    return [
      props.defs + stamps.defs(),
      drawGround(canvas, canvas.sampling.spread(shore)),
      drawWardFloors(canvas),
      drawTufts(canvas),
      drawPlots(canvas),
      drawStreets(canvas),
      drawWater(canvas, shore),
      drawQuaysides(canvas),
      drawCrags(canvas),
      drawDecks(canvas),
      drawLamplight(canvas),
      glows.under,
      props.shadows,
      style.coloured
        ? `<path d="${shadows}" ${style.shadow}/>`
        : filled(houses.shadows, style.fill('ground', 'shade')),
      ...figures.map((figure) => figure.svg),
      drawPatina(canvas, map.theme.ground === 'snow'),
      glows.over,
    ].join('');
  };
  return {
    pictures: sights.map(({ box }) => box),
    sights: [
      ...props.figures.flatMap(({ box }, index) =>
        box && map.props[index].type === 'ship' ? box : [],
      ),
      ...map.fixtures.flatMap(({ type, at }) =>
        ['fountain', 'maypole', 'sailboat'].includes(type)
          ? boxAround(inUnits([at[0], at[1] - 1]), CELL, 1.6 * CELL)
          : [],
      ),
      ...map.gateways.map(({ from, to }) => boxAround(inUnits(between(from, to, 0.5)), 2 * CELL)),
    ],
    busy: Float32Array.from(map.tiles, (tile) =>
      tile === TILE.water && map.theme.water === 'spring' ? 1 : (HIDING[tile] ?? 0),
    ),
    compass: grid.mask((cell) => map.tiles[cell] === TILE.deeps),
    svg,
  };
}
