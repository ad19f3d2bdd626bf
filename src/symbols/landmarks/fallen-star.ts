import { sidesOf } from '../../geometry/convex.ts';
import { between, spaced, type Point } from '../../geometry/point.ts';
import { around, polygon, polygonBetween, polyline, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { limb, star } from '../kit/outlines.ts';
import { splotch } from '../kit/plants.ts';
import { sparkle, traveller } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { annex } from './grounds.ts';

function crater(art: SymbolPen, half: 'far' | 'near'): void {
  const { random } = art;
  const [from, to] = half === 'far' ? [Math.PI, 2 * Math.PI] : [0, Math.PI];
  const angles = spaced(from, to, 15);
  const lip = angles.map((angle, index) =>
    around([0, -5 - (index % 2) * random.between(1.5, half === 'far' ? 8 : 3.5)], angle, 35, 13),
  );
  if (half === 'far') {
    art.outlinedShape(trace`${polyline(lip)}L20 9 -20 9Z`, 'earth', 'shade');
    art.line(lip.map((point) => segment(point, between(point, [0, 4], 0.4))));
    return;
  }
  const foot = angles.map((angle) => around([0, 2], angle, 47, 19 + random.spread(1.6)));
  const soil = art.snowy ? 'snow' : 'earth';
  art.patch(polygonBetween(lip, foot), soil);
  for (let index = 1; index < 14; index += 2) {
    const facet = polygon([lip[index], foot[index], foot[index - art.hand], lip[index - art.hand]]);
    art.patch(facet, soil, lip[index][0] * art.hand > -8 ? 'shade' : 'light');
    art.line(segment(lip[index], between(lip[index], foot[index], 0.75)));
  }
  art.line(polyline([foot[0], ...lip, foot[14]]), 'bold');
}

/** A stone whose dark crust has cracked open on the light inside. */
function starStone(art: SymbolPen, radius: number): void {
  const { random } = art;
  const corners = spaced(0, 5.5, 8).map((angle) =>
    around([0, 0], angle + random.spread(0.2), radius * random.between(0.88, 1.08)),
  );
  art.outlinedShape(polygon(corners), 'magic', 'light');
  for (const [corner, next] of sidesOf(corners)) {
    const outer = (share: number): Point => between(corner, next, share);
    const inner = (share: number): Point =>
      between([-2, -2], outer(share), random.between(0.4, 0.62));
    const plate = polygon([outer(0.1), outer(0.9), inner(0.8), inner(0.2)]);
    if (corner[1] > 0 || random.chance(0.6)) art.shape(plate, 'metal', 'shade', 'fine');
    else art.patch(plate, 'magic');
  }
  art.patch(star(-2, -2, radius * 0.62, 4, 0.26), 'foam');
  art.glow(0, 0, radius * 2.6, 'magic');
}

export function fallenStar(art: SymbolPen): void {
  const { random } = art;
  const trail = art
    .at(0, -13)
    .tilted(random.between(0, 0.7))
    .stretched(random.between(0.7, 1.2), (random.between(0.55, 1) * art.headroom) / 95);
  const bowl = art.stretched(random.between(0.8, 1), random.between(0.85, 1.05));
  annex(art.at(-32, -12), ['snag', 'crag', 'ruin']);
  crater(bowl, 'far');
  art.patch(splotch(art, 0, 0, 27, 8), 'void');
  art.stroke(trace`M-12 0L-20 -4 -23 -1 -30 -6M12 0L19 -1 23 -6 30 -5`, 0.9, 'magic');
  for (const [x, length, width] of [
    [-13, 42, 10],
    [13, 48, 10],
    [-6, 62, 14],
    [5, 78, 17],
  ]) {
    const streak = trace`M${x} 0C${x * 1.5} ${-length * 0.4} ${x * 0.3 - 4} ${-length * 0.6} ${x * 0.8 + 3} ${-length}`;
    trail.shape(limb(streak, width, width * 0.85, width * 0.35, 0), 'magic');
    trail.patch(limb(streak, width * 0.6, width * 0.4, 0, 0), 'magic', 'light');
  }
  const radius = random.between(13, 25);
  starStone(
    art.at(random.spread(5), -radius * 0.6).stretched(1, random.between(0.85, 1.3)),
    radius,
  );
  crater(bowl, 'near');
  for (const [x, y] of pointList`-24 -44, -13 -66, 35 -40, 36 -72`)
    sparkle(
      art.at(x + random.spread(3), (y * art.headroom) / 95),
      random.between(2.6, 5.4),
      'gold',
    );
  rubble(art.at(30, 18), 9, 3, 'rock');
  rock(art.at(-40, 8), 11, 9);
  traveller(art.at(-29, 21));
}
