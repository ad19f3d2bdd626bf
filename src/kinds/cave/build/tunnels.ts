import { resampled, smoothed } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Passage } from '../../../underground/build/quest.ts';
import type { Chambers } from './chambers.ts';
import type { Rock } from './geology.ts';

/** The narrow place in a tunnel where a gate stands: two cells wide, and square to the grid. */
export interface Neck {
  middle: Point;
  onward: Point;
}

export interface Tunnel extends Passage {
  line: Point[];
  /** The point of `line` at which the far chamber's part begins. */
  halfway: number;
  neck?: Neck;
  /** It is so narrow that one must go sideways. */
  squeeze?: boolean;
}

/** Cells for which a tunnel runs straight on either side of a gate. */
export const NECK_REACH = 2.5;

export function neckAt([x, y]: Point, [dx, dy]: Point): Neck {
  return Math.abs(dx) > Math.abs(dy)
    ? { middle: [Math.floor(x) + 0.5, Math.round(y)], onward: [Math.sign(dx), 0] }
    : { middle: [Math.round(x), Math.floor(y) + 0.5], onward: [0, Math.sign(dy)] };
}

/** A line for each passage, which runs as its rock would have it: in meanders, along two sets of joints, or straight. */
export function traceTunnels(
  { points, radii }: Chambers,
  passages: readonly Passage[],
  rock: Rock,
  random: Random,
): Tunnel[] {
  return passages.map((passage) => {
    const [from, to] = [points[passage.from], points[passage.to]];
    const [dx, dy] = heading(from, to);
    const length = distance(from, to);
    const middle = between(
      from,
      to,
      0.5 + (radii[passage.from] - radii[passage.to]) / (2 * length),
    );
    const neck = passage.type === 'locked' ? neckAt(middle, [dx, dy]) : undefined;
    const swing = random.pick([-1, 1]) * random.between(0.5, 1) * rock.meander * length;
    const bends = neck
      ? [-1.4, -0.7, 0.7, 1.4].map((share) => moved(neck.middle, neck.onward, share * NECK_REACH))
      : rock.jointed
        ? jointsBetween(from, to, rock)
        : [0.3, 0.7].map((share, turn) =>
            moved(between(from, to, share), [-dy, dx], turn ? -swing : swing),
          );
    const line = resampled(smoothed([from, ...bends, to], rock.jointed && !neck ? 1 : 2), 0.5);
    const gaps = line.map((point) => distance(point, neck?.middle ?? middle));
    const squeeze =
      !neck && random.chance(passage.type === 'loop' ? 2 * rock.squeezes : rock.squeezes);
    return { ...passage, line, halfway: gaps.indexOf(Math.min(...gaps)), neck, squeeze };
  });
}

/** Half way along one set of joints, across by the other, and on. */
function jointsBetween(from: Point, to: Point, { grain }: Rock): Point[] {
  const cross: Point = [-grain[1], grain[0]];
  const along = (way: Point): number => (to[0] - from[0]) * way[0] + (to[1] - from[1]) * way[1];
  const way = Math.abs(along(grain)) > Math.abs(along(cross)) ? grain : cross;
  return [moved(from, way, along(way) / 2), moved(to, way, -along(way) / 2)];
}
