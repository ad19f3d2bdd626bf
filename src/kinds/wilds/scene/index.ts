import { drawGlows } from '../../../draw/glow.ts';
import type { Painter, Painting } from '../../../draw/painter.ts';
import { drawPatina } from '../../../draw/patina.ts';
import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { between } from '../../../geometry/point.ts';
import type { PropType } from '../../../map/props.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { paletteOf } from '../../../styles/shared/palette/country.ts';
import { drawProps } from '../../../symbols/props/index.ts';
import { capitalise } from '../../../words/english.ts';
import { facesOf } from '../faces.ts';
import { WATER, type WildsMap } from '../map.ts';
import type { WildsCanvas } from './canvas.ts';
import { drawCliffs } from './cliffs.ts';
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

const KEPT_IN_VIEW: readonly PropType[] = ['ship', 'serpent', 'volcano'];
/** The cost of hiding one cell. */
const HIDING = { road: 1.3, shore: 0.25 };

export const wildsPainter: Painter<WildsMap> = {
  palette: paletteOf,
  subtitle: ({ theme }) => `${capitalise(theme.biome)} country, in ${theme.season}`,
  scale: () => ({ length: 10, unit: 'paces' }),
  paint: (canvas) => paint({ ...canvas, faces: facesOf(canvas.grid, canvas.map.level) }),
};

function paint(canvas: WildsCanvas): Painting {
  const { map, grid } = canvas;
  const props = drawProps(canvas, map.props, map.theme);
  const places = drawPlaces(canvas);
  const gatehouses = drawGatehouses(canvas);
  const springs = drawSprings(canvas);

  const standing = (lettered: readonly Box[]): Figure[] =>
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
    busy: busyOf(canvas),
    riverWidth: Math.max(0, ...map.rivers.flatMap(({ widths }) => widths)),
    compass: grid.mask((cell) => map.water[cell] === WATER.sea),
    svg: (lettered) =>
      props.defs +
      drawLand(
        canvas,
        [...standing(lettered), ...springs, ...places, ...gatehouses],
        props.shadows,
      ),
  };
}

function busyOf({ map, grid }: WildsCanvas): Float32Array {
  const busy = new Float32Array(grid.size);
  for (let at = 1; at < grid.size; at++)
    if (!map.water[at] !== !map.water[at - 1] || map.water[at] === WATER.river)
      busy[at] = HIDING.shore;
  for (const point of map.roads.flatMap(({ points }) => points))
    busy[grid.cellAt(...point)] = HIDING.road;
  return busy;
}

/** From the ground up. */
function drawLand(canvas: WildsCanvas, figures: Figure[], shadows: string): string {
  const shores = shoresOf(canvas);
  figures.sort((a, b) => (a.y === b.y ? 0 : a.y - b.y));
  const drawn = (some: Figure[]): string => some.map(({ svg }) => svg).join('');
  const glows = drawGlows(
    canvas,
    figures.flatMap(({ lights }) => lights),
  );
  return [
    drawGround(canvas, shores),
    drawTexture(canvas),
    drawFarmland(canvas),
    drawWater(canvas, shores),
    drawCliffs(canvas, drawn(figures.filter(({ sunken }) => sunken))),
    drawWaterfalls(canvas),
    drawRoads(canvas),
    drawCrossings(canvas),
    shadows,
    glows.under,
    drawn(figures.filter(({ sunken }) => !sunken)),
    drawPatina(canvas, canvas.map.theme.ground === 'snow'),
    glows.over,
  ].join('');
}
