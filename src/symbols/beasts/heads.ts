import { spaced } from '../../geometry/point.ts';
import { ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, modelled, NO_SNOW } from '../kit/forms.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { Body } from './body.ts';
import type { Breed } from './breed.ts';

// Each head looks east, from a nape on the origin.

/** A slit eye that shines. */
export function eye(art: SymbolPen, x: number, y: number, radius: number): void {
  art.shape(ellipse(x, y, radius), 'gold', 'light');
  art.patch(ellipse(x + radius * 0.15, y, radius * 0.32, radius * 0.75), 'void');
  art.glow(x, y, radius * 3);
}

/** Sweeps back and up from the origin. */
function horn(art: SymbolPen, { horn: { length, bends, tines } }: Breed): void {
  const turns = bends.map((bend) => -bend);
  const body = Body.curled([0, 0], Math.PI + 0.6, length, turns, [4.2, 3.4, 2.2, 0.2]);
  art.outlined(() => {
    for (const share of spaced(0.25, 0.55, tines))
      body.pen(art, share).shape(trace`M-1.4 0Q1 3 2 8Q3 3 1.8 0Z`, 'bone');
    art.shape(body.outline, 'bone', 'light');
  });
  const rings = body
    .every(2.4, 0.1, 0.6)
    .map((at) => trace`M${body.at(at, -1)} ${body.at(at, 0.5)}`);
  art.stroke(rings, 0.3, 'void');
}

/** Fans back from the corner of the jaw. */
function cheek(art: SymbolPen, { frilled, web, hide }: Breed): void {
  if (!frilled)
    return art.outlinedShape(trace`M3 -3L-7 -3 -2 0 -8 3 -1 3 -4 7.4 4 3Z`, hide, 'shade');
  art.outlinedShape(trace`M3 -1L-11 -4Q-7 0 -12 3Q-6 4 -8 9.4Q-3 7 -1 12Z`, web);
  art.line(trace`M2 0L-12 3M2 0L-8 9.4`);
}

/** It sleeps if its jaws do not gape. */
export function headInProfile(art: SymbolPen, breed: Breed, gape: number = 0): void {
  const { hide, snout: end } = breed;
  const jaw = art.at(3, 2.4).tilted(gape);
  const teeth = spaced(10, end - 3, 4);
  horn(art.at(6, -6).tilted(0.3), breed);
  cheek(art.at(1, 1), breed);
  if (gape > 0) {
    art.shape(
      trace`M2 1L${end * 0.6} 1Q${end * 0.45} ${gape * 7} ${end * 0.55} ${3 + gape * 10}L2 5Z`,
      'crust',
    );
    jaw
      .tilted(-gape / 2)
      .stroke(trace`M5 0Q14 -3 ${end - 3} 1l3.4 -1.6M${end - 3} 1l2.6 2.4`, 0.9, 'cloth');
    jaw.shape(
      teeth.map((x) => trace`M${x - 5} 0.4l1 -3 1 3Z`),
      'bone',
      'light',
    );
  }
  art.outlined(() => {
    modelled(
      jaw,
      trace`M-4 -2L${end - 4} -0.4Q${end - 3.4} 2.6 ${end - 7} 3L${end - 10} 5 ${end - 11} 3Q8 3 5 5.4Q-3 7 -4 -2Z`,
      hide,
      NO_SNOW,
    );
    modelled(
      art,
      trace`M-3 -3Q0 -9 6 -8L11.6 -8.4 12 -5.4Q${end - 7} -3 ${end - 5} -3.8Q${end - 2} -6 ${end} -2.6Q${end + 1.6} 0 ${end} 4L${end - 2} 2Q12 3.6 8 1.6Q4 4.4 -2 3Z`,
      hide,
      { ...NO_SNOW, shade: 0.2 },
    );
  });
  art.shape(
    teeth.map((x) => trace`M${x - 0.9} 2.2l0.8 2.8 1 -2.8Z`),
    'bone',
    'light',
  );
  horn(art.at(3, -5.4), breed);
  if (gape > 0) eye(art, 8.4, -3.4, 1.8);
  else art.line(trace`M5.6 -3.8Q8 -1 11 -3`, 'fine');
  art.patch([trace`M4 -6.4L12.4 -4.2 11.4 -5.8Z`, ellipse(end - 2.6, -2.2, 1.1, 0.7)], 'void');
}

export function headFromAbove(art: SymbolPen, breed: Breed): void {
  const { hide, snout: end } = breed;
  const halves = [art, art.stretched(1, -1)];
  const edge = (side: number): number[][] =>
    [
      [-2, 7],
      [5, 7.6],
      [9, 7.4],
      [11.4, 4.8],
      [end - 7, 2.8],
      [end - 4, 3.9],
      [end + 0.6, 3.8],
    ].map(([x, y]) => [x, y * side]);
  for (const half of halves) cheek(half.at(3, 5.4, 0.9), breed);
  form(art, trace`M-4 0Q${edge(1)} ${end + 1} 0Q${edge(-1).reverse()} -4 0Z`, hide, {
    ...NO_SNOW,
    shade: 0.24,
  });
  art.shape(trace`M-2 0L5 -2.4 ${end - 5} 0 5 2.4Z`, hide, 'light');
  art.line(
    spaced(2, 11, 4).map((x) => trace`M${x} ${x * 0.1 - 2}L${x + 1.2} 0 ${x} ${2 - x * 0.1}`),
  );
  for (const half of halves) {
    half.patch(
      [trace`M5 -5Q9 -7.4 12.4 -3Q9 -5.4 5 -5Z`, ellipse(end - 2.2, -1.8, 1.2, 0.7)],
      'void',
    );
    half.line(trace`M4 -3.4Q8 -5 12 -2`);
    horn(half.at(3, -3.6).tilted(-0.12), breed);
  }
}
