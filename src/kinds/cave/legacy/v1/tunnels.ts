import { resampled, smoothed } from '../../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../../geometry/point.ts';
import type { Random } from '../../../../random/random.ts';
import type { Passage } from '../../../../underground/build/quest.ts';
import type { Chambers } from '../../build/chambers.ts';
import { NECK_REACH, neckAt, type Tunnel } from '../../build/tunnels.ts';

/** How far a tunnel strays from the straight line, as a share of its length. */
const WANDER = 0.2;
/** A wandering line for each passage: the mission's sketch. */
export function sketchTunnels(
  { points, radii }: Chambers,
  passages: readonly Passage[],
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
    const stray = (share: number): Point =>
      moved(between(from, to, share), [-dy, dx], random.spread(length * WANDER));
    const neck = passage.type === 'locked' ? neckAt(middle, [dx, dy]) : undefined;
    const bends = neck
      ? [-1.4, -0.7, 0.7, 1.4].map((share) => moved(neck.middle, neck.onward, share * NECK_REACH))
      : [stray(0.33), stray(0.67)];
    const line = resampled(smoothed([from, ...bends, to], 2), 0.5);
    const gaps = line.map((point) => distance(point, neck?.middle ?? middle));
    return { ...passage, line, halfway: gaps.indexOf(Math.min(...gaps)), neck };
  });
}
