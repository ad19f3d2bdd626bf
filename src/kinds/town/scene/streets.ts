import { encloses, piecesOf } from '../../../geometry/convex.ts';
import { offset } from '../../../geometry/line.ts';
import type { Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import {
  band,
  cover,
  crisp,
  outline,
  streak,
  stroke,
  variation,
  type Marks,
} from '../../../scene/marks.ts';
import { darker, lighter, mixed, type Surface } from '../../../scene/materials.ts';
import type { Path } from '../../../scene/path.ts';
import { bows } from '../../../symbols/ground-marks.ts';
import type { Street } from '../map.ts';
import { areaPath, linePath, type TownContext } from './context.ts';

/** Streets and the market square: one surface, with one edge round it all. */
export function drawStreets(context: TownContext): Marks {
  const { map } = context;
  const widths = [...new Set(map.streets.map(({ width }) => width))];
  const pathOf = (streets: Street[]): Path => streets.map(({ points }) => linePath(points));
  const all = (draw: typeof band, surface: Surface, extra: number): Marks =>
    widths.map((width) =>
      draw(
        pathOf(map.streets.filter((street) => street.width === width)),
        surface,
        width * CELL + extra,
      ),
    );

  const squares = map.wards
    .filter(({ use }) => use === 'market' && map.theme.form !== 'farming-village')
    .map(({ outline }) => areaPath(outline));
  const kerb = darker(mixed('paving', 'earth', 0.5), 0.9);
  const roads = map.streets.filter(({ rank }) => rank === 'road');
  const ruts = roads.flatMap(({ points }) =>
    [-0.5, 0.5].map((aside) => linePath(offset(points, () => aside))),
  );
  return [
    // Flat ends leave a dead end open, where round ones would loop the kerb about it.
    crisp(all(stroke, kerb, -0.5)),
    all(band, 'paving', -2.2),
    variation(() =>
      streak(countryRoads(context), mixed('paving', mixed('road', 'earth', 0.3), 0.45), 23.8, 0.75),
    ),
    cover(squares, 'paving'),
    streak(pathOf(roads), lighter('paving', 1.2), 13, 0.45),
    crisp([
      stroke(ruts, kerb, 0.5, 0.55, [14, 14, 6, 20]),
      stroke(cobblesOf(context), kerb, 0.45, 0.6),
    ]),
  ];
}

/** The stretches of road beyond the town, where the paving gives out. */
function countryRoads({ map }: TownContext): Path {
  const town = map.wards.filter(({ urban }) => urban);
  const isRural = (point: Point): boolean => !town.some(({ outline }) => encloses(outline, point));
  return map.streets
    .filter(({ rank }) => rank === 'road')
    .flatMap(({ points }) => piecesOf(points).filter((piece) => piece.every(isRural)))
    .map(linePath);
}

/** A few setts picked out, where there are houses near enough to pay for paving. */
function cobblesOf({ map, view, grid, random }: TownContext): Path {
  if (map.theme.form === 'farming-village') return [];
  const stream = random.fork('cobbles');
  const isBuiltUp = (cell: number): boolean => {
    const [x, y] = grid.centre(cell);
    return !grid.every(x - 2, y - 2, x + 2, y + 2, (near) => map.tiles[near] !== TILE.building);
  };
  return grid
    .cells(
      (cell) =>
        (map.tiles[cell] === TILE.floor && stream.chance(view.detail ** 1.5)) ||
        (map.tiles[cell] === TILE.road &&
          stream.chance(0.3 * view.detail ** 2.2) &&
          isBuiltUp(cell)),
    )
    .map((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      const [left, top] = [x - 3 + stream.spread(2), y + stream.spread(3)];
      const below = stream.chance(0.5) ? bows([left + 1.4, top + 2.2], 1, 2.8, -1.6) : [];
      return [bows([left, top], 2, 2.8, -1.6), below];
    });
}

/** The dressed stone that holds each quay against the water. */
export function drawQuaysides({ map }: TownContext): Marks {
  const quays = map.streets.filter(({ rank }) => rank === 'quay');
  const kerbs = quays.map(({ points, width }) => offset(points, () => -width / 2));
  const path = kerbs.map(linePath);
  const faces = kerbs.map((kerb) => linePath(kerb.map(([x, y]) => [x, y + 0.3])));
  return [
    outline([path, faces], 4.6),
    stroke(faces, darker('stone'), 3),
    band(path, lighter('stone'), 3.2),
    crisp(outline(path, 3.2, 1, [0.4, 6])),
  ];
}
