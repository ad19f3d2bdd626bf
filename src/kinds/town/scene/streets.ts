import { encloses, piecesOf } from '../../../geometry/convex.ts';
import type { Point } from '../../../geometry/point.ts';
import { offset } from '../../../geometry/line.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Street } from '../map.ts';
import { blend, lit, shaded } from '../../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { pair, round, type Path } from '../../../scene/path.ts';
import { areaPath, linePath, type TownCanvas } from './canvas.ts';
import { pavingOf } from './ground.ts';

/** Streets and the market square: one surface, with one edge round it all. */
export function drawStreets(canvas: TownCanvas): string {
  const { map, style } = canvas;
  const widths = [...new Set(map.streets.map(({ width }) => width))];
  const pathOf = (streets: Street[]): Path =>
    streets.map(({ points }) => linePath(points)).join('');
  const all = (colour: string, extra: number, opacity?: number): string =>
    widths
      .map((width) =>
        stroked(
          pathOf(map.streets.filter((street) => street.width === width)),
          colour,
          round(width * CELL + extra),
          opacity,
        ),
      )
      .join('');
  const paving = pavingOf(canvas);
  const squares = map.wards.filter(
    ({ use }) => use === 'market' && map.theme.form !== 'farming-village',
  );
  const surface = style.seen(paving);
  const edge = style.coloured
    ? style.seen(shaded(blend(paving, style.palette.earth, 0.5), 0.9))
    : style.ink;
  const roads = map.streets.filter(({ rank }) => rank === 'road');
  const ruts = roads.flatMap(({ points }) =>
    [-0.5, 0.5].map((aside) => linePath(offset(points, () => aside))),
  );
  return [
    all(edge, style.coloured ? -0.6 : -0.4),
    all(surface, -2.2),
    style.coloured
      ? stroked(
          countryRoads(canvas),
          style.seen(blend(paving, blend(style.palette.road, style.palette.earth, 0.3), 0.7)),
          23.8,
          0.75,
        )
      : '',
    filled(squares.map(({ outline }) => areaPath(outline)).join(''), surface),
    style.coloured ? stroked(pathOf(roads), style.seen(lit(paving, 1.2)), 13, 0.45) : '',
    stroked(
      ruts.join(''),
      edge,
      0.5,
      style.coloured ? 0.5 : 1,
      style.coloured ? '22 9 9 14' : '7 19 3 26',
    ),
    stroked(cobblesOf(canvas), edge, 0.45, style.coloured ? 0.6 : 1),
  ].join('');
}

/** The stretches of road beyond the town, where the paving gives out. */
function countryRoads({ map }: TownCanvas): Path {
  const town = map.wards.filter(({ urban }) => urban);
  const isRural = (point: Point): boolean => !town.some(({ outline }) => encloses(outline, point));
  return map.streets
    .filter(({ rank }) => rank === 'road')
    .flatMap(({ points }) => piecesOf(points).filter((piece) => piece.every(isRural)))
    .map(linePath)
    .join('');
}

/** A few setts picked out, where there are houses near enough to pay for paving. */
function cobblesOf({ map, style, grid, random }: TownCanvas): Path {
  if (map.theme.form === 'farming-village') return '';
  const stream = random.fork('cobbles');
  const isBuiltUp = (cell: number): boolean => {
    const [x, y] = grid.centre(cell);
    return !grid.every(x - 2, y - 2, x + 2, y + 2, (near) => map.tiles[near] !== TILE.building);
  };
  return grid
    .cells(
      (cell) =>
        (map.tiles[cell] === TILE.floor && stream.chance(style.coloured ? 1 : 0.4)) ||
        (map.tiles[cell] === TILE.road &&
          stream.chance(style.coloured ? 0.3 : 0.08) &&
          isBuiltUp(cell)),
    )
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      return `M${pair([x - 3 + stream.spread(2), y + stream.spread(3)])}q1.4 -1.6 2.8 0q1.4 -1.6 2.8 0${stream.chance(0.5) ? 'm-4.2 2.2q1.4 -1.6 2.8 0' : ''}`;
    })
    .join('');
}

/** The dressed stone that holds each quay against the water. */
export function drawQuaysides({ map, style }: TownCanvas): string {
  const quays = map.streets.filter(({ rank }) => rank === 'quay');
  const kerbs = quays.map(({ points, width }) => offset(points, () => -width / 2));
  const path = kerbs.map(linePath).join('');
  const faces = kerbs.map((kerb) => linePath(kerb.map(([x, y]) => [x, y + 0.3]))).join('');
  return (
    stroked(path + faces, style.ink, 4.6) +
    stroked(faces, style.coloured ? style.fill('stone', 'shade') : style.ink, 3) +
    stroked(path, style.fill('stone', 'light'), 3.2) +
    `<g stroke-linecap="butt">${stroked(path, style.ink, 3.2, 1, '0.4 6')}</g>`
  );
}
