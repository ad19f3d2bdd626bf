import { spaced } from '../../geometry/point.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { hipRoof, house, PLANKS, PLASTER } from '../kit/houses.ts';
import { arch, TILT } from '../kit/outlines.ts';
import { ivy, shrub, trodden } from '../kit/plants.ts';
import { flag, flame, ladder, lantern } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { brokenTower, roundTower, squareTower, type Tower } from '../kit/towers.ts';
import { block, crenels, door, litWindow, rampart, steps } from '../kit/walls.ts';
import { fabricOf } from './dwellings.ts';
import { inGrounds } from './grounds.ts';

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
  const top = random.pick<Tower['top']>(['spire', 'battlement']);
  const [isSquare, reach, wall] = [
    random.chance(0.4),
    random.between(29, 39),
    random.between(11, 19),
  ];
  const tower = (at: SymbolPen, radius: number, height: number, own: Tower['top']): void => {
    if (isSquare) squareTower(at, radius * 1.6, height, own);
    else roundTower(at, { radius, height, top: own, flagged: height > 40 });
  };
  const loft = Math.min(1, art.headroom / 95) * random.between(0.7, 1);
  const keep = random.spread(17);
  castShadow(art, reach + 4, 46);
  rampart(art.at(0, -16), crenels(reach * 1.7, -wall), 'shade');
  for (const x of spaced(-reach * 0.75, reach * 0.75, random.int(2, 4)))
    tower(
      art.at(x, -17),
      random.between(5, 7),
      loft * random.between(24, 50),
      random.pick([top, 'spire']),
    );
  house(
    art.at(keep > 0 ? keep - 24 : keep + 24, -8),
    { ...PLASTER, length: 20, width: 13, height: random.between(16, 27), rise: 10 },
    'none',
  );
  const height = loft * random.between(42, 60);
  if (isSquare || random.chance(0.4))
    banner(
      squareTower(art.at(keep, -9), random.between(17, 25), height, 'battlement').end.at(
        0,
        15 - height,
      ),
    );
  else
    roundTower(art.at(keep, -8), {
      radius: random.between(9, 13),
      height: height * (top === 'spire' ? 0.75 : 1),
      top,
      flagged: true,
    });
  for (const side of [-1, 1]) {
    rampart(
      art.plane([side * (reach / 2 + 4), 7], [1, -side * 0.3]),
      crenels(reach - 8, -wall),
      art.dimFlank(side),
    );
    if (random.chance(0.12))
      brokenTower(art.at(side * reach, 4), 7.5, [wall + 8, wall + 4, wall - 2]);
    else tower(art.at(side * reach, 4), 7, wall + random.between(6, 15), top);
  }
  rampart(art.at(0, 13), crenels(20, -21), 'mid');
  portcullis(art.at(0, 13), 9, 14);
  for (const side of [-1, 1]) {
    tower(art.at(side * 12.5, 14), 5, wall + 9, 'battlement');
    banner(art.at(side * 12.5, 11 - wall, 0.9));
  }
  art.shape(trace`M-4.6 13L4.6 13 6.4 21 -6.4 21Z`, 'wood', 'light', 'fine');
  art.line(trace`M-1.6 13L-2.2 21M1.6 13L2.2 21`);
  ivy(art.at(2 - reach, 6), 8, 16);
  shrub(art.at(25, 14));
  shrub(art.at(-26, 14), 4);
}

/** Of stone with a beacon, or with a timber lookout on stone or on legs. */
export function watchtower(art: SymbolPen): void {
  const { random } = art;
  const footing = random.between(3, art.headroom * 0.2);
  const height = (art.headroom - footing - 28) * random.between(0.62, 1);
  const radius = random.between(8, 13);
  inGrounds(art, 19, ['home', 'grove', 'ruin', 'crag'], (site) => {
    const tower = site.at(0, -footing);
    castShadow(site, 24, height + footing);
    trodden(site.at(0, 10), 20, 8);
    rock(site.at(0, 2), 42, footing + 8);
    if (random.chance(0.45)) {
      roundTower(tower, { radius, height, top: 'battlement' });
      door(tower.at(0, radius * TILT), 0, 6, 10);
      banner(tower.at(4, -height + 11));
      flame(tower.at(0, -height - 5, 1.5));
    } else {
      const span = radius * 1.45;
      if (random.chance(0.6)) door(squareTower(tower, span, height - 6, 'open').side, -2, 5.4, 10);
      else {
        const levels = spaced(0, 8 - height, 4).map((y, index) => [
          (index % 2 ? 1 : -1) * (span - index * 2),
          y,
        ]);
        tower.rod(trace`M${levels}M${levels.map(([x, y]) => [-x, y])}`, 0.8);
        tower.rod(
          trace`M${-span} 2L${6 - span} ${8 - height}M${span} 2L${span - 6} ${8 - height}`,
          1.8,
          'trunk',
        );
        ladder(tower.at(0, 4), height - 6);
      }
      const hoarding = block(tower.at(0, 8 - height), {
        ...PLANKS,
        length: span + 5,
        width: span + 5,
        height: 11,
      });
      for (const wall of [hoarding.end, hoarding.side])
        for (const x of [-5, 0, 5]) litWindow(wall, x, -4, 2.8, 4);
      const rise = random.between(10, 19);
      hipRoof(tower.at(0, -height - 3), span + 10, rise, fabricOf(art).roofing, 0.4);
      flag(tower.at(0, -height - rise - 2), 8);
    }
    ivy(tower.at(2 - radius, 2), 8, random.between(6, 28));
    steps(site.at(0, 12), 11, footing + 8, 0.65);
    lantern(site.at(-10, 2));
  });
}
