import { smoothstep, type Point } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import { SPACE } from '../map.ts';
import { blend, lit, rgb, shaded } from '../../styles/shared/colour.ts';
import { blurred, CELL, inUnits } from '../../scene/field.ts';
import { filled, stroked } from '../../draw/markup.ts';
import { paletteOf } from '../../styles/shared/palette/country.ts';
import { curve, polyline, type Path } from '../../scene/path.ts';
import { Raster } from '../../draw/raster.ts';
import { crisp, speck } from './marks.ts';
import type { Scene } from './scene.ts';

/** The wash under everything: mottled floor that darkens toward the walls, and the country outside. */
export function drawWash({ grid, sampling, space, look, map, style, zoom, random }: Scene): string {
  if (!style.coloured)
    return filled(
      `M-20 -20H${grid.width * CELL + 20}V${grid.height * CELL + 20}H-20Z`,
      style.paper,
    );
  const stream = random.fork('wash');
  const country = paletteOf(map.theme);
  const depth = sampling.spread(
    depthIn(
      grid,
      grid.mask((cell) => space[cell] !== SPACE.rock),
    ),
  );
  const outside = sampling.spread(
    blurred(
      grid,
      grid.mask((cell) => space[cell] === SPACE.outside),
    ),
  );
  const inside = sampling.spread(
    blurred(
      grid,
      grid.mask((cell) => space[cell] !== SPACE.outside && space[cell] !== SPACE.rock),
    ),
  );
  const noise = sampling.noise(stream, 6 * zoom, 3);
  const raster = new Raster(sampling, rgb(look.floor));
  raster.wash(rgb(lit(look.floor)), (pixel) => 0.7 * smoothstep(0, 0.8, -noise[pixel]));
  raster.wash(
    rgb(look.patch),
    (pixel) =>
      0.8 * smoothstep(0.1, 0.55, noise[pixel] + 0.5 * smoothstep(2.5, 0.5, depth[pixel]) - 0.15),
  );
  const open = (pixel: number): number =>
    outside[pixel] === 0
      ? 0
      : smoothstep(
          0.35,
          0.65,
          outside[pixel] / (outside[pixel] + inside[pixel]) +
            0.45 * noise[pixel] * Math.min(1, 8 * inside[pixel]),
        );
  raster.wash(rgb(country.ground), open);
  raster.wash(rgb(country.meadow), (pixel) => open(pixel) * smoothstep(-0.2, 0.6, noise[pixel]));
  raster.wash(
    rgb(shaded(look.face, 1.4)),
    (pixel) =>
      (look.hatched ? 0.16 : 0.3) * smoothstep(1.7, 0.3, depth[pixel]) * (1 - 0.5 * open(pixel)),
  );
  return raster.svg();
}

/** Grit and cracks on natural floors; tufts and the track outside. */
export function drawGrit({ grid, space, look, map, style, zoom, random }: Scene): string {
  const stream = random.fork('grit');
  const country = paletteOf(map.theme);
  const [specks, cracks, tufts]: Path[][] = [[], [], []];
  for (const cell of grid.cells((other) => map.space[other] !== SPACE.rock)) {
    const [x, y] = inUnits(grid.centre(cell)).map((value) => value + stream.spread(5));
    const [roll, size, lean] = [
      stream.next() * zoom * zoom,
      stream.between(0.25, 0.65) * zoom,
      stream.spread(2.5),
    ];
    if (space[cell] === SPACE.outside) {
      if (roll < 0.35)
        tufts.push(
          ['sand', 'ash', 'snow'].includes(map.theme.ground)
            ? curve([
                [x - 3, y],
                [x, y - 1.2],
                [x + 3, y],
              ])
            : `M${x - 1.4} ${y - 1.8}L${x - 0.6} ${y}M${x} ${y - 2.4}L${x} ${y}M${x + 1.4} ${y - 1.8}L${x + 0.6} ${y}`,
        );
    } else if (roll < 0.06) {
      const crack: Point[] = [
        [x - 5, y + lean],
        [x - 2, y - 1],
        [x + 1, y + 1],
        [x + 5, y - lean],
      ];
      cracks.push(polyline(crack) + polyline([crack[2], [x + 2, y + 3.4]]));
    } else if (roll < 0.6 && space[cell] === SPACE.natural) specks.push(speck([x, y], size));
  }
  const track = curve(map.approach.map(inUnits));
  if (!style.coloured)
    return (
      filled(specks.join(''), style.ink) +
      stroked(cracks.join('') + tufts.join(''), style.ink, 0.35) +
      crisp(stroked(track, style.ink, 10, 1, '3 2')) +
      stroked(track, style.paper, 9.2)
    );
  return [
    filled(specks.join(''), look.face, 0.5),
    stroked(cracks.join(''), shaded(look.face), 0.4, 0.6),
    stroked(tufts.join(''), shaded(country.ground), 0.5),
    stroked(track, blend(country.road, country.earth, 0.6), 11.5, 0.6) +
      stroked(track, country.road, 9.5),
  ].join('');
}
