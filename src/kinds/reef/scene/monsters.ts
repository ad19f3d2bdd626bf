import type { Point } from '../../../geometry/point.ts';
import { ellipse, polygonBetween, polyline, type Path } from '../../../scene/path.ts';
import { pointList, trace } from '../../../scene/trace.ts';
import { form, NO_SNOW } from '../../../symbols/kit/forms.ts';
import { edgesOf, limb, puff, spaced, traced } from '../../../symbols/kit/outlines.ts';
import { tree } from '../../../symbols/kit/plants.ts';
import { campfire } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { spout, wash } from './wash.ts';

// Each faces east and is about 100 units wide.

export function eye(art: SymbolPen, x: number, y: number, radius: number): void {
  art.shape(ellipse(x, y, radius), 'fire', 'light');
  art.patch(ellipse(x + radius * 0.15, y, radius * 0.32, radius * 0.75), 'void');
  art.glow(x, y, radius * 3);
}

function tentacle(art: SymbolPen, spine: Path, girth: number): void {
  form(art, limb(spine, girth, girth * 0.8, girth * 0.55, girth * 0.35, 0.6), 'kraken', NO_SNOW);
  const [, inner] = edgesOf(spine, [girth * 0.6, girth * 0.45, girth * 0.3, girth * 0.2, 0.3]);
  art.shape(
    inner.map(([x, y], index) =>
      index % 2 && index < inner.length * 0.8
        ? ellipse(x, y, girth * 0.17 * (1.1 - index / inner.length))
        : [],
    ),
    'bone',
  );
  wash(art.at(...traced(spine)[0]), girth * 0.8);
}

function kraken(art: SymbolPen): void {
  art.shadow(ellipse(0, 10, 46, 15));
  tentacle(art, trace`M-20 2C-34 -10 -14 -26 -26 -37C-33 -42 -39 -34 -33 -31`, 7);
  tentacle(art, trace`M20 2C34 -12 16 -28 26 -40C33 -46 41 -38 34 -34`, 7);
  form(
    art,
    trace`M-14 10C-18 2 -11 -2 -13 -8C-24 -26 -10 -38 1 -37C16 -37 22 -22 13 -8C11 -2 18 2 14 10Q0 14 -14 10Z`,
    'kraken',
    NO_SNOW,
  );
  const radii = [2.2, 1.4, 1.8, 1.3, 1.1];
  const spots = pointList`-6 -27, 1 -31, 3 -24, -9 -19, -2 -18`;
  art.patch(
    spots.map((at, index) => ellipse(...at, radii[index])),
    'kraken',
    'shade',
  );
  for (const side of [-1, 1]) {
    eye(art, side * 7.5, 1, 3.8);
    art.line(trace`M${side * 12} -5L${side * 3} -1.4`, 'bold');
  }
  wash(art.at(0, 11), 16);
  tentacle(art, trace`M-35 14C-34 0 -52 -2 -48 -16C-45 -23 -38 -19 -41 -14`, 8);
  tentacle(art, trace`M35 14C34 2 52 0 49 -14C46 -21 39 -18 42 -12`, 8);
  tentacle(art, trace`M-14 26C-14 16 -28 20 -27 10C-26 5 -20 6 -22 10`, 6);
  tentacle(art, trace`M15 27C15 16 28 22 28 11C27 6 21 7 23 11`, 6);
}

function coil(art: SymbolPen, spine: Path, ...girths: number[]): void {
  const edges = (width: (girth: number) => number): Point[][] => edgesOf(spine, girths.map(width));
  const [back] = edges((girth) => girth - 1);
  const [tips] = edges((girth) => girth * 1.9);
  const [, belly] = edges((girth) => girth * 0.6);
  const fins = tips.map((tip, index) => (index % 2 ? tip : back[index]));
  art.outlinedShape(polygonBetween(fins, back), 'cloth');
  form(art, limb(spine, ...girths), 'serpent', NO_SNOW);
  art.stroke(polyline(belly), girths[0] * 0.24, 'bone');
  art.stroke(
    traced(spine, 4).map(
      ([x, y]) => trace`M${x - 1.3} ${y - 1}Q${x} ${y + 1.4} ${x + 1.3} ${y - 1}`,
    ),
    0.4,
    'void',
  );
}

function serpent(given: SymbolPen): void {
  const art = given.at(0, 16);
  art.shadow(ellipse(0, 3, 48, 8));
  form(art, trace`M-46 -16L-55 -22 -50 -24 -51 -31 -46 -26 -41 -30 -42 -22Z`, 'cloth', NO_SNOW);
  coil(art, trace`M-41 0Q-48 -8 -45 -20`, 5, 2.4);
  coil(art, trace`M-32 2C-33 -20 -15 -20 -16 3`, 7, 8);
  coil(art, trace`M-5 4C-8 -30 15 -30 13 5`, 9, 10);
  coil(art, trace`M28 6C38 -12 12 -32 28 -44`, 11, 9, 8);
  const head = art.at(29, -44);
  form(head, trace`M-2 -3L-13 -12 -7 -3 -14 -1 -6 2 -10 8 0 3Z`, 'cloth', NO_SNOW);
  head.stroke(trace`M8 3Q16 4 20 8M20 8L23 7M20 8L21 11`, 0.9, 'cloth');
  form(
    head,
    trace`M-4 -3Q2 -9 9 -5L21 -3Q23 0 20 1L7 2 16 8Q15 11 11 10L-2 5Z`,
    'serpent',
    NO_SNOW,
  );
  head.shape(trace`M11 1.6L12.4 5 13.6 1.4ZM16 1.2L17.4 4.6 18.6 1Z`, 'bone', 'light');
  eye(head, 5, -2.4, 2);
  for (const [x, y] of pointList`-41 0, -32 2, -16 3, -5 4, 13 5, 28 6`) wash(art.at(x, y), 5.5);
}

function leviathan(given: SymbolPen): void {
  const art = given.at(0, 16);
  art.shadow(ellipse(0, 3, 48, 9));
  spout(art.at(22, -29, 1.05));
  form(
    art,
    trace`M-40 -24Q-52 -25 -54 -38Q-45 -37 -41 -32Q-37 -40 -28 -40Q-28 -28 -36 -24Q-34 -10 -22 -12L-22 3Q-44 2 -40 -24Z`,
    'whale',
    NO_SNOW,
  );
  art.shape(
    spaced(-16, 8, 5).map(
      (x) =>
        trace`M${x - 4} ${-22 - x * 0.42}L${x - 4} ${-31 - x * 0.4} ${x + 3} ${-24 - x * 0.42}Z`,
    ),
    'cloth',
  );
  form(
    art,
    trace`M-28 3Q-28 -16 -4 -25Q20 -34 40 -28Q50 -24 48 -14L24 -8 46 -2Q46 3 40 4Z`,
    'whale',
    NO_SNOW,
  );
  art.shape(trace`M47.6 -14L22 -8.6 45.6 -2Q42 -8 47.6 -14Z`, 'void');
  art.shape(
    spaced(27, 44, 5).map(
      (x) =>
        trace`M${x - 1.6} ${-3.8 - x * 0.21}L${x} ${-0.6 - x * 0.2} ${x + 1.6} ${-4.4 - x * 0.21}ZM${x - 2.6} ${-15 + x * 0.28}L${x - 1} ${-17.6 + x * 0.28} ${x + 0.6} ${-14.2 + x * 0.28}Z`,
    ),
    'bone',
    'light',
  );
  art.stroke(
    spaced(-18, 6, 5).flatMap((x) =>
      [-6, -11, -16].map((y) =>
        y + 22 + x * 0.5 > 2
          ? trace`M${x + y * 0.3} ${y - 2}Q${x - 3 + y * 0.3} ${y} ${x + y * 0.3} ${y + 2}`
          : [],
      ),
    ),
    0.4,
    'void',
  );
  eye(art, 20, -17, 2.8);
  art.line(trace`M15 -22Q20 -23 25 -18M22 -8.6Q18 -9 17 -6`, 'fine');
  wash(art.at(4, 3), 40);
  form(art, trace`M10 -5Q6 8 -8 12Q-5 7 -8 5Q-3 2 -3 -4Z`, 'cloth', NO_SNOW);
}

function isleTurtle(given: SymbolPen): void {
  const art = given.at(-4, 14);
  art.shadow(ellipse(4, 4, 48, 11));
  form(art, limb(trace`M26 -2Q38 -2 41 -14`, 11, 9), 'turtle', NO_SNOW);
  form(art, trace`M35 -16Q38 -25 48 -22Q56 -19 54 -13L50 -14Q46 -8 38 -10Z`, 'turtle', NO_SNOW);
  eye(art, 46, -18, 1.7);
  art.line(trace`M51 -14Q46 -13 43 -14`);
  form(art, trace`M-36 0C-34 -34 30 -34 33 0Q0 9 -36 0Z`, 'wood', NO_SNOW);
  art.line(
    trace`M-34 -5Q0 4 32 -5M-24 -3L-21 -12 -10 -14 -6 -8 -9 -1M-6 -8L6 -8 9 -1M6 -8L10 -14 21 -12 23 -3M-21 -12L-25 -16M21 -12L23 -16`,
    'fine',
  );
  art.outlinedShape(puff(art.random, -1, -21, 23, 7), 'leaf', 'light');
  tree(art.at(-12, -22, 0.85));
  tree(art.at(-2, -24, 1.05));
  campfire(art.at(11, -20, 0.8));
  wash(art.at(0, 4), 36);
  form(art, limb(trace`M20 2Q22 14 4 19`, 8, 10, 1), 'turtle', NO_SNOW);
  form(art, limb(trace`M-28 2Q-34 10 -44 10`, 6, 7, 1), 'turtle', NO_SNOW);
}

export const MONSTERS = { kraken, serpent, leviathan, 'isle-turtle': isleTurtle };
