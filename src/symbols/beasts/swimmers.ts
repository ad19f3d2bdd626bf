import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { blob, ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, modelled, NO_SNOW } from '../kit/forms.ts';
import { limb } from '../kit/outlines.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { Body, muscle } from './body.ts';

// Seen from above through the water, heading east. They are shown small, so with few lines.

/** The point at the middle of a body 70 long lies about on the origin. */
function swimming(art: SymbolPen, girths: readonly number[], sway: number): Body {
  const bend = art.random.spread(sway);
  return Body.curled(
    [34, 0],
    Math.PI - bend * 0.3,
    70,
    [bend, bend, art.random.spread(sway * 2)],
    girths,
  );
}

export function shark(art: SymbolPen, hammerhead: boolean): void {
  const body = swimming(art, [2, 9, 12.6, 14, 13, 11, 8.6, 6, 4, 2.4], 1.6);
  art.outlined(() => {
    for (const side of [-1, 1]) {
      body.pen(art, 0.27, side * 0.8).shape(trace`M-4 0Q0 9 10 14Q6 6 6 -1Z`, 'shark', 'shade');
      body.pen(art, 0.64, side * 0.8).shape(trace`M-2 0L4 5 3 -1Z`, 'shark', 'shade');
    }
    body.pen(art, 0.98).shape(trace`M-2 0Q4 -7 14 -10Q8 -3 5 1L8 7Q2 5 -2 0Z`, 'shark');
    modelled(art, body.outline, 'shark', NO_SNOW);
    if (hammerhead) body.pen(art, 0.03).shape(trace`M0 -10Q-6 0 0 10L4 9Q2 0 4 -9Z`, 'shark');
  });
  body.pen(art, 0.4).shape(trace`M-5 0L9 -5 6 1Z`, 'shark', 'shade', 'fine');
}

export function ray(art: SymbolPen): void {
  const { random } = art;
  const tail = trace`M-14 0Q-30 ${random.spread(10)} -46 ${random.spread(12)}`;
  const fin = (side: number): Point[] => {
    const [x, y] = [random.between(-16, 4), side * random.between(24, 40)];
    return [
      [20, side * 3],
      [27, side * 6],
      [16, side * 9],
      [x + 16, y * 0.75],
      [x, y],
      [x, y],
      [-3, y * 0.45],
      [-19, side * 4],
    ];
  };
  art.stroke(tail, 1.8, 'void');
  form(art, blob([...fin(1), ...fin(-1).reverse()]), 'ray', NO_SNOW);
  const spots = spaced(-15, 15, 11).map((y) => ellipse(random.between(-4, 10), y, 1.3));
  art.patch(random.chance(0.5) ? spots : trace`M13 -4L4 -15 3 -4ZM13 4L4 15 3 4Z`, 'foam');
}

export function turtle(art: SymbolPen): void {
  const { random } = art;
  const [long, wide] = [random.between(20, 26), random.between(14, 19)];
  art.outlined(() => {
    for (const side of [art, art.stretched(1, -1)]) {
      const stroke = side.at(long * 0.5, wide * 0.55).tilted(random.between(-0.9, 0.4));
      modelled(stroke, limb(trace`M0 0Q8 19 -11 26`, 8, 10, 1), 'turtle', NO_SNOW);
      side
        .at(-long * 0.6, wide * 0.4)
        .tilted(random.spread(0.4))
        .shape(limb(trace`M0 0L-15 9`, 7, 8, 2), 'turtle');
    }
    modelled(
      art,
      muscle([long - 4, 0], [long + 10, random.spread(5)], 8, 11, 8),
      'turtle',
      NO_SNOW,
    );
  });
  const shell = art.stretched(long / 23, wide / 17);
  form(
    shell,
    trace`M23 0C23 22 -12 21 -26 0C-12 -21 23 -22 23 0Z`,
    random.pick(['wood', 'rust', 'moss2']),
    NO_SNOW,
  );
  shell.line(
    trace`M-12 0L-6 -7 6 -7 12 0 6 7 -6 7ZM-12 0L-24 0M12 0L23 0M-6 -7L-9 -13M6 -7L10 -15M-6 7L-9 13M6 7L10 15`,
    'fine',
  );
}

/** A school that streams along a bend. */
export function school(art: SymbolPen): void {
  const { random } = art;
  const stream = swimming(art, [10, 40, 46, 24], 3);
  const hide = random.pick<Material>(['fish', 'fish', 'narwhal', 'crab']);
  const depth = random.between(0.7, 1.3);
  spaced(0, 1, random.int(7, 12)).forEach((share, index) => {
    const fish = stream.pen(art, share, ((index % 3) - 1) * 0.8 + random.spread(0.15), 1);
    fish
      .at(0, 0, random.between(0.7, 1))
      .stretched(-1, depth)
      .shape(trace`M9 0Q2 -7 -6 -1L-11 -4.4 -11 4.4 -6 1Q2 7 9 0Z`, hide, 'mid', 'fine');
  });
}
