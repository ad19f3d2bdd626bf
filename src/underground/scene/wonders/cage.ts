import { spaced, type Point } from '../../../geometry/point.ts';
import { ellipse, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { stoneDrum } from '../../../symbols/kit/lathe.ts';
import { limb, traced } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { BARE, offerings } from './wear.ts';

function chain(art: SymbolPen, line: Path): void {
  traced(line, 4.2).forEach(([x, y], link) =>
    art.rod(ellipse(x, y, link % 2 ? 1.1 : 2), 0.7, 'metal', 'light'),
  );
}

/** Eyes and teeth in the dark, about the middle of the face. */
function prisoner(face: SymbolPen): void {
  const { random } = face;
  const [slant, grin, pairs] = [
    random.between(2, 11),
    random.between(35, 140),
    random.pick([1, 1, 2, 3]),
  ];
  for (const side of [face, face.mirrored()])
    for (let pair = 0; pair < pairs; pair++) {
      const eye = side.at(3 + pair, -4 - pair * 11, 1 - 0.3 * pair);
      eye.patch(trace`M0 0Q7 ${-slant - 3} 18 ${-slant}Q16 5 0 0Z`, 'magic', 'light');
      eye.patch(ellipse(10, -slant * 0.4, 1.3, 3.6), 'void');
    }
  for (const x of spaced(-15, 15, random.int(5, 9))) {
    const y = 12 - (x * x) / grin;
    face.patch(
      trace`M${x - 2} ${y}L${x} ${y + random.between(4, 10)} ${x + 2} ${y}Z`,
      'bone',
      'light',
    );
  }
}

export function cage(art: SymbolPen): void {
  const { random } = art;
  const [half, eaves, rise] = [
    random.between(26, 35),
    random.between(38, 56),
    random.between(12, 28),
  ];
  const top = -eaves - rise;
  castShadow(art.at(0, 6), 38, 36);
  stoneDrum(art.at(0, 6), [half + 8, half + 6], 7);
  art.shape(
    trace`M${-half} -2L${-half} ${-eaves}Q${-half} ${top} 0 ${top}Q${half} ${top} ${half} ${-eaves}L${half} -2Q0 16 ${-half} -2Z`,
    'void',
  );
  prisoner(art.at(random.spread(4), -eaves * 0.68).tilted(random.spread(0.25)));
  // It has been at the bars.
  const forced = random.pick([0, 5, 9]);
  for (const turn of spaced(-1.5, 1.5, random.pick([6, 8, 10]))) {
    const x = half * Math.sin(turn);
    const bulge = Math.abs(turn) < 0.7 ? Math.sign(x) * forced * 2 : 0;
    art.rod(
      trace`M${x} ${8 * Math.cos(turn) - 1}Q${x + bulge} ${-eaves / 2} ${x} ${-eaves}Q${x} ${top} 0 ${top}`,
      1.3,
      'metal',
    );
  }
  art.rod(
    trace`M${-half - 1} -3Q0 16 ${half + 1} -3M${-half} ${-eaves - 3}Q0 ${-eaves - 9} ${half} ${-eaves - 3}`,
    2.6,
    'metal',
  );
  art.rod(ellipse(0, top - 6, 4.4), 2, 'metal');
  form(art, ellipse(0, top, 8, 3.4), 'gold', BARE);
  for (const side of [art, art.mirrored()]) {
    const end: Point = [47, -random.between(4, 16)];
    chain(side, trace`M${half} ${-eaves / 2}Q${half + 3} 0 ${random.between(40, 46)} 12`);
    chain(side, trace`M${half - 2} ${-eaves - 4}Q${half + 4} ${end[1] - 8} ${end}`);
    const [grip, level] = [random.between(13, half - 10), -random.between(8, 20)];
    for (const x of random.chance(0.75) ? [grip, grip + 4, grip + 8] : [])
      side.shape(limb(trace`M${x} ${level}q2 6 0 14`, 3, 3, 0.4), 'bone', 'light');
  }
  offerings(art, 32, 21);
  const lock = art.at(random.spread(5), 0).tilted(random.spread(0.3));
  lock.rod(trace`M-4.4 0Q0 -14 4.4 0`, 1.8, 'metal', 'light');
  form(lock, trace`M-7.4 -1L7.4 -1 7.4 8Q0 16 -7.4 8Z`, 'gold', BARE);
  lock.patch([ellipse(0, 4, 1.8), trace`M0 4L1.6 9 -1.6 9Z`], 'void');
}
