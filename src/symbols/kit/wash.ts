import { mix, spaced, type Point } from '../../geometry/point.ts';
import { trace } from '../../scene/trace.ts';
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
  const troughs = spaced(-1.1, 1.1, Math.max(3, Math.round(half / 3))).map((share): Point => [
    share * half,
    deep * 0.5 * (1 - share * share),
  ]);
  const crests = troughs.slice(1).map(([x, y], index) => {
    const [from, tall] = [troughs[index][0], art.random.between(2.4, 4.6)];
    return trace`Q${mix(from, x, 0.2)} ${y - tall} ${mix(from, x, 0.85)} ${y - tall}Q${mix(from, x, 0.55)} ${y - 1} ${x} ${y}`;
  });
  const surf = trace`M${troughs[0]}${crests}Q0 ${deep * 1.5 + 1} ${troughs[0]}Z`;
  art.stroke(surf, 0.8, 'water', 'shade');
  art.patch(surf, 'foam');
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
