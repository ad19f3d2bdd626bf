import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { around, blob, polygon, polyline, segment } from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { crown, lobed } from './foliage.ts';

// Each is about 20 units wide and stands on the origin.

export function bush(pen: Pen, theme: Country, leaf: Material, random: Random): void {
  if (theme.ground === 'snow') {
    pen.shape(lobed([0, -4], 8, 5.5, 7, random), 'needle', 'shade');
    pen.patch(lobed([-0.8, -6], 6.4, 3.4, 6, random), 'snow');
  } else if (theme.trees === 'cactus' || theme.trees === 'leafless' || theme.trees === 'palm') {
    const blades = [-2.8, -0.35, -2.35, -0.8, -1.9, -1.3]
      .map((angle) => around([0, 0], angle + random.spread(0.12), random.between(8, 11)))
      .map((tip) => trace`M-1.4 0L${tip} 1.4 0Z`);
    pen.shape(blades, theme.trees === 'leafless' ? 'thatch' : 'succulent', 'mid', 'hair');
  } else crown(pen, [0, -4.5], 8.5, 6, leaf, random);
}

export function boulder(pen: Pen, theme: Country, random: Random): void {
  const height = random.between(10, 16);
  const jog = (x: number, y: number): Point => [x + random.spread(1.5), y + random.spread(1.2)];
  const [west, shoulder, top] = [jog(-9.5, 0), jog(-7, -height * 0.7), jog(-1, -height)];
  const [brow, east, south] = [jog(6, -height * 0.75), jog(9.5, 0), jog(1.5, 3)];
  const knot = jog(1.5, -height * 0.5);
  const outline = polygon([west, shoulder, top, brow, east, south]);
  pen.patch(outline, 'rock');
  pen.patch(polygon([knot, brow, east, south]), 'rock', 'shade');
  const cap = polygon([shoulder, top, brow, knot]);
  pen.patch(cap, theme.ground === 'snow' ? 'snow' : 'rock', 'light');
  pen.line(polyline([shoulder, knot, south]));
  pen.line(outline, 'fine');
}

export function reeds(pen: Pen, random: Random): void {
  const tips = [-7, -3.5, 0, 3.5, 7].map((x): Point => [
    x + random.spread(1.5),
    -random.between(10, 18),
  ]);
  const stems = tips.map(([x, y]) => trace`M${x * 0.5} 1Q${x * 0.55} -7 ${x} ${y}`);
  const heads = [tips[1], tips[3]].map(([x, y]) => segment([x, y], [x * 0.95, y + 3]));
  pen.stroke(stems, 1, 'needle3', 'shade');
  pen.stroke(heads, 2.2, 'trunk');
}

export function floe(pen: Pen, random: Random): void {
  const corners = [0, 1, 2, 3, 4, 5].map((corner) => {
    const angle = corner * 1.05 + random.spread(0.35);
    return around([0, 0], angle, random.between(7, 11.5), random.between(4.5, 7));
  });
  pen.stroke(blob(corners.map(([x, y]) => [x * 1.35, y * 1.35 + 1.5])), 0.5, 'foam');
  pen.shape(polygon(corners.map(([x, y]) => [x, y + 2.2])), 'water', 'light', 'hair');
  pen.shape(polygon(corners), 'snow', 'mid', 'hair');
}
