import { between, mix, spaced, type Point } from '../../geometry/point.ts';
import { around, joined, polygon, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { modelled, NO_SNOW } from '../kit/forms.ts';
import { limb } from '../kit/outlines.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { muscle } from './body.ts';
import type { Breed } from './breed.ts';

/** A bat's wing, on a pen at the shoulder whose x runs to the tail and whose y runs outward. It is shut at 0 and open at 1. */
export function wing(art: SymbolPen, { hide, web, fingers, wear }: Breed, open: number): void {
  const { random } = art;
  const elbow = around([0, 0], mix(0.4, 0.95, open), 15);
  const wrist = around(elbow, mix(2.5, 2, open), 21);
  const digits = spaced(0, 1, fingers).map((share) => {
    const angle = mix(mix(0.42, 0.75, open), mix(-0.25, -0.55, open), share);
    const length = mix(52, 36, share) * random.between(0.94, 1.06);
    return {
      knuckle: around(wrist, angle + 0.24, length * 0.55),
      tip: around(wrist, angle, length),
    };
  });
  const hip: Point = [25, -1];
  const hems = digits.map(({ tip }, index): Path => {
    const next = digits[index + 1]?.tip ?? hip;
    const slack = (share: number, depth: number): Point =>
      between(between(tip, next, share), wrist, depth);
    const hem = random.chance(wear * 0.7)
      ? trace`M${tip}L${slack(0.3, 0.14)} ${slack(0.45, 0.42)} ${slack(0.55, 0.12)} ${slack(0.7, 0.22)} ${next}`
      : trace`M${tip}Q${slack(0.5, 0.13 + 0.17 * open)} ${next}`;
    return joined(hem);
  });
  const leading = trace`M0 0Q${between(elbow, wrist, 0.3)} ${wrist}Q${digits[0].knuckle} ${digits[0].tip}`;
  art.outlinedShape(trace`${leading}${hems}Z`, web);
  digits.forEach(({ knuckle, tip }, index) => {
    const next = digits[index + 1]?.tip ?? hip;
    const fold = between(between(tip, next, 0.3), wrist, 0.16);
    art.patch(trace`M${wrist}Q${knuckle} ${tip}L${fold}Z`, web, 'shade');
    art.patch(
      polygon([
        wrist,
        ...[0.62, 0.8].map((share) => between(between(tip, next, share), wrist, 0.3)),
      ]),
      web,
      'light',
    );
  });
  for (const { knuckle, tip } of digits)
    art.shape(limb(trace`M${wrist}Q${knuckle} ${tip}`, 2.4, 1.6, 0.4), hide, 'light');
  art.at(...wrist).shape(trace`M-1.6 -1Q-5 1 -7 6Q-3 3 1 2Z`, 'bone', 'light');
  modelled(art, muscle(elbow, wrist, 4.4, 3.8, 3.4), hide, NO_SNOW);
  modelled(art, muscle([0, 0], elbow, 6, 6.4, 4), hide, NO_SNOW);
}

/** From hip or shoulder through each joint to a clawed foot, whose toes point at an angle. */
export function leg(
  art: SymbolPen,
  { hide }: Breed,
  joints: readonly Point[],
  girth: number,
  toes: number,
): void {
  const foot = art.at(...joints[joints.length - 1]).tilted(toes);
  art.outlined(() => {
    for (const splay of [-0.5, 0.5, 0]) {
      const toe = foot.tilted(splay);
      toe.shape(trace`M5 -1.1Q8.6 -1 10.4 1Q7.6 0.6 5 1.1Z`, 'bone', 'light');
      toe.shape(muscle([0, 0], [5, 0], 3, 2.6, 2.4), hide);
    }
    for (let index = joints.length - 2; index >= 0; index--) {
      const root = Math.max(4, girth * 0.5 ** index);
      const part = muscle(
        joints[index],
        joints[index + 1],
        root,
        root * 1.02,
        Math.max(3.6, root * 0.48),
      );
      modelled(art, part, hide, NO_SNOW);
    }
  });
}
