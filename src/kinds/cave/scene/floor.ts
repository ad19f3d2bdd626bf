import { smoothed } from '../../../geometry/line.ts';
import { depthIn } from '../../../grid/distance.ts';
import { middleOf, SPACE } from '../../../underground/map.ts';
import { noiseField } from '../../../random/noise.ts';
import { lit, shaded } from '../../../styles/shared/colour.ts';
import { inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { curve, polygon } from '../../../scene/path.ts';
import { SKYLIGHT } from '../../../underground/scene/lighting.ts';
import { edgesOf, relaxed } from '../../../underground/scene/outline.ts';
import type { Scene } from '../../../underground/scene/scene.ts';

/** Low shelves of rock along the walls, and the path worn between the chambers. */
export function drawCaveFloor({ grid, map, space, style, look, zoom, random }: Scene): string {
  const depth = depthIn(
    grid,
    grid.mask((cell) => space[cell] !== SPACE.rock),
  );
  const noise = noiseField(grid, random.fork('shelves'), 7 * zoom);
  const shelves = [2.3, 1.1].map((reach) => {
    const mask = grid.mask(
      (cell) => space[cell] !== SPACE.outside && depth[cell] < (reach + 2.4 * noise[cell]) * zoom,
    );
    return edgesOf(grid, mask)
      .filter((ring) => ring.length > 8)
      .map((ring) => polygon(relaxed(grid, ring, 0.2).map(inUnits)))
      .join('');
  });
  const path = map.lanes
    .map((lane) =>
      curve(
        smoothed(
          lane.filter((_, index) => index % 3 === 0),
          1,
        ).map(inUnits),
      ),
    )
    .join('');
  if (!style.coloured) return stroked(shelves[1], style.ink, 0.35, 1, '9 2 3 2');
  return [
    ...shelves.map(
      (shelf) =>
        filled(shelf, look.patch, 0.24) +
        `<g transform="translate(0 .9)">${stroked(shelf, shaded(look.face), 1.1, 0.22)}</g>` +
        stroked(shelf, lit(look.floor, 1.5), 0.5, 0.5),
    ),
    stroked(path, lit(look.floor, 1.3), 11, 0.2) + stroked(path, lit(look.floor, 1.3), 6.5, 0.3),
  ].join('');
}

/** The beam that falls on each tree from a hole in the roof. */
export function drawSunbeams({ map, style }: Scene): string {
  const rays = map.fixtures
    .filter(({ type }) => type === 'sapling')
    .flatMap((tree) => {
      const [x, y] = inUnits(middleOf(tree));
      return [
        [-15, 15],
        [-11, -4],
        [2, 7],
      ].map(([left, right]) =>
        polygon([
          [x + left, y + 5],
          [x - 26 + left * 0.4, y - 62],
          [x - 26 + right * 0.4, y - 62],
          [x + right, y + 5],
        ]),
      );
    });
  if (!style.coloured || rays.length === 0) return '';
  return (
    `<linearGradient id="beam" x2="0" y2="1"><stop stop-color="${SKYLIGHT}" stop-opacity="0"/><stop offset=".6" stop-color="${SKYLIGHT}" stop-opacity=".42"/><stop offset="1" stop-color="${SKYLIGHT}" stop-opacity=".05"/></linearGradient>` +
    rays.map((ray) => filled(ray, 'url(#beam)')).join('')
  );
}
