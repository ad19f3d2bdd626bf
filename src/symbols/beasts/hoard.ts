import { spaced } from '../../geometry/point.ts';
import { around, diamond, ellipse, rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { star } from '../kit/outlines.ts';
import { splotch } from '../kit/plants.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';

/** A chest with its lid thrown back, from above. */
export function openChest(art: SymbolPen): void {
  art.outlined(() => {
    art.shape(rectangle(-6, -8, 12, 4.6), 'wood', 'shade');
    art.shape(rectangle(-6, -3.6, 12, 7.6), 'wood');
  });
  art.shape(rectangle(-4.6, -2.2, 9.2, 4.8), 'gold', 'light');
  art.stroke(trace`M-3 -8L-3 -3.6M3 -8L3 -3.6`, 0.9, 'metal');
}

const PLUNDER: readonly ((art: SymbolPen) => void)[] = [
  openChest,
  (art) => {
    art.outlinedShape(trace`M-4.4 -5L4.4 -5Q5 3 0 6.4Q-5 3 -4.4 -5Z`, 'cloth');
    art.stroke(trace`M0 -4.4L0 5.4M-4 -1L4 -1`, 1.2, 'canvas');
  },
  (art) => {
    art.shape(trace`M-4 -1.1L8 -1 10.6 0 8 1 -4 1.1Z`, 'metal', 'light');
    art.rod(trace`M-4 -3L-4 3M-4 0L-8 0`, 0.7, 'trunk');
  },
  (art) =>
    art.outlinedShape(
      trace`M-3 -4L3 -4Q3 0 0.6 0.6L0.6 3 2.4 4 -2.4 4 -0.6 3 -0.6 0.6Q-3 0 -3 -4Z`,
      'metal',
      'light',
    ),
  (art) => {
    art.outlinedShape(trace`M-1.8 3.6L-2 2C-6 -5 6 -5 2 2L1.8 3.6Z`, 'bone');
    art.patch([ellipse(-1.2, 0, 0.8), ellipse(1.2, 0, 0.8)], 'void');
  },
];

/** A ragged heap of gold round the origin, with coins spilt and plunder strewn along its edge. */
export function hoard(given: SymbolPen, rx: number, ry: number): void {
  const art = given.onGround();
  const { random } = art;
  const flat = Math.min(1, 0.25 + ry / rx);
  const spot = (near: number, far: number, angle = random.spread(Math.PI)): [number, number] => {
    const reach = random.between(near, far);
    return [...around([0, 0], angle, rx * reach, ry * reach)];
  };
  const drifts = spaced(0, 5.4, 7).map((angle) =>
    splotch(art, ...spot(0.5, 0.68, angle), rx * 0.38, ry * 0.38),
  );
  art.line(drifts, 'bold');
  art.patch(drifts, 'gold');
  art.patch(splotch(art, -rx * 0.08, -ry * 0.08, rx * 0.72, ry * 0.72), 'gold', 'light');
  for (const tone of ['mid', 'light'] as const) {
    const coins = Array.from({ length: Math.round((rx + ry) * 0.9) }, () =>
      ellipse(...spot(0.45, 1.02), 1.4, 1.4 * flat),
    );
    art.shape(coins, 'gold', tone);
  }
  for (const gem of ['magic', 'cloth'] as const)
    art.shape(
      spaced(0, 1, 3).map(() => diamond(...spot(0.5, 0.9), 2)),
      gem,
    );
  const first = random.next();
  random
    .shuffled(PLUNDER)
    .slice(0, random.int(2, 4))
    .forEach((draw, index) => {
      const angle = flat < 1 ? 0.4 + (first + index) * 0.62 : (first + index / 4) * 2 * Math.PI;
      draw(art.at(...spot(0.72, 0.85, angle)).tilted(random.spread(flat < 1 ? 0.4 : 3)));
    });
  art.patch(
    spaced(0, 1, 5).map(() => star(...spot(0.5, 0.95), 2.8, 4, 0.25)),
    'foam',
  );
  art.glow(0, 0, 40);
}
