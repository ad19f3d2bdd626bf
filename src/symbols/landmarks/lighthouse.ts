import { mix, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { polygonBetween, rectangle, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { cone, dome, lathe, onTurning, type Turning } from '../kit/lathe.ts';
import { star, TILT } from '../kit/outlines.ts';
import { birds, brazier } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, door, litWindow, steps } from '../kit/walls.ts';
import { dwelling } from './dwellings.ts';
import { annex } from './grounds.ts';

// Each shaft is striped, and answers with a pen on its top.

function roundShaft(art: SymbolPen, height: number, paint: Material): SymbolPen {
  const { random } = art;
  const [foot, neck] = [random.between(10, 17), random.between(6.6, 9)];
  const radii = [0, random.between(0.33, 0.6), 0.8, 1].map((share) => mix(foot, neck, share));
  const shaft: Turning = { radii, height, material: 'canvas' };
  const [count, twist] = [random.int(2, 4), random.pick([0, 0, 0.14])];
  const stripe = (low: number, from: number): Path => {
    const edge = (level: number): Point[] =>
      spaced(from, 1, 7).map((angle) => onTurning(shaft, angle, level + (twist * (angle + 1)) / 2));
    return polygonBetween(edge(low), edge(low + 0.4 / count));
  };
  lathe(art, shaft);
  for (const low of spaced(0.14, 0.94 - twist - 0.4 / count, count)) {
    art.shape(stripe(low, -1), paint);
    art.patch(stripe(low, 0.26), paint, 'shade');
  }
  for (const level of [0.35, 0.68]) litWindow(art, -1.4, -height * level, 2.6, 5);
  door(art.at(0, foot * TILT), -1, 5, 9);
  lathe(art.at(0, 1 - height), {
    radii: [neck, neck + 3.6, neck + 3.6],
    height: 4,
    material: 'stone',
  });
  return art.at(0, -height - 3);
}

function steppedShaft(art: SymbolPen, height: number, paint: Material): SymbolPen {
  const stages = art.random.int(2, 3);
  const rise = height / stages;
  spaced(art.random.between(19, 25), 11, stages).forEach((span, stage) => {
    const { end, side } = block(
      art.at(0, -stage * rise),
      { length: span, width: span, height: rise, material: 'canvas' },
      0.9,
    );
    for (const wall of [end, side]) {
      wall.patch(
        [0.2, 0.9].map((up) => rectangle(-span * 0.46, -rise * up, span * 0.92, rise * 0.18)),
        paint,
        wall === end ? 'mid' : 'shade',
      );
      litWindow(wall, 0, -rise * 0.35, 2.6, 5);
    }
  });
  return art.at(0, -height);
}

function lanternRoom(art: SymbolPen, paint: Material): void {
  for (const angle of [-0.22, 0.12, Math.PI - 0.12, Math.PI + 0.22])
    art
      .at(0, -6)
      .tilted(angle)
      .patch(trace`M11 0L22 -1.4 ${art.random.between(26, 34)} 0 22 1.4Z`, 'fire', 'light');
  art.outlinedShape(trace`M-6 -11L-6 0Q0 3 6 0L6 -11Z`, 'fire', 'light');
  art.patch(star(0, -5, 4.4, 8, 0.5), 'fire');
  art.line(trace`M-2.4 -10L-2.4 1M2.4 -10L2.4 1M-10 0L-10 -4Q0 3 10 -4L10 0`);
  if (art.random.chance(0.5)) cone(art.at(0, -12), 9, 10, paint);
  else dome(art.at(0, -12), 7.4, paint);
}

/** The sea lies on the right. */
export function lighthouse(art: SymbolPen): void {
  const { random } = art;
  const footing = random.between(6, art.headroom * 0.22);
  const height = (art.headroom - footing - 25) * random.between(0.7, 1);
  const paint = random.pick<Material>(['cloth', 'cloth', 'ray', 'orca']);
  const site = art.at(random.between(-2, 16), 0);
  castShadow(site, 28, 56);
  annex(art.at(-28, -7), ['crag', 'grove', 'barn', 'ruin']);
  rock(site.at(20, 2), 24, footing * random.between(0.6, 1.3) + 5);
  rock(site.at(0, 6), 52, footing + 11);
  const top = random.pick([roundShaft, roundShaft, steppedShaft])(
    site.at(0, -footing).unmirrored(),
    height,
    paint,
  );
  if (random.chance(0.75)) lanternRoom(top, paint);
  else brazier(top.at(0, 2, 2));
  top.glow(0, -6, 46);
  if (random.chance(0.75)) dwelling(site.at(-30, 8, 1.1));
  steps(site.at(0, 13), 10, footing + 7, 0.6);
  for (const x of spaced(16, 38, random.int(1, 3)))
    rock(art.at(x, 15), random.between(12, 20), random.between(8, 15));
  birds(art.at(-28, -height * 0.8), random.int(2, 4));
}
