import { mix, smoothstep } from '../../geometry/point.ts';
import { depthIn } from '../../grid/distance.ts';
import { filled, gradient, type Drawing } from '../../output/drawing.ts';
import { blurred, CELL } from '../../scene/field.ts';
import type { Cover } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import { blob, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { blend, greyOf } from '../shared/colour.ts';
import { graded, measured, type Print } from './blocks.ts';
import type { IsClear } from './clearance.ts';
import { weightOf } from './printer.ts';
import { drawWaves } from './waves.ts';

const DEPTHS: Partial<Record<Material, number>> = {
  ...{ shallows: 0, water: 0.35, deeps: 1 },
  ...{ sea1: 0, sea2: 0.15, sea3: 0.4, sea4: 0.72, sea5: 1 },
};
/** The depths at which a second block of blue begins, and a third. */
const DEEPS = [0.55, 0.8];
const MOLTEN = { crust: 1, lava: 1, fire: 1, melt: 1 };
const HEAT = { crust: 0, lava: 0.5, fire: 0.6, melt: 1 };
const FROZEN = { ice: 1, frost: 1 };

export function isWater(surface: Surface): boolean {
  return materialOf(surface) in DEPTHS;
}

export function isLiquid(surface: Surface): boolean {
  return isWater(surface) || weightOf(surface, { ...MOLTEN, ...FROZEN }) > 0.5;
}

/** Blue that is strong along every shore, wiped almost to paper beyond, and printed again over the deeps; with its waves, and any lava or ice. */
export function drawWater(print: Print, scene: Scene, isClear: IsClear, cover?: Cover): Drawing {
  const { broad, grid, inks, unit } = print;
  const { blue, red, yellow, paper } = inks;
  const out = broad
    .spread(blurred(grid, depthIn(grid, scene.afloat)))
    .map((cells) => (Math.max(0, cells - 0.5) * CELL) / unit);
  const depth = cover
    ? measured(cover, broad, (surface) =>
        isWater(surface) ? weightOf(surface, DEPTHS) : undefined,
      )
    : out.map((pixels) => pixels / 190);
  const step = CELL / broad.density;
  const fringe = broad.noise(print.random.fork('deeps'), (26 * unit) / CELL);
  const deep = depth.map((value, at) => Math.min(value, out[at] / 110) + 0.035 * fringe[at]);
  const down = (at: number): number => at / broad.fine.size;
  // On a chart, pale islands need a strong blue to stand against, and wooded ones a weak.
  const isWooded = !!scene.setting.sea && greyOf(inks.land[0]) < 212;
  const palest = isWooded ? 0.36 : scene.setting.sea ? 0.55 : 0.14;
  // Underground, a strong blue would be one with the rock.
  const isWeak = isWooded || !!scene.setting.underground;
  const strength = out.map((pixels, at) =>
    Math.max(
      mix(palest, isWeak ? 0.45 : 0.8, smoothstep(44, 4, pixels)),
      palest + 0.3 * smoothstep(0.7, 1, down(at)),
    ),
  );
  const colours = [blend(paper, blue.thin, 0.5), blue.thin, blend(blue.thin, blue.full, 0.55)];
  const deeps = (level: number): Path =>
    broad
      .outlines(deep, level, Math.max(step, 8 * unit))
      .filter(({ length }) => length > 30)
      .map(blob);
  const water = (): Drawing => [
    graded(broad, [...colours, blue.full, blue.deep], (at) => strength[at]),
    filled(deeps(DEEPS[0]), blue.full, isWeak ? 0.24 : 0.38),
    filled(
      deeps(DEEPS[1]),
      gradient(
        'downward',
        [0, blend(blue.full, blue.deep, 0.5)],
        [0.45, blue.full],
        [1, blend(blue.full, blue.deep, 0.3)],
      ),
    ),
    drawWaves(
      print,
      out,
      deep.map((value) => value - DEEPS[1]),
      isClear,
      scene.setting,
    ),
  ];
  if (!cover) return water();

  const over = (weights: Partial<Record<Material, number>>, ramp: string[]): Drawing => {
    const surfaces = [cover.base, ...cover.layers.map(([surface]) => surface)];
    if (!surfaces.some((surface) => weightOf(surface, weights) > 0.5)) return [];
    const [share, heat] = [weights, { ...HEAT, ice: 1 }].map((each) =>
      measured(cover, broad, (surface) => weightOf(surface, each)),
    );
    const opacityAt = (at: number): number => smoothstep(0.1, 0.55, share[at]);
    return graded(broad, ramp, (at) => heat[at], opacityAt);
  };
  return [
    isWater(cover.base) ? water() : [],
    over(MOLTEN, [red.deep, red.full, red.full, yellow.full]),
    over(FROZEN, [blend(paper, blue.thin, 0.6), blend(blue.thin, blue.full, 0.15)]),
  ];
}
