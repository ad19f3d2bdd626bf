import { smoothstep, type Point } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import { filled, stroked, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Scenery } from '../../scene/composer.ts';
import { blurred, CELL } from '../../scene/field.ts';
import type { Rock } from '../../scene/marks.ts';
import { blob, type Path } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import { graded, type Print } from './blocks.ts';
import { chip, ridge } from './knife.ts';

/** Pixels into the rock, of each row of cuts that follows the walls. */
const ROWS = [13, 20, 28, 38];
const LEDGE = '#c3a6c4';

/** The key block left standing, with one colour wiped in from the walls, and the marks of the gouge. */
export function drawRock(print: Print, { thickness, grain, dressed }: Rock): Drawing {
  const { broad, grid, inks, unit, width, height, random } = print;
  const stream = random.fork('gouges');
  const depth = broad
    .spread(dressed ? thickness : blurred(grid, thickness))
    .map((cells) => ((cells - 0.5) * CELL) / unit);
  const depthAt = ([x, y]: Point): number => broad.valueAt(depth, [x / CELL, y / CELL]);
  const [hand, drift] = [gradientNoise(stream, 22 * unit), gradientNoise(stream, 210 * unit)];

  const rows = ROWS.map((pixels, rank) =>
    broad.outlines(depth, pixels, 5 * unit).map((ring) =>
      ridge(ring, (index) => {
        const [x, y] = ring[index];
        const press = hand(x + 70 * rank * unit, y) + 0.6 * drift(x, y);
        return unit * Math.min(3.2 - 0.5 * rank, 3.4 * press + 1.1 - 0.75 * rank);
      }),
    ),
  );

  const tilt = stream.spread(0.5);
  const angleAt: Record<Rock['grain'], (swell: number) => number> = {
    strata: (swell) => tilt + 0.45 * swell,
    cobbles: (swell) => tilt + 2.4 * swell,
    facets: (swell) => tilt + (Math.round(swell * 3) * Math.PI) / 3,
    columns: (swell) => Math.PI / 2 + 0.15 * swell,
  };
  const [bright, dim]: Path[][] = [[], []];
  for (let y = 0; y < height; y += 13 * unit)
    for (let x = 0; x < width; x += 19 * unit) {
      const at: Point = [x + stream.spread(6 * unit), y + stream.spread(5 * unit)];
      const press = drift(at[1] * 1.7 + 500 * unit, at[0]) + stream.spread(0.25);
      if (press < -0.1 || depthAt(at) < 36 - 14 * press) continue;
      const [angle, half] = [
        angleAt[grain](drift(...at)),
        stream.between(9, 16 + 16 * press) * unit,
      ];
      const along: Point = [Math.cos(angle) * half, Math.sin(angle) * half];
      const bend = grain === 'cobbles' ? 4 * unit : stream.spread(unit);
      const mark = chip(at, along, unit * (2.2 + 3.4 * press), bend);
      (press > 0.3 && stream.chance(0.55) ? bright : dim).push(mark);
    }
  const { key, glow, paper } = inks;
  return [
    graded(broad, [key, blend(key, glow.deep, 0.65)], (at) =>
      smoothstep(Math.min(34, 20 / unit), 0, depth[at]),
    ),
    filled(dim, blend(glow.deep, glow.full, 0.45)),
    filled([bright, rows.slice(1)], blend(glow.thin, glow.full, 0.25)),
    filled(rows[0], blend(paper, glow.thin, 0.6)),
  ];
}

/** Paper, with grey wiped out from the walls and yellow round each lamp; and the country outside. */
export function drawFloor(
  { broad, grid, inks, unit }: Print,
  land: Scenery,
  isIce: boolean,
): Drawing {
  const { rock, outside } = land.enclosure ?? { rock: grid.mask(() => false), outside: [] };
  const lit = new Float32Array(grid.size);
  for (const { at, radius } of land.lights) {
    const [x, y, reach] = [at[0] / CELL, at[1] / CELL, (0.8 * radius) / CELL];
    grid.disc([x, y], reach, (cell) => {
      const [east, south] = grid.centre(cell);
      lit[cell] = Math.max(lit[cell], 1 - Math.hypot(east - x, south - y) / reach);
    });
  }
  const [light, inward] = [lit, depthIn(grid, (cell) => !rock[cell])].map((field) =>
    broad.spread(field),
  );
  const { paper, glow, yellow, grey } = inks;
  const open = broad.spread(blurred(grid, (cell) => outside[cell] === 1));
  const pool = (level: number): Path => broad.outlines(light, level, 8 * unit).map(blob);
  return [
    graded(
      broad,
      isIce
        ? [blend(paper, glow.thin, 0.75), blend(glow.thin, glow.full, 0.4)]
        : [paper, blend(glow.thin, grey.full, 0.3)],
      (at) => smoothstep(Math.min(26, 16 / unit), 0, ((inward[at] - 0.5) * CELL) / unit),
    ),
    filled(pool(0.25), isIce ? paper : yellow.full, 0.26),
    filled(pool(0.55), isIce ? paper : yellow.full, 0.36),
    filled(broad.outlines(open, 0.3, 8 * unit).map(blob), blend(inks.land[0], inks.land[1], 0.4)),
  ];
}

/** The rock is black already, so a chasm is told by its ledges, which fall from a pale lip into the dark. Brown would pass for a road, and blue for a river. */
export function drawChasm({ inks: { key }, unit }: Print, path: Path): Drawing {
  const ledges = [0.22, 0.48, 0.74, 1].map((share, rank) =>
    stroked(path, blend(key, LEDGE, share), (74 - 16 * rank) * unit),
  );
  return [filled(path, blend(key, '#000000', 0.6)), ledges];
}
