import { between, spaced, type Point } from '../../../geometry/point.ts';
import { around } from '../../../scene/path.ts';
import { pointList } from '../../../scene/trace.ts';
import { castShadow } from '../../../symbols/kit/forms.ts';
import { onion } from '../../../symbols/kit/lathe.ts';
import { trodden } from '../../../symbols/kit/plants.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { roundTower, squareTower } from '../../../symbols/kit/towers.ts';
import { crenels, rampart } from '../../../symbols/kit/walls.ts';
import { dwelling, VERNACULARS } from '../../../symbols/landmarks/dwellings.ts';
import { annex } from '../../../symbols/landmarks/grounds.ts';
import { banner, portcullis } from '../../../symbols/landmarks/strongholds.ts';
import type { TownPicture } from '../map.ts';

function homes(art: SymbolPen, spots: readonly Point[], scale: number = 1): void {
  const { random } = art;
  for (const [x, y] of spots)
    dwelling(
      art
        .at(x + random.spread(3), y + random.spread(1.5), scale * random.between(0.82, 1.12))
        .mirrored(random.chance(0.5)),
      false,
    );
}

function steeple(art: SymbolPen): void {
  VERNACULARS[art.theme.biome].steeple(art);
}

function turret(art: SymbolPen, radius: number, height: number, flagged: boolean = false): void {
  const domed = art.theme.biome === 'desert' || art.theme.biome === 'savannah';
  roundTower(art, { radius, height, top: domed ? 'open' : 'spire', flagged: flagged && !domed });
  if (domed) onion(art.at(0, -height), radius + 0.8, flagged ? 'gold' : 'roof');
}

/** A ring of wall round whatever `inside` draws, with a tower at each corner and a gate in front. */
function walled(art: SymbolPen, radius: number, inside: () => void): void {
  const corners = [-1.57, -0.75, 0.05, 0.85, 1.35].map((angle) =>
    around([0, -4], angle, radius, radius * 0.48),
  );
  const top = art.random.pick(['spire', 'spire', 'battlement'] as const);
  const wall = (from: Point, to: Point, side: number): void => {
    const [west, east] = [from, to]
      .map(([x, y]): Point => [x * side, y])
      .sort((a, b) => a[0] - b[0]);
    const length = east[0] - west[0];
    const plane = art.plane(between(west, east, 0.5), [1, (east[1] - west[1]) / length]);
    rampart(plane, crenels(length, -9), side * art.hand < 0 ? 'light' : 'mid');
  };
  const run = (index: number): void => {
    for (const side of [-1, 1]) wall(corners[index], corners[index + 1], side);
  };
  const towers = (index: number, height: number): void => {
    for (const side of [-1, 1])
      roundTower(art.at(corners[index][0] * side, corners[index][1] + 1), {
        radius: 4.2,
        height: height * art.random.between(0.85, 1.25),
        top: index === 4 ? 'battlement' : top,
      });
  };
  castShadow(art, radius, 26);
  trodden(art.at(0, -4), radius * 0.95, radius * 0.45);
  run(0);
  run(1);
  inside();
  towers(2, 16);
  run(2);
  run(3);
  towers(3, 14);
  const gate = art.at(0, corners[4][1] + 1);
  rampart(gate, crenels(2 * corners[4][0], -14), 'light');
  portcullis(gate, 7, 10);
  towers(4, 17);
}

export const TOWNS: Record<TownPicture | 'hamlet', (art: SymbolPen) => void> = {
  village(art) {
    trodden(art.at(0, 2), 28, 12);
    annex(art.at(-30, -12), ['grove', 'hay', 'crag', 'turret']);
    steeple(art.at(art.random.between(-6, 14), -10));
    homes(art, pointList`28 -2, -22 5, 8 15`);
  },

  'market-town'(art) {
    trodden(art.at(0, 2), 38, 16);
    homes(art, pointList`-22 -20, 26 -19`);
    steeple(art.at(art.random.spread(16), -12, art.random.between(0.95, 1.2)));
    homes(art, pointList`-35 -4, 35 -2, -14 5, 14 7, -27 16, 2 19`, 0.95);
  },

  'walled-town'(art) {
    walled(art, 41, () => {
      squareTower(
        art.at(-12, -16),
        art.random.between(11, 17),
        art.random.between(22, 38),
        art.random.pick(['battlement', 'battlement', 'spire']),
      );
      steeple(art.at(12, -10));
      homes(art, pointList`-24 -1, 24 2, -2 6`, 0.9);
    });
  },

  capital(art) {
    walled(art, 45, () => {
      const { random } = art;
      const keep = random.spread(10);
      for (const x of spaced(-17, 17, random.int(2, 4)))
        turret(art.at(x, -23), 4.2, random.between(20, 34));
      turret(art.at(keep + random.spread(9), -21), 5.4, random.between(32, 40), true);
      banner(
        squareTower(
          art.at(keep, -14),
          random.between(13, 20),
          random.between(21, 30),
          'battlement',
        ).end.at(0, -14, 0.8),
      );
      homes(art, [[-27, -14]], 0.66);
      steeple(art.at(24, -9, 0.8));
      homes(art, pointList`-31 -3, -16 -3, 10 -1, 31 2, -20 7, -4 6, 16 9`, 0.64);
    });
  },

  hamlet: (art) => homes(art, pointList`-11 -4, 13 -1, -1 9`.slice(art.random.int(0, 1))),
};
