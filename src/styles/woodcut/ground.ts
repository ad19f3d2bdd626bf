import { smoothstep } from '../../geometry/point.ts';
import { clipped, filled, type Drawing } from '../../output/drawing.ts';
import { gradientNoise } from '../../random/noise.ts';
import { blurred, CELL } from '../../scene/field.ts';
import type { Cover } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import { blob, rectangle, type Path } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { blend, greyOf } from '../shared/colour.ts';
import { graded, measured, type Print } from './blocks.ts';
import { isToned, weightOf } from './printer.ts';

type Weights = Partial<Record<Material, number>>;

const WOODED: Weights = { leaf2: 2.8, needle2: 2, verdure: 0.9, lawn: 0.5 };
const BARE: Weights = { sand: 1, snow: 1, dunes: 0.6 };
const HIGH: Weights = { upland: 0.8 };
const TRODDEN: Weights = { paving: 1.4 };
const BURNT: Weights = { cinder: 1, lava: 1, hollow: 1, haze: 1 };
/** The level of noise above which the ground swells. */
const CREST = -0.12;
const SHADES: readonly Material[] = ['hillshade', 'mountainshade', 'snowshade', 'gloom'];

/** A print knows no sun, so the layers that only light the ground are left out. */
function isLighting(surface: Surface): boolean {
  return SHADES.includes(materialOf(surface)) || (isToned(surface) && surface.lightness > 1.2);
}

/** Open ground as a few blocks: long swells, each hard along its crest and wiped away below; bare paper; and woods. `glow` is kept out of hollows. */
export function drawGround(
  print: Print,
  cover: Cover,
  { distant }: SceneSetting,
  glow: Drawing = [],
): Drawing {
  const { broad, inks, unit, random } = print;
  const { fine } = broad;
  // Seen from far off, the land is crowded with small things, and wants more paper.
  const [bare, swelling, wooded] = inks.land.map((ink) =>
    blend(ink, inks.paper, distant ? 0.36 : 0),
  );
  const step = CELL / broad.density;
  const shareOf = (weights: Weights): Float32Array =>
    blurred(
      fine,
      measured(cover, broad, (surface) =>
        isLighting(surface) ? undefined : weightOf(surface, weights),
      ),
    );
  const block = (field: Float32Array, level: number): Path =>
    broad.outlines(field, level, Math.max(step, 9 * unit)).map(blob);

  const noise = gradientNoise(random.fork('swells'), (135 * unit) / step, 3);
  const swells = new Float32Array(fine.size).map((_, at) =>
    noise((at % fine.width) * 0.3, at / fine.width),
  );
  const wiped = wipedDown(swells, fine.width, Math.exp(-step / (60 * unit)));
  return [
    filled(rectangle(...broad.extent), bare),
    clipped(
      block(swells, CREST),
      graded(broad, [bare, swelling], (at) => smoothstep(0.1, 0.95, wiped[at])),
    ),
    // A plateau is paler than the plain or, if that is paper already, deeper.
    filled(
      block(shareOf(HIGH), 0.55),
      greyOf(bare) > 212 && !distant ? blend(bare, swelling, 0.55) : blend(inks.paper, bare, 0.3),
    ),
    filled(block(shareOf(BARE), 0.55), blend(inks.paper, bare, 0.3)),
    filled(block(shareOf(WOODED), 0.55), blend(bare, wooded, 0.85)),
    filled(block(shareOf(TRODDEN), 0.4), blend(inks.grey.full, inks.yellow.thin, 0.35)),
    glow,
    filled(block(shareOf(BURNT), 0.5), blend(inks.key, inks.red.deep, 0.35), 0.8),
  ];
}

/** 1 where a field is below the crest, and dying away down the sheet from there. */
function wipedDown(field: Float32Array, width: number, kept: number): Float32Array {
  const wiped = new Float32Array(field.length).fill(1);
  for (let at = width + 1; at < field.length; at++) {
    const above = at - width;
    if (field[at] > CREST)
      wiped[at] = (kept * (wiped[above - 1] + wiped[above] + wiped[above + 1])) / 3;
  }
  // A swell's lower edge must stay clean, so the gap below takes the ink only as it nears the next.
  return wiped.map((value, at) =>
    field[at] <= CREST && at > 2 * width && field[at + width] < field[at - width]
      ? Math.min(value, wiped[at - width], wiped[at - 2 * width])
      : value,
  );
}
