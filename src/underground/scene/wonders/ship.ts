import { polygon, rectangle, type Path } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { castShadow, form } from '../../../symbols/kit/forms.ts';
import { spaced } from '../../../symbols/kit/outlines.ts';
import { lantern } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { prism } from './parts.ts';
import { BARE } from './wear.ts';

function icicles({ random }: SymbolPen, from: number, to: number, y: number): Path {
  return spaced(from, to, Math.round((to - from) / 4)).map(
    (x) => trace`M${x - 1.5} ${y}L${x} ${y + random.between(3, 11)} ${x + 1.5} ${y}Z`,
  );
}

/** A mast stepped at the origin, under a sail that is whole or in rags. */
function mast(art: SymbolPen, height: number, half: number): void {
  const { random } = art;
  art.line(trace`M${-half * 1.4} -2L0 ${-height} ${half * 1.4} -2`);
  art.rod(trace`M0 0L0 ${-height}`, 2.2);
  art.shape(trace`M0 ${-height}l15 3 -5 2.4 4 2.6 -14 -1Z`, 'cloth');
  const yard = art.at(0, 14 - height).tilted(random.spread(0.22));
  const [drop, ragged] = [height * 0.52, random.pick([0.05, 0.3, 0.6])];
  const hem = spaced(half, -half, 9).map((x, index) => [
    x + 3,
    drop * (1 - (index % 2) * ragged * random.between(0.4, 1)),
  ]);
  form(
    yard,
    trace`M${-half} 0L${half} 0Q${half + 9} ${drop / 2} ${hem[0]}L${hem} Q${7 - half} ${drop / 2} ${-half} 0Z`,
    'canvas',
    BARE,
  );
  for (const x of spaced(-half * 0.5, half * 0.4, random.int(0, 3)))
    yard.patch(trace`M${x} 1l4 0q4 ${drop * 0.2} 4 ${drop * (0.9 - ragged)}l-4 0Z`, 'cloth');
  yard.rod(trace`M${-half - 3} 0L${half + 3} 0`, 1.8, 'snow');
  yard.shape(icicles(art, -half, half, 1), 'snow', 'light');
}

/** A ship held in the ice. */
export function ship(art: SymbolPen): void {
  const { random } = art;
  const [stern, prow] = [random.between(33, 44), random.between(26, 40)];
  castShadow(art.at(0, 8), 42, 24);
  for (const x of [-38, 36, -28])
    prism(art.at(x, 4).tilted(x / 130), 7, random.between(22, 48), 'water');
  const hull = art.at(0, 6).tilted(random.between(-0.3, 0.2));
  if (random.chance(0.5)) mast(hull.at(2, -18), random.between(62, 74), random.between(17, 23));
  else {
    if (random.chance(0.4))
      hull.shape(trace`M-17 -18L-17 -48 -15.6 -44 -14 -51 -13.4 -18Z`, 'wood', 'mid', 'fine');
    else mast(hull.at(-15, -18), 54, 11);
    mast(hull.at(13, -18), random.between(60, 72), 14);
  }
  hull.rod(trace`M32 ${5 - prow}l${random.between(8, 17)} -12`, 2.2);
  form(
    hull,
    trace`M-41 ${-stern}L-21 ${2 - stern} -19 -23Q4 -19 24 -24L26 ${1 - prow} 38 ${-prow}Q36 -8 22 2L-29 2Q-40 -12 -41 ${-stern}Z`,
    'wood',
    { shade: 0.16 },
  );
  hull.line(trace`M-37 -13Q0 -6 33 -14M-34 -6Q0 0 29 -7`);
  hull.rod(trace`M-39 -21Q0 -13 35 -21`, 1.4, 'gold');
  for (const x of [-37, -31.4, -25.8])
    hull.shape(rectangle(x, 6 - stern, 3.6, 5.4), 'fire', 'light');
  hull.shape(icicles(art, -16, 30, -16), 'snow', 'light');
  if (random.chance(0.5))
    hull.at(random.spread(16), -7).shape(trace`M-8 3L-5 -3 -9 -5 0 -6 8 -4 4 -1 9 3Z`, 'void');
  lantern(hull.at(-44, -stern - 3, 1.5));
  const ridge = spaced(-36, 34, 6).map(
    (x) => [x + random.spread(4), random.between(-1, 9)] as const,
  );
  form(art, polygon([[-47, 12], ...ridge, [47, 11], [30, 20], [-4, 22], [-32, 20]]), 'snow', BARE);
  for (const x of spaced(-34, 37, random.int(3, 5)))
    prism(art.at(x + random.spread(5), 18).tilted(x / 90), 4, random.between(10, 21), 'water');
}
