import type { Point } from '../../geometry/point.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof, house, PLANKS, PLASTER } from '../kit/houses.ts';
import { arch, spaced } from '../kit/outlines.ts';
import { ivy, shrub, tree, trodden, verge } from '../kit/plants.ts';
import { birds, flag, flame, lantern } from '../kit/props.ts';
import { rock, rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { brokenTower, roundTower, squareTower, type Tower } from '../kit/towers.ts';
import {
  ALONG,
  block,
  breach,
  crenels,
  door,
  facesOf,
  litWindow,
  rampart,
  spot,
  steps,
} from '../kit/walls.ts';
import { dwelling } from './dwellings.ts';

export function portcullis(wall: SymbolPen, width: number, height: number): void {
  wall.shape(arch(0, 0, width + 3.4, height + 2), 'stone', 'light');
  wall.shape(arch(0, 0, width, height), 'window');
  const bars = spaced(-0.3, 0.3, 4).map(
    (share) => trace`M${share * width} ${1 - height}L${share * width} ${-height * 0.4}`,
  );
  wall.stroke(
    trace`${bars}M${-width / 2} ${-height * 0.6}L${width / 2} ${-height * 0.6}`,
    0.5,
    'metal',
    'shade',
  );
  wall.glow(0, -height / 3, 14);
}

export function banner(art: SymbolPen): void {
  art.shape(trace`M-2.6 0L2.6 0 2.6 11 0 8.6 -2.6 11Z`, 'cloth');
  art.patch(trace`M0 2L1.5 4.2 0 6.4 -1.5 4.2Z`, 'gold');
}

export function castle(art: SymbolPen): void {
  const { random } = art;
  const top = random.pick<Tower['top']>(['spire', 'spire', 'battlement']);
  castShadow(art, 42, 46);
  rampart(art.at(0, -16), crenels(66, -16), 'shade');
  roundTower(art.at(-27, -16), { radius: 6, height: random.between(32, 44), top: 'spire' });
  if (random.chance(0.6))
    roundTower(art.at(29, -16), { radius: 5.5, height: random.between(30, 38), top: 'spire' });
  const tallest = random.between(44, 51);
  roundTower(art.at(10, -18), { radius: 6.5, height: tallest, top: 'spire', flagged: true });
  house(art.at(17, -8), { ...PLASTER, length: 20, width: 13, height: 24, rise: 10 }, 'none');
  const [isSquare, height] = [random.chance(0.5), random.between(42, 50)];
  if (isSquare) banner(squareTower(art.at(-7, -9), 20, height, 'battlement').end.at(0, -30));
  else roundTower(art.at(-8, -8), { radius: 11.5, height, top: 'battlement', flagged: true });
  for (const side of [-1, 1]) {
    rampart(art.plane([side * 23, 7], [1, -side * 0.3]), crenels(30, -16), art.dimFlank(side));
    roundTower(art.at(side * 38, 4), { radius: 7, height: random.between(25, 30), top });
  }
  rampart(art.at(0, 13), crenels(20, -21), 'mid');
  portcullis(art.at(0, 13), 9, 14);
  for (const side of [-1, 1]) {
    roundTower(art.at(side * 12.5, 14), { radius: 5, height: 25, top: 'battlement' });
    banner(art.at(side * 12.5, -4, 0.9));
  }
  art.shape(trace`M-4.6 13L4.6 13 6.4 21 -6.4 21Z`, 'wood', 'light', 'fine');
  art.line(trace`M-1.6 13L-2.2 21M1.6 13L2.2 21`);
  ivy(art.at(-36, 6), 8, 16);
  shrub(art.at(25, 14));
  shrub(art.at(-26, 14), 4);
}

function roofless(art: SymbolPen, span: number, height: number): void {
  const { end, side } = facesOf(art, span, span);
  const fallen = art.random.between(0.3, 0.5);
  const edge = (...shares: number[]): Point[] =>
    breach(
      art,
      span,
      shares.map((share) => share * height),
    );
  const far = art.plane(spot(0, span / 2, 0), ALONG);
  art.outlined(() => {
    rampart(far, edge(1, 1, 0.96, 0.75, 0.66), 'shade');
    far.shape(arch(span * 0.1, -height * 0.62, 4, 8), 'void');
    rampart(side, edge(0.92, 0.78, 0.5, fallen, fallen), art.dimFlank(1));
    rampart(
      end,
      crenels(span, -height + 2).map(([x, y]) => [x, y + Math.max(0, x - 2) * 0.5]),
      art.flank(-1),
    );
  });
  for (const x of [-span / 5, span / 5]) end.shape(arch(x, -height * 0.68, 3.6, 8), 'void');
  litWindow(end, 0, -height * 0.38, 4, 9);
  side.shape(arch(-2, 0, 12, 16), 'stone', 'light');
  side.shape([arch(-2, 0, 8.6, 14), arch(-span * 0.32, -height * 0.5, 3, 7)], 'void');
  end.line(
    trace`M${span * 0.3} ${-height * 0.6}L${span * 0.2} ${-height * 0.5} ${span * 0.34} ${-height * 0.42} ${span * 0.26} ${-height * 0.3}`,
  );
  ivy(end.at(-span * 0.25, 0), 15, height * 0.7);
}

export function ruinedKeep(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(56, 68);
  castShadow(art, 38, 44);
  rampart(art.plane([20, -8], [1, 0.1]), breach(art, 34, [22, 12, 20]), 'mid');
  roofless(art.at(-9, -4), 31, height);
  const rising = [22, 28, 42, 46];
  const falling = [40, 36, 22, 18];
  brokenTower(art.at(34, 5), 10, random.pick([rising, falling]));
  art.shape(arch(33, -6, 3, 7), 'void');
  ivy(art.at(36, 9), 11, 18);
  rampart(art.plane([-33, 10], [1, 0.25]), breach(art, 26, [20, 15, 4]), 'mid');
  rubble(art.at(17, 10), 12, 6);
  rubble(art.at(-14, 17), 8, 3);
  shrub(art.at(-42, 12));
  birds(art.at(26, -68), 3);
  verge(art, 44, 21);
}

export function watchtower(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(46, 53);
  const tower = art.at(-4, -12);
  castShadow(art, 28, 62);
  trodden(art.at(0, 10), 20, 8);
  tree(art.at(-37, -2));
  rock(art.at(-4, -2), 44, 17);
  if (random.chance(0.5)) {
    roundTower(tower, { radius: 11, height, top: 'battlement' });
    door(tower.at(0, 4.6), 0, 6, 10);
    banner(tower.at(5, -height + 11));
    flame(tower.at(0, -height - 5, 1.5));
  } else {
    door(squareTower(tower, 16, height - 6, 'open').side, -2, 5.4, 10);
    const hoarding = block(tower.at(0, 8 - height), {
      ...PLANKS,
      length: 22,
      width: 22,
      height: 11,
    });
    for (const wall of [hoarding.end, hoarding.side])
      for (const x of [-6, 0, 6]) litWindow(wall, x, -4, 3, 4);
    hipRoof(tower.at(0, -height - 3), 27, 18, 'roof', 0.4);
    flag(tower.at(0, -height - 20), 8);
  }
  ivy(tower.at(-8, 2), 8, 26);
  rock(art.at(-22, 6), 20, 15);
  steps(art.at(-2, 9), 11, 16, 0.65);
  dwelling(art.at(30, 6, 1.1));
  rock(art.at(12, 9), 13, 10);
  rampart(art.plane([-33, 14], [1, 0.25]), crenels(24, -6), 'mid');
  lantern(art.at(-21, 4));
  verge(art, 42, 21);
}
