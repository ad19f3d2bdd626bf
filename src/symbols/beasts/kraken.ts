import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, blob, ellipse, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, NO_SNOW } from '../kit/forms.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { wash } from '../kit/wash.ts';
import { Body } from './body.ts';
import { openChest } from './hoard.ts';

const HIDES: readonly Material[] = ['kraken', 'kraken', 'crab', 'crust', 'turtle'];

/** An arm that waves and ends in a curl, with its suckers on the inside of that. */
function arm(
  art: SymbolPen,
  hide: Material,
  from: Point,
  angle: number,
  length: number,
  girth: number,
): Body {
  const { random } = art;
  const side = random.pick([-1, 1]);
  const wave = random.between(2, 5);
  const bends = [wave * 0.7, -wave * 0.3, -wave, 0, random.between(6, 13), random.between(22, 44)];
  const girths = [1, 0.82, 0.62, 0.42, 0.26, 0.08].map((share) => share * girth);
  const body = Body.curled(
    from,
    angle,
    length,
    bends.map((bend) => bend * side),
    girths,
  );
  form(art, body.outline, hide, NO_SNOW);
  art.patch(body.strip(side * 0.25, side * 0.95, 0, 0.92), 'skin');
  const suckers = body
    .every(3.2, 0.06, 0.82)
    .map((share) => ellipse(...body.at(share, side * 0.72), body.girth(share) * 0.17 + 0.15));
  art.shape(suckers, 'bone', 'light');
  return body;
}

/** An octopus's bag or a squid's finned cone, rising from a brow on the origin. */
function mantle(art: SymbolPen, hide: Material): void {
  const { random } = art;
  const squid = random.chance(0.4);
  const girths = squid
    ? [19, 25, 21, 21, 22, 21, 19, 16, 12, 7, 1]
    : [19, 27, 25, 21, 27, 32, 35, 35.6, 34.4, 31, 24, 9];
  const bulk = random.between(0.85, 1.05);
  const length = squid ? random.between(50, 58) : random.between(40, 48);
  const bends = [0, random.spread(squid ? 1 : 1.8)];
  const body = Body.curled(
    [0, 12],
    -Math.PI / 2,
    length + 4,
    bends,
    girths.map((girth) => girth * bulk),
  );
  if (squid)
    form(
      body.pen(art, 0.8),
      trace`M-13 0Q-10 -9 -3 -18Q6 -10 13 0Q6 10 -3 18Q-10 9 -13 0Z`,
      hide,
      NO_SNOW,
    );
  form(
    art,
    blob([
      ...spaced(0, 1, 12).map((share) => body.at(share, -1)),
      ...spaced(1, 0, 12).map((share) => body.at(share, 1)),
    ]),
    hide,
    NO_SNOW,
  );
  for (const tone of ['shade', 'light'] as const) {
    const spots = spaced(0.36, 0.88, 8).map((share) =>
      ellipse(...body.at(share, random.spread(0.7)), random.between(0.7, 2)),
    );
    art.patch(spots, hide, tone);
  }
  art.line([-0.25, 0, 0.25].map((across) => body.seam(across, 0.04, 0.3 - Math.abs(across) * 0.3)));
  const scowl = random.between(0.1, 0.6);
  for (const side of [art, art.mirrored()]) {
    const socket = side.at(9.4 * bulk, 1).tilted(-scowl);
    socket.outlinedShape(ellipse(0, 0, 4.6, 3.9), 'gold', 'light');
    socket.patch(ellipse(0, 0.5, 3, 1), 'void');
    socket.shape(trace`M-5.6 -0.8Q0 -8 5.6 -0.8Q0 -2.4 -5.6 -0.8Z`, hide, 'mid', 'fine');
    socket.glow(0, 0, 11);
  }
}

/** What is left of a boat, held aloft. */
function prey(art: SymbolPen): void {
  art.rod(trace`M1 0L1 -15M-5 -13L7 -13`, 0.7, 'trunk');
  art.shape(trace`M-4.4 -13L6.4 -13 7 -6 4 -8 1 -4 -1 -8 -5 -5Z`, 'canvas', 'light');
  form(art, trace`M-12 -4Q0 0 13 -5Q9 4 0 4Q-9 4 -12 -4Z`, 'wood', NO_SNOW);
}

/** Rising from the sea. */
export function kraken(art: SymbolPen): void {
  const { random } = art;
  const hide = random.pick(HIDES);
  const middle = random.spread(16);
  const rise = (x: number, y: number, length: number, girth: number): Body => {
    const root = art.at(x, y);
    const body = arm(root, hide, [0, 1], -Math.PI / 2 + (x - middle) / 90, length, girth);
    wash(root, girth * 0.7);
    return body;
  };
  art.fitted({ left: -52, right: 52, top: -50, bottom: 32 }, 'middle', () => {
    art.shadow(ellipse(0, 10, 44, 15));
    const far = spaced(-32, 32, random.int(3, 4)).map((x) => x + random.spread(4));
    const holder = random.chance(0.55) ? far[middle > 0 ? 0 : far.length - 1] : undefined;
    for (const x of far) {
      const held = rise(x, 0, random.between(48, 76), 10).at(0.7);
      if (x === holder) prey(art.at(x + held[0], held[1], 1.15).tilted(random.spread(0.8)));
    }
    const head = art.at(middle, 11);
    head.sunk(() =>
      mantle(head.at(0, -12, random.between(0.9, 1.1)).tilted(random.spread(0.4)), hide),
    );
    wash(head, 15);
    for (const side of [-1, 1]) {
      rise(middle * 0.6 + side * random.between(32, 40), 15, random.between(36, 56), 9.4);
      if (random.chance(0.75))
        rise(middle + side * random.between(17, 24), 26, random.between(24, 34), 7.4);
    }
  });
}

/** From above, in a round pool on the origin, with its eight arms over the kerb and a chest in one. */
export function krakenInPool(art: SymbolPen): void {
  const { random } = art;
  const hide = random.pick(HIDES);
  const radius = random.between(33, 39);
  art.shadow(ellipse(2, 2, radius + 1));
  form(art, ellipse(0, 0, radius), 'stone', { ...NO_SNOW, shade: 0.05 });
  art.line(
    spaced(0, 6, random.int(16, 24)).map((angle) => segment([0, 0], around([0, 0], angle, radius))),
  );
  art.shape(ellipse(0, 0, radius - 5.4), 'water', 'mid', 'fine');
  art.patch(ellipse(1, 1, radius - 11), 'deeps');
  art.stroke(ellipse(0, 0, radius - 8.4), 0.6, 'foam');
  art.fitted({ left: -49, right: 49, top: -47, bottom: 42 }, 'middle', () => {
    const beast = art.tilted(random.spread(1.1));
    const arms = spaced(-0.95, Math.PI + 0.95, 8).map((angle) =>
      arm(
        beast,
        hide,
        around([0, 4], angle, 5),
        angle + random.spread(0.15),
        random.between(50, 68),
        10.5,
      ),
    );
    mantle(beast.at(0, 2, 0.9), hide);
    openChest(beast.at(...random.pick(arms).at(0.78), 1.2).tilted(random.spread(1)));
  });
}
