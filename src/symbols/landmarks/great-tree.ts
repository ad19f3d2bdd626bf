import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { house, PLASTER } from '../kit/houses.ts';
import { limb, puff } from '../kit/outlines.ts';
import { bough, foliage, ivy, verge } from '../kit/plants.ts';
import { ladder, lantern, traveller } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { door, litWindow } from '../kit/walls.ts';

/** Each runs from a root's tip, round the trunk, to the end of a bough. */
const STRANDS = [
  trace`M38 4C12 4 10 -8 8 -22C6 -36 -14 -44 -20 -62`,
  trace`M-39 5C-12 4 -10 -8 -8 -22C-6 -34 16 -46 20 -62`,
  trace`M27 15C8 8 11 -6 7 -20C5 -36 22 -42 36 -48`,
  trace`M-28 15C-8 8 -12 -6 -7 -20C-5 -34 -22 -42 -36 -46`,
  trace`M-9 13C-2 4 -3 -8 1 -20C4 -34 -2 -46 1 -66`,
];

/** A dome, an umbrella, a spire and a cloud: tiers from top to bottom, each a height, a half width and a count of clumps. */
const CROWNS = [
  [
    [-80, 13, 3],
    [-70, 27, 5],
    [-59, 35, 6],
    [-48, 36, 6],
  ],
  [
    [-68, 20, 4],
    [-60, 38, 7],
    [-52, 41, 6],
  ],
  [
    [-90, 0, 1],
    [-80, 9, 2],
    [-70, 17, 4],
    [-59, 24, 5],
    [-47, 32, 6],
  ],
  [
    [-82, 8, 2],
    [-72, 22, 4],
    [-61, 15, 3],
    [-49, 38, 4],
  ],
];

function crown(art: SymbolPen): void {
  const { random } = art;
  const leaves: Material[] = art.snowy ? ['needle2', 'needle'] : ['leaf2', 'leaf', 'leaf3'];
  const [dark, bright] = leaves.slice(art.snowy ? 0 : random.int(0, 1));
  art.outlined(() => {
    for (const [y, half, count] of random.pick(CROWNS).toReversed()) {
      art.shape(puff(random, 0, y - 2, half + 5, 8), dark, 'shade');
      for (const x of random.shuffled(spaced(-half, half, count))) {
        // The lowest tier parts, to show the boughs.
        if (y > -50 && Math.abs(x) < 12) continue;
        const sunlit = x * art.hand + (y + 62) * 1.5 + random.spread(16) < 4;
        const clump = art.at(x + random.spread(2.5), y + random.spread(3));
        foliage(clump, random.between(10, 13), random.between(7.5, 9.5), sunlit ? bright : dark);
      }
    }
  });
}

export function greatTree(given: SymbolPen): void {
  const { random, theme } = given;
  const lean = random.spread(0.2);
  const art = given.plane(
    [lean * 45, 0],
    [random.between(0.82, 1), 0],
    [lean, random.between(0.8, 1)],
  );
  const bare = theme.ground === 'ash' || (theme.trees === 'leafless' && !art.snowy);
  castShadow(art.at(4, 4), 34, 40);
  if (bare)
    for (const [x, y] of pointList`-32 -45, -19 -58, 0 -62, 19 -58, 32 -47`)
      bough(art.at(x, y).tilted(x / 90), 10, 4, 3);
  art.outlined(() =>
    STRANDS.forEach((strand) => form(art, limb(strand, 1.4, 10, 12, 8, 3.4), 'wood', NO_SNOW)),
  );
  if (!bare) crown(art);
  door(art.at(1, 4), 0, 7, 12);
  litWindow(art, 0, -17, 3.6, 5);
  ivy(art.at(-12, 2), 7, 24);
  if (random.chance(0.6)) {
    art.rod(trace`M10 -12L24 -23M10 -23L31 -24`, 1.4, 'wood', 'light');
    house(art.at(22, -26, 0.8), { ...PLASTER, length: 13, width: 11, height: 9, rise: 8 }, 'none');
    ladder(art.at(31, 0), 24);
  } else for (const x of [22, 34]) lantern(art.at(x, -41, 1.3));
  for (const x of [-34, -22]) {
    const drop = random.between(-35, -27);
    art.line(trace`M${x} -42L${x} ${drop}`);
    lantern(art.at(x, drop, 1.2));
  }
  traveller(art.at(12, 19));
  verge(art, 42, 20);
}
