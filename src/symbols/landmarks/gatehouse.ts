import { spaced } from '../../geometry/point.ts';
import { rectangle, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof, PLANKS } from '../kit/houses.ts';
import { onion } from '../kit/lathe.ts';
import { brazier, flag } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower, squareTower } from '../kit/towers.ts';
import { block, crenels, litWindow, rampart } from '../kit/walls.ts';
import { banner, portcullis } from './strongholds.ts';

/** Where bridges and gates are of wood. */
export const TIMBER_COUNTRY: readonly Country['biome'][] = [
  'rainforest',
  'swamp',
  'taiga',
  'tundra',
  'savannah',
  'polar',
];

/** A shut gate across a road, in a wall that falls by `slope` from west to east. */
export function gatehouse(art: SymbolPen, slope: number): void {
  castShadow(art, 40, 22);
  (TIMBER_COUNTRY.includes(art.theme.biome) ? stockade : stoneGate)(art, slope);
}

/** Draws a part of a wall so far to each side of the gate, the further first. */
function farToNear(slope: number, out: number, draw: (x: number) => void): void {
  for (const x of slope < 0 ? [out, -out] : [-out, out]) draw(x);
}

function stoneGate(art: SymbolPen, slope: number): void {
  const wall = art.plane([0, 0], [1, slope]);
  const domed = art.theme.biome === 'desert';
  const top = domed ? 'open' : art.random.pick(['spire', 'battlement'] as const);
  const [radius, height] = [art.random.between(6, 8.5), art.random.between(25, 36)];
  const isSquare = !domed && art.random.chance(0.4);
  const wing = (x: number): void => rampart(wall.at(x, 0), crenels(24, -15), 'mid');
  const tower = (x: number): void => {
    const foot = art.at(x, x * slope + 1.5);
    if (isSquare) squareTower(foot, radius * 1.5, height, top);
    else roundTower(foot, { radius, height, top, flagged: x > 0 && !domed });
    if (domed) onion(foot.at(0, -height), radius + 0.5, 'roof');
  };
  farToNear(slope, 37, wing);
  rampart(wall, crenels(34, -27), 'light');
  portcullis(wall, 17, 20);
  farToNear(slope, 19.5, tower);
  for (const x of [-37, 37]) banner(wall.at(x, -14, 0.85));
}

function stockade(art: SymbolPen, slope: number): void {
  const wall = art.plane([0, 0], [1, slope]);
  const stakes = (middle: number): void =>
    wall.outlined(() => {
      for (const x of spaced(middle - 12, middle + 12, 7)) {
        const tall = art.random.between(17, 21);
        const stake = trace`M${x - 2} 0L${x - 2} ${4 - tall} ${x} ${-tall} ${x + 2} ${4 - tall} ${x + 2} 0Z`;
        wall.shape(stake, 'wood', art.random.pick(['light', 'mid']));
      }
      wall.stroke(segment([middle - 14, -6], [middle + 14, -6]), 1, 'trunk', 'shade');
    });
  const tower = (x: number): void => {
    const foot = art.at(x, x * slope + 1.5);
    foot.outlined(() => {
      const { side } = block(foot, {
        ...PLANKS,
        walling: 'logs',
        length: 10,
        width: 10,
        height: 30,
      });
      litWindow(side, 0, -21, 4, 5.5);
      hipRoof(foot.at(0, -30), 15, 12, 'thatch', 0.3);
    });
    if (x > 0) flag(foot.at(0, -41), 9);
  };
  farToNear(slope, 35, stakes);
  wall.outlined(() => {
    for (const x of [-12, 0]) wall.shape(rectangle(x, -21, 12, 21), 'trunk', 'light');
    wall.line(spaced(-9, 9, 7).map((x) => segment([x, 0], [x, -21])));
    wall.rod(segment([-11, -10], [11, -10]), 2, 'metal', 'shade');
    wall.rod(segment([-14, -24], [14, -24]), 3);
  });
  farToNear(slope, 17, tower);
  brazier(art.at(-27, 9 - 27 * slope, 0.8));
}
