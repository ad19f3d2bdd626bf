import { spaced } from '../../geometry/point.ts';
import { around, ellipse, polyline, rectangle, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { hall, STONE } from '../kit/houses.ts';
import { lathe, onTurning, stoneDrum, type Turning } from '../kit/lathe.ts';
import { arch, limb } from '../kit/outlines.ts';
import { splotch, trodden } from '../kit/plants.ts';
import { barrel, flame, smoke } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { litWindow } from '../kit/walls.ts';

function anvil(art: SymbolPen): void {
  lathe(art, { radii: [5.4, 4.8], height: 4, material: 'wood' });
  form(art, trace`M-5 -4L-2.4 -8Q-8 -8 -11 -13L8 -13 8 -10Q3 -10 2.6 -8L5 -4Z`, 'metal');
  art.rod(trace`M-3 -14L4 -14.4`, 0.9, 'fire');
}

/** A bottle, a cone, a beehive and a stepped stack. */
const STACKS = [
  [25, 24, 20, 13, 10, 9, 11],
  [23, 17, 11],
  [22, 25, 25, 23, 18, 11],
  [20, 20, 20, 20, 13, 13, 13, 16],
];

export function forge(art: SymbolPen): void {
  const { random } = art;
  const height = (art.headroom - 30) * random.between(0.6, 1);
  castShadow(art, 36, 50);
  trodden(art.at(0, 9), 36, 11);
  for (const x of random.pick([[-22], [24], [-22, 22], [-31, -19]])) {
    const stack = height * random.between(0.55, 1.05);
    smoke(art.at(x, -8 - stack, 0.7));
    stoneDrum(art.at(x, -8), [7, 5, 4.6, 4.4, 4.4, 5.4], stack);
    art.patch(ellipse(x, -8 - stack, 3.8, 1.3), 'void');
  }
  const shed = hall(art.at(30, 0), {
    ...STONE,
    length: 22,
    width: 15,
    height: random.between(11, 24),
    rise: 9,
  });
  litWindow(shed.side, 4, 0, 7, 9);
  smoke(art.at(1, -height - 6, 1));
  const furnace: Turning = {
    radii: random.pick(STACKS),
    height,
    material: 'stone',
    texture: 'blocks',
  };
  lathe(art, furnace);
  const hoops = [0.55, 0.8].map((level) =>
    polyline(spaced(-1, 1, 9).map((angle) => onTurning(furnace, angle, level))),
  );
  art.rod(hoops, 1.4, 'metal', 'shade');
  art.shape(ellipse(0, -height, 8.6, 2.8), 'fire');
  flame(art.at(0, 1 - height, 1.3));
  art.shape(arch(0, 9, 25, 27), 'stone', 'light', 'fine');
  art.line(spaced(3.2, 6.2, 8).map((angle) => segment([0, -5], around([0, -5], angle, 12.4))));
  art.shape(arch(0, 9, 17, 22), 'void');
  flame(art.at(0, 9, 1.55));
  art.shape(limb(trace`M0 8C-2 15 10 13 12 19`, 8, 3.4, 3), 'fire');
  art.shape(splotch(art, 15, 19.6, 8, 2.8), 'fire', 'light');
  art.glow(12, 18, 16);
  form(art, trace`M-22 -5L-40 -17Q-47 -8 -41 2Z`, 'wood');
  art.line(trace`M-22 -5L-43 -12M-22 -5L-44 -7M-22 -5L-43 -2`);
  art.rod(trace`M-22 -6L-45 -20`, 1.1, 'trunk');
  anvil(art.at(-28, 18));
  barrel(art.at(34, 13));
  art.shape([rectangle(39, 12, 7, 2.6), rectangle(40, 9.4, 5, 2.6)], 'gold');
}
