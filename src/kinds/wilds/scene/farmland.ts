import { between, distance, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Random } from '../../../random/random.ts';
import { blurred, cellUnder, inUnits } from '../../../scene/field.ts';
import { band, cover, outline, texture, within, type Marks } from '../../../scene/marks.ts';
import { darker, mixed, type Surface } from '../../../scene/materials.ts';
import { blob, pinprick, polygon, segment, type Path } from '../../../scene/path.ts';
import type { WildsContext } from './context.ts';

/** In cells: a parcel's sides, and how far the patchwork spreads from a field. */
const PARCEL = { length: 3.9, breadth: 2.8, reach: 4.4 };
/** Cells of verge left beside a road or water, and round a herd. */
const VERGE = { road: 1.3, water: 2, herd: 3 };
const FURROWS = 8;

/** A hedged patchwork round the map's fields, which follows the roads, woods and cliffs that bound it. */
export function drawFarmland(context: WildsContext): Marks {
  const { map, grid, sampling, random } = context;
  const fields = map.props.filter(({ type }) => type === 'field').map(({ x, y }): Point => [x, y]);
  if (fields.length === 0) return [];
  const stream = random.fork('farmland');
  const open = openGround(context);
  const parcels = parcelsOf(context, stream).filter(([a, , c]) => {
    const middle = between(a, c, 0.5);
    return open[grid.cellAt(...middle)] && fields.some((at) => distance(at, middle) < PARCEL.reach);
  });

  const crops: Surface[] = [
    'crop',
    mixed('crop', 'straw', 0.8),
    mixed('meadow', 'leaf3', 0.3),
    mixed('earth', 'crop', 0.3),
  ];
  const plots = crops.map((): Path[] => []);
  const furrows: Path[] = [];
  const bushes: Path[] = [];
  parcels.forEach((parcel, index) => {
    const corners = parcel.map(inUnits);
    plots[(index + stream.int(0, 1)) % plots.length].push(polygon(corners));
    const [a, b, c, d] = stream.chance(0.5) ? corners : [...corners.slice(1), corners[0]];
    for (let row = 1; row < FURROWS; row++) {
      const [from, to] = [between(a, d, row / FURROWS), between(b, c, row / FURROWS)];
      furrows.push(segment(between(from, to, 0.1), between(from, to, 0.9)));
    }
    for (let bush = stream.int(0, 4), share = stream.next() / 2; bush > 0; bush--, share += 0.11) {
      const at = between(a, b, share);
      if (open[cellUnder(grid, at)]) bushes.push(pinprick(at));
    }
  });

  const bounds = sampling.outlines(sampling.spread(blurred(grid, open)), 0.6, 9).map(blob);
  const tilled = plots.flat();
  const hedge = darker(mixed('ground', 'leaf', 0.7), 1.2);
  const sown = [
    plots.map((paths, index) => cover(paths, crops[index], 0.8)),
    texture(furrows, darker('earth'), 0.65, 0.4),
  ];
  return [
    within(bounds, [sown, texture(tilled, hedge, 1.4)]),
    within(tilled, texture(bounds, hedge, 1.4)),
    outline(bushes, 5.6),
    band(bushes, 'leaf2', 4.4),
  ];
}

/** 1 where a plough could go. */
function openGround({ map, grid, faces }: WildsContext): Uint8Array {
  const fromWater = distanceTo(grid, (cell) => map.water[cell] > 0);
  const open = grid.mask(
    (cell) =>
      map.walkable[cell] === 1 &&
      map.level[cell] === 0 &&
      !faces[cell] &&
      fromWater[cell] > VERGE.water,
  );
  const spare = (at: Point, radius: number): void =>
    grid.disc(at, radius, (cell) => (open[cell] = 0));
  for (const point of map.roads.flatMap(({ points }) => points)) spare(point, VERGE.road);
  for (const { x, y, span } of map.places) spare([x + 0.5, y], span * 0.5);
  for (const { type, x, y } of map.props) if (type === 'herd') spare([x, y], VERGE.herd);
  return open;
}

/** The whole sheet cut into parcels, in wavering rows that lie aslant. */
function parcelsOf({ grid }: WildsContext, random: Random): Point[][] {
  const [slant, phase] = [random.between(0.12, 0.3) * random.pick([-1, 1]), random.between(0, 6)];
  const corner = (column: number, row: number): Point => {
    const x = column * PARCEL.length + 0.7 * Math.sin(column * 2.3 + phase);
    const y = row * PARCEL.breadth + 0.4 * Math.sin(row * 1.9) + 0.6 * Math.sin(column * 0.7);
    return [x - slant * (y - grid.height / 2), y + 0.7 * slant * (x - grid.width / 2)];
  };
  const spare = Math.ceil((Math.max(grid.width, grid.height) * 0.2) / PARCEL.breadth);
  const parcels: Point[][] = [];
  for (let row = -spare; row < grid.height / PARCEL.breadth + spare; row++) {
    for (let column = -spare; column < grid.width / PARCEL.length + spare; column++) {
      const [a, c] = [corner(column, row), corner(column + 1, row + 1)];
      if (grid.inset(...between(a, c, 0.5)) > 0)
        parcels.push([a, corner(column + 1, row), c, corner(column, row + 1)]);
    }
  }
  return parcels;
}
