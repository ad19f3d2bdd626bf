import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import {
  blob,
  curve,
  ellipse,
  pointsOf,
  scaled,
  segment,
  shifted,
  transformed,
  type Path,
} from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { lobed } from './foliage.ts';

function sheep(pen: Pen, [x, y]: Point, facing: number, random: Random): void {
  pen.line([segment([x - 2, y], [x - 2, y - 3]), segment([x + 2, y], [x + 2, y - 3])], 'fine');
  pen.shape(lobed([x, y - 4], 4.4, 3, 7, random), 'canvas', 'light', 'hair');
  pen.patch(ellipse(x + facing * 4.2, y - random.between(2.5, 5), 1.6, 1.2), 'void');
}

/** A deer, or with a hump or a long neck, its cousin of the sands or the plains. */
function grazer(pen: Pen, at: Point, facing: number, biome: Country['biome']): void {
  const placed = (path: Path): Path => transformed(path, [facing, 0, 0, 1, ...at]);
  const neck = biome === 'savannah' ? 16 : 10.5;
  const hide = biome === 'savannah' ? 'gold' : 'wood';
  const legs = [-3.2, -2, 2, 3.2].map((x) => segment([x * 0.9, -5], [x, 0]));
  const antlers = trace`M2.6 -14.5L4.4 -11 6 -14.8M3.4 -13L1.8 -12.6`;
  const back = biome === 'desert' ? -12 : -7.5;
  const body = blob(pointList`-5 -7.5, 0 ${back}, 4.6 -7.5, 4.2 -3.6, -4.8 -3.6`);
  pen.line(placed(biome === 'savannah' || biome === 'desert' ? legs : [legs, antlers]));
  pen.rod(placed(trace`M3 -6L4.4 ${-neck} 6.2 ${0.6 - neck}`), 1.2, hide);
  pen.shape(placed(body), hide, 'mid', 'hair');
}

const SHEEP_COUNTRY: readonly Country['biome'][] = ['grassland', 'highland'];

export function herd(pen: Pen, half: number, theme: Country, random: Random): void {
  for (const [u, v] of pointList`0.1 -0.55, -0.65 -0.1, 0.6 0.15, -0.1 0.65`.slice(
    random.int(0, 1),
  )) {
    const at: Point = [u * half + random.spread(2), v * half + random.spread(2)];
    const facing = random.chance(0.5) ? 1 : -1;
    pen.shadow(ellipse(at[0] + 1.5, at[1], 5, 1.4));
    if (SHEEP_COUNTRY.includes(theme.biome)) sheep(pen, at, facing, random);
    else grazer(pen, at, facing, theme.biome);
  }
}

/** Enlarges paths, and turns them all to face east or west. */
function facingEitherWay(scale: number, random: Random): (path: Path) => Path {
  const facing = random.chance(0.5) ? 1 : -1;
  return (path) => scaled(path, facing * scale, scale);
}

export function ship(pen: Pen, half: number, _theme: Country, random: Random): void {
  const placed = facingEitherWay(half / 30, random);
  const mast = (x: number, top: number, wide: number): void => {
    const [left, right, belly] = [x - wide, x + wide, top * 0.62];
    const sail = trace`M${left} ${top + 4}Q${left + 6} ${belly} ${left} -14 ${x} -17 ${right} -13 ${right + 7} ${belly} ${right - 1} ${top + 3}Z`;
    pen.rod(placed(segment([x, -6], [x, top - 4])), 1, 'wood');
    pen.shape(placed(sail), 'canvas', 'light');
    pen.stroke(placed(trace`M${x} ${top + 5}Q${x + 6} ${belly} ${x + 1} -16.5`), 1.2, 'cloth');
  };
  const wake = trace`M-40 7Q-25 2 -12.5 4 0 6 26 2M-34 11Q-20 7 -4 9`;
  const hull = trace`M-25 -15L-14 -14 -12 -8 14 -8 26 -13 21 -3 15 2 -18 2 -23 -5Z`;
  pen.stroke(placed(wake), 0.9, 'foam');
  pen.line(placed(trace`M-22 -14L-2 -44 13 -34 33 -17 20 -10`));
  mast(-2, -44, 11);
  mast(13, -34, 7);
  pen.shape(placed(trace`M-2 -49L9 -47 -2 -44.5Z`), 'cloth', 'mid', 'hair');
  pen.shape(placed(hull), 'wood');
  pen.line(placed(trace`M-22 -6Q0 -1 22 -6`));
  const [lantern] = pointsOf(placed(trace`M-20 -11`));
  pen.patch(ellipse(...lantern, 1.5), 'window');
  pen.glow(lantern, 20);
}

export function serpent(pen: Pen, half: number, _theme: Country, random: Random): void {
  const placed = facingEitherWay(half / 48, random);
  const coil = (x: number, rise: number): void => {
    const fins = [-5, 0, 5].map((fin) =>
      shifted(trace`M${fin - 3} 2L${fin * 1.5} -7 ${fin + 3} 2Z`, x, Math.abs(fin) / 2 - rise),
    );
    const arch = curve(pointList`-8 0, -8 ${-rise}, 8 ${-rise}, 8 0`);
    pen.shape(placed(fins), 'cloth', 'mid', 'hair');
    pen.rod(placed(shifted(arch, x, 0)), 5.5, 'succulent');
  };
  const head = trace`M27 -36L19 -44 31 -38.5 45 -34 45 -31.5 36 -31 42 -26 28 -28.5Z`;
  const ripples = [-38, -30, -14, -6, 10, 24].map((x) => trace`M${x - 6} 1q6 5 12 0`);
  pen.rod(placed(trace`M-38 0Q-40 -9 -47 -12`), 2.6, 'succulent');
  coil(-22, 17);
  coil(2, 23);
  pen.rod(placed(trace`M24 0Q30 -12 24 -20 18 -28 31 -33`), 6, 'succulent');
  pen.shape(placed(head), 'succulent', 'light');
  const [eye] = pointsOf(placed(trace`M34 -34.6`));
  pen.patch(ellipse(...eye, 1.1), 'window');
  pen.stroke(placed(ripples), 1.3, 'foam');
}
