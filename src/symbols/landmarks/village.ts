import { spaced, type Point } from '../../geometry/point.ts';
import { ellipse, rectangle } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { lathe } from '../kit/lathe.ts';
import { tree, trodden, verge } from '../kit/plants.ts';
import { barrel, campfire } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { ALONG, BACK } from '../kit/walls.ts';
import { dwelling, fabricOf, VERNACULARS } from './dwellings.ts';

function well(art: SymbolPen): void {
  lathe(art, { radii: [4, 4], height: 3.6, material: 'stone', texture: 'blocks' });
  art.patch(ellipse(0, -3.6, 2.8, 1), 'void');
  art.line(trace`M-3.6 -3L-3.6 -9M3.6 -3L3.6 -9M0 -9L0 -5`, 'fine');
  form(art, trace`M-5.6 -8L-3 -12 3 -12 5.6 -8Z`, fabricOf(art).roofing);
}

interface Layout {
  steeple: Point;
  green: Point;
  homes: Point[];
  trees: Point[];
  field: Point;
}

const LAYOUTS: readonly Layout[] = [
  {
    steeple: [0, -27],
    green: [0, -3],
    homes: pointList`-31 -24, 33 -17, -34 -3, 33 3, -17 15, 13 17`,
    trees: pointList`-19 -40, 27 -36`,
    field: [-37, 15],
  },
  {
    steeple: [-21, -20],
    green: [3, 0],
    homes: pointList`12 -36, 32 -22, -34 4, 34 1, -12 17`,
    trees: pointList`-39 -18, 32 -42`,
    field: [22, 17],
  },
  {
    steeple: [14, -26],
    green: [-2, 1],
    homes: pointList`-16 -36, -33 -20, -14 -14, 34 -5, -32 8, 19 16`,
    trees: pointList`38 -26, -36 -38`,
    field: [-10, 18],
  },
];

/** A few rows of crops, or a stack of stores where nothing grows. */
function smallholding(art: SymbolPen): void {
  if (!art.verdant) {
    barrel(art.at(-3, -1, 0.8));
    return barrel(art.at(2, 1, 0.8));
  }
  const plot = art.onGround().plane([0, 0], ALONG, BACK);
  plot.shape(rectangle(-7, -6, 14, 12), 'earth');
  for (const y of spaced(-4, 4, 3)) plot.rod(trace`M-5.4 ${y}L5.4 ${y}`, 0.7, 'crop');
}

export function village(art: SymbolPen): void {
  const { random, theme } = art;
  const layout = random.pick(LAYOUTS);
  const site = ([x, y]: Point, scale = 1): SymbolPen =>
    art.at(x + random.spread(1.5), y + random.spread(1.5), scale);
  const steeple = (plot: SymbolPen): void => {
    castShadow(plot, 14, 34);
    VERNACULARS[theme.biome].steeple(plot);
  };
  const parts = [
    ...layout.trees.map((at) => ({ at, draw: () => tree(site(at, random.between(0.85, 1.1))) })),
    ...layout.homes.map((at, index) => ({
      at,
      draw: () =>
        dwelling(site(at, random.between(0.84, 1.02)).mirrored(random.chance(0.5)), index < 2),
    })),
    { at: layout.steeple, draw: () => steeple(site(layout.steeple, 1.05)) },
    {
      at: layout.green,
      draw: () => (theme.biome === 'polar' ? campfire : well)(site(layout.green)),
    },
    { at: layout.field, draw: () => smallholding(site(layout.field)) },
  ];
  trodden(art.at(...layout.green), 22, 11);
  for (const part of parts.sort((a, b) => a.at[1] - b.at[1])) part.draw();
  verge(art, 45, 22);
}
