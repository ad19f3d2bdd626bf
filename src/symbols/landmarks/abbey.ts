import { ellipse, rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hall, STONE } from '../kit/houses.ts';
import { lancet, spaced } from '../kit/outlines.ts';
import { ivy, shrub, tree, verge } from '../kit/plants.ts';
import { flag } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { squareTower } from '../kit/towers.ts';
import { breach, litWindow, rampart } from '../kit/walls.ts';

function roseWindow(wall: SymbolPen, radius: number): void {
  wall.shape(ellipse(0, 0, radius + 1.2), 'stone', 'light');
  wall.shape(ellipse(0, 0, radius), 'window');
  for (const angle of spaced(0, 2.36, 4))
    wall.tilted(angle).stroke(trace`M${-radius} 0L${radius} 0`, 0.5, 'stone', 'light');
  wall.glow(0, 0, 14);
}

export function abbey(art: SymbolPen): void {
  const { random } = art;
  const spired = random.chance(0.65);
  const height = spired ? random.between(46, 52) : random.between(58, 66);
  castShadow(art.at(0, 2), 40, 44);
  tree(art.at(-38, -8, 1.2));
  squareTower(art.at(14, -10), 15, height, spired ? 'spire' : 'battlement');
  if (!spired) flag(art.at(14, -12 - height), 14);
  const nave = hall(art.at(-2, 1), { ...STONE, length: 52, width: 24, height: 25, rise: 17 });
  for (const x of [-19, -9, 1]) {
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
  const wing = { ...STONE, length: 20, width: 18, height: random.between(16, 21), rise: 13 };
  const transept = hall(art.at(26, 7).mirrored(), wing);
  for (const x of [-4.6, 0, 4.6]) litWindow(transept.end, x, -6, 2.8, x === 0 ? 14 : 10);
  ivy(art.at(19, 10), 8, 13);
  rampart(art.plane([4, 18], [1, -0.08]), breach(art, 30, [4.6, 4.6]), 'mid');
  shrub(art.at(40, 14));
  verge(art, 44, 21);
}
