import { boxAround, overlaps, type Box } from '../../geometry/box.ts';
import { distance, type Point } from '../../geometry/point.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import type { Random } from '../../random/random.ts';
import { diamond, shifted } from '../../scene/path.ts';
import { blend } from '../shared/colour.ts';
import type { Cartoon } from './cartoon.ts';
import { STONES } from './colours.ts';
import type { Pavement, Tessera } from './pavement.ts';
import type { Sort } from './subjects.ts';
import { addFace } from './tesserae.ts';

/** Only what the reader can do without is ever lost. In the sea a loss would pass for an island. */
const SPARE: readonly Sort[] = ['ground', 'rock', 'plant', 'farmland'];
const TRIES = 60;

/** The stones that have come away, in a few ragged patches by the floor's edges. */
export function lossesOf(
  { width, height, tesserae, random: laying }: Pavement,
  cartoon: Cartoon,
  names: readonly Box[],
): Set<Tessera> {
  const random = laying.fork('losses');
  const isSpare = (box: Box): boolean => {
    for (let y = box.top; y <= box.bottom; y += 2)
      for (let x = box.left; x <= box.right; x += 2)
        if (!SPARE.includes(cartoon.pieceAt(x, y).subject.sort)) return false;
    return !names.some((name) => overlaps(name, box));
  };
  const patches: { at: Point; radius: number }[] = [];
  const wanted = random.int(2, 4);
  for (let tries = 0; tries < TRIES && patches.length < wanted; tries++) {
    const radius =
      Math.min(width / 5, height / 5, 50) * (1 - (0.7 * tries) / TRIES) * random.between(0.6, 1);
    const inset = (side: number): number =>
      Math.abs(random.pick([0, side]) - random.between(0, 0.4 * radius));
    const at: Point = random.chance(0.5)
      ? [random.between(0, width), inset(height)]
      : [inset(width), random.between(0, height)];
    const isApart = patches.every((other) => distance(other.at, at) > 260);
    if (isApart && isSpare(boxAround(at, radius + 5))) patches.push({ at, radius });
  }
  const ragged = gradientNoise(random, 26, 2);
  const isLost = ({ x, y }: Tessera): boolean =>
    patches.some(({ at, radius }) => {
      if (Math.abs(x - at[0]) > radius || Math.abs(y - at[1]) > radius) return false;
      return distance(at, [x, y]) < radius * (0.78 + 0.55 * ragged(x, y) + random.spread(0.1));
    });
  return new Set(tesserae.filter(isLost));
}

/** The bedding mortar, in the shadow of the stones round it, with the prints of some that lay there. */
export function drawMortar(lost: readonly Tessera[], random: Random): Drawing {
  const outlineOf = (numbers: number[]): { letters: string; numbers: number[] } => ({
    letters: `${'M'.padEnd(numbers.length / 2, 'L')}Z`,
    numbers,
  });
  const holes = lost.map(({ corners }) => outlineOf(corners));
  const prints = lost.map((tessera) => {
    const numbers: number[] = [];
    addFace(tessera, numbers, random);
    return outlineOf(numbers);
  });
  const grit = lost.flatMap(({ x, y }) =>
    [0.3, 0.55].map((size) => diamond(x + random.spread(3), y + random.spread(3), size)),
  );
  const toned = (share: number): string => blend(STONES.mortar, STONES.grout, share);
  return [
    { path: holes, fill: toned(1), stroke: toned(1), width: 2.4 },
    { path: shifted(holes, 2, 2.4), fill: STONES.mortar, stroke: STONES.mortar, width: 1.6 },
    [0.1, 0.24].map((share) =>
      filled(
        prints.filter(() => random.chance(0.3)),
        toned(share),
        0.8,
      ),
    ),
    filled(grit, toned(0.55)),
  ];
}
