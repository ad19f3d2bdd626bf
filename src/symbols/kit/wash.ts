import { trace } from '../../scene/trace.ts';
import { puff, spaced } from './outlines.ts';
import type { SymbolPen } from './symbol-pen.ts';

/** Broken water where something `half` units wide comes up through the surface at the origin. */
export function wash(art: SymbolPen, half: number): void {
  const deep = Math.min(5, half * 0.4);
  art
    .onGround()
    .stroke(
      trace`M${-half * 1.25 - 3} 0Q${-half * 1.2} ${deep * 1.3} ${-half * 0.2} ${deep * 1.5}M${half * 0.2} ${deep * 1.6}Q${half * 1.3} ${deep * 1.3} ${half * 1.25 + 3} -0.5`,
      0.8,
      'foam',
    );
  const count = Math.max(2, Math.round(half / 3.2));
  const billows = spaced(-half * 0.85, half * 0.85, count).map((x) =>
    puff(
      art.random,
      x,
      deep * 0.5 * (1 - (x / half) ** 2) + art.random.spread(0.6),
      art.random.between(3.6, 5),
      art.random.between(1.7, 2.6),
    ),
  );
  art.stroke(billows, 0.7, 'water', 'shade');
  art.patch(billows, 'foam');
}

/** A whale's blow, rising from the origin. */
export function spout(art: SymbolPen): void {
  for (const side of [false, true])
    art
      .mirrored(side)
      .shape(trace`M0 0C0 -12 3 -21 9 -20C14 -19 14 -13 11 -11C11 -16 4 -18 1.2 0Z`, 'foam');
  art.shape(trace`M-0.8 0C-1 -12 -4 -24 0 -26C4 -24 1 -12 0.8 0Z`, 'foam');
  art.stroke(trace`M-14 -8L-14.4 -6.6M14 -8L14.4 -6.6M-11 -5L-11 -4M11 -5L11 -4`, 1.2, 'foam');
}
