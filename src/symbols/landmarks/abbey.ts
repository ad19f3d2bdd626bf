import { spaced } from '../../geometry/point.ts';
import { ellipse, rectangle } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hall, STONE } from '../kit/houses.ts';
import { dome, stoneDrum } from '../kit/lathe.ts';
import { lancet } from '../kit/outlines.ts';
import { ivy, shrub, verge } from '../kit/plants.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { squareTower } from '../kit/towers.ts';
import { breach, litWindow, rampart } from '../kit/walls.ts';
import { annex } from './grounds.ts';

function roseWindow(wall: SymbolPen, radius: number): void {
  wall.shape(ellipse(0, 0, radius + 1.2), 'stone', 'light');
  wall.shape(ellipse(0, 0, radius), 'window');
  for (const angle of spaced(0, 2.36, 4))
    wall.tilted(angle).stroke(trace`M${-radius} 0L${radius} 0`, 0.5, 'stone', 'light');
  wall.glow(0, 0, 14);
}

export function abbey(art: SymbolPen): void {
  const { random } = art;
  const length = random.between(38, 54);
  const top = random.pick(['spire', 'battlement'] as const);
  const height = (art.headroom - (top === 'spire' ? 42 : 28)) * random.between(0.75, 1);
  castShadow(art.at(0, 2), 40, 44);
  annex(art.at(-37, -9), ['grove', 'barn', 'ruin']);
  // Twin towers at the west end, or one over the crossing, at the east end or apart.
  const towers = random.pick([
    pointList`-30 -6, -12 -10`,
    pointList`2 -8`,
    pointList`16 -11`,
    pointList`36 -10`,
  ]);
  for (const at of towers.toReversed()) {
    const span = random.between(14, 18) - 3 * (towers.length - 1);
    if (top === 'battlement' || towers.length > 1 || random.chance(0.6))
      squareTower(art.at(...at), span, height, top);
    else {
      stoneDrum(art.at(...at), [11, 11], height);
      litWindow(art.at(...at), -2, 12 - height, 3, 6);
      dome(art.at(at[0], at[1] - height), 12, 'verdigris', 'ribs');
    }
  }
  const nave = hall(art.at(length / 2 - 28, 1), {
    ...STONE,
    length,
    width: 24,
    height: 25,
    rise: 17,
  });
  for (const x of spaced(7 - length / 2, length / 2 - 10, Math.round(length / 12))) {
    nave.side.shape(lancet(x, -7, 4.2, 13), 'window');
    nave.side.glow(x, -13, 11);
    nave.side.shape(
      trace`M${x + 3.8} 0L${x + 3.8} -20 ${x + 5.6} -20 ${x + 8} -11 ${x + 8} 2Z`,
      'stone',
    );
  }
  roseWindow(nave.end.at(0, -25), 5);
  nave.end.shape(lancet(0, 0, 12, 16.5), 'stone');
  nave.end.shape(lancet(0, 0, 8, 13.5), 'trunk');
  nave.end.rod(trace`M0 -42L0 -50M-3 -47L3 -47`, 0.9, 'gold');
  for (const x of [-12, 12]) {
    nave.end.shape(rectangle(x - 2, -29, 4, 29), 'stone', 'mid', 'fine');
    nave.end.shape(trace`M${x - 2.6} -29L${x} -39 ${x + 2.6} -29Z`, 'stone', 'light', 'fine');
  }
  if (random.chance(0.6)) {
    const wing = { ...STONE, length: 20, width: 18, height: random.between(12, 21), rise: 13 };
    const transept = hall(art.at(length - 26, 7).mirrored(), wing);
    for (const x of [-4.6, 0, 4.6]) litWindow(transept.end, x, -3, 2.8, x === 0 ? 12 : 8);
  } else annex(art.at(33, 8), ['home', 'ruin', 'grove', 'columns']);
  ivy(art.at(19, 10), 8, 13);
  rampart(art.plane([4, 18], [1, -0.08]), breach(art, 30, [4.6, 4.6]), 'mid');
  shrub(art.at(40, 14));
  verge(art, 44, 21);
}
