import { drawGlows } from '../../../draw/glow.ts';
import { filled } from '../../../draw/markup.ts';
import type { Painter, Painting } from '../../../draw/painter.ts';
import { drawPatina } from '../../../draw/patina.ts';
import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { between, type Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import { capitalise } from '../../../words/english.ts';
import type { FixtureType, TownMap } from '../map.ts';
import { isSpa } from '../themes.ts';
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
import { TownStamps } from './stamps.ts';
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

const KEPT_IN_VIEW: readonly FixtureType[] = ['fountain', 'maypole', 'sailboat'];

export const townPainter: Painter<TownMap> = {
  palette: townPalette,
  subtitle: ({ theme }) =>
    `${isSpa(theme) ? 'Spa town' : capitalise(theme.form.replace('-', ' '))}, in ${theme.season}`,
  scale: () => ({ length: 2, unit: 'paces' }),
  paint,
  tabletop: tabletopOf,
};

function paint(canvas: TownCanvas): Painting {
  const { map, grid } = canvas;
  const sights = drawSights(canvas);
  const hiding = (tile: number): number =>
    tile === TILE.water && map.theme.water === 'spring' ? 1 : (HIDING[tile] ?? 0);
  return {
    pictures: sights.map(({ box }) => box),
    sights: keptInView(map),
    busy: Float32Array.from(map.tiles, hiding),
    compass: grid.mask((cell) => map.tiles[cell] === TILE.deeps),
    svg: (lettered) => drawTown(canvas, sights, lettered),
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

/** From the ground up. */
function drawTown(canvas: TownCanvas, sights: readonly Figure[], lettered: readonly Box[]): string {
  const { map, style } = canvas;
  const stamps = new TownStamps(canvas);
  const props = drawProps(canvas, map.props, map.theme);
  const houses = drawHouses(canvas);
  const built = [houses, drawWalls(canvas, stamps), drawGardenTrees(canvas, stamps)];
  // White letters would be lost on ice or steam.
  const shows = (type: string, at: Point): boolean =>
    (type !== 'floe' && type !== 'steam') ||
    !lettered.some((box) => overlaps(box, boxAround(inUnits(at), 2 * CELL)));
  const figures = [
    ...built.flatMap((part) => part.figures),
    ...map.props.flatMap(({ type, x, y }, index) =>
      shows(type, [x, y]) ? props.figures[index] : [],
    ),
    ...drawFixtures(canvas, stamps).filter((_, index) =>
      shows(map.fixtures[index].type, map.fixtures[index].at),
    ),
    ...sights,
  ].sort((a, b) => a.y - b.y);
  const glows = drawGlows(
    canvas,
    figures.flatMap(({ lights }) => lights),
  );
  const shore = shoreDistances(canvas);
  // In ink, roofs with no dark side take their weight from solid shadows.
  const paleRoofs = map.theme.roofs === 'flat' || map.theme.ground === 'snow';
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
      ? `<path d="${built.map(({ shadows }) => shadows).join('')}" ${style.shadow}/>`
      : filled(houses.shadows, style.fill(paleRoofs ? 'void' : 'ground', 'shade')),
    ...figures.map(({ svg }) => svg),
    drawPatina(canvas, map.theme.ground === 'snow'),
    glows.over,
  ].join('');
}
