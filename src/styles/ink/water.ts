import { clamp, mix, type Point } from '../../geometry/point.ts';
import { distanceTo } from '../../grid/distance.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { blurred, inUnits, staggered } from '../../scene/field.ts';
import { field, type Marks, type Samples } from '../../scene/marks.ts';
import { polygonBetween, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { speck } from '../../scene/stones.ts';
import { inked } from './paints.ts';
import { flattened } from './woods.ts';

/** How level strokes lie on one sort of water, at a scale of 1. */
export interface Lining {
  /** How far offshore they begin, and how much further they reach. */
  shore: number;
  reach: number;
  /** In drawing units: the gap between them, their greatest width, and the height of their waves. */
  gap: number;
  width: number;
  wave: number;
  /** The share of their width with which they run on across open water, so that land is the only bare paper. */
  onward: number;
}

export const LININGS = {
  near: { shore: -0.4, reach: 4.2, gap: 3.3, width: 1.9, wave: 0.35, onward: 0.22 },
  distant: { shore: 0.1, reach: 2.6, gap: 3.1, width: 1.6, wave: 0, onward: 0.22 },
  underground: { shore: -0.62, reach: 2.3, gap: 3.2, width: 1.15, wave: 0.62, onward: 0 },
} satisfies Record<string, Lining>;

/** Cells across, beyond which lines grow coarser so that they stay apart on the sheet. */
const FINEST = 120;

/** Level strokes that start thick at every shore and thin out, so that narrow water is dark and wide water shines. */
export function waterLining(samples: Samples, { grid, random }: Extent, lining: Lining): Drawing {
  const { sampling, values } = samples;
  const scale = Math.max(samples.scale, grid.width / FINEST);
  const stream = random.fork('lining');
  const { fine } = sampling;
  const [left, top, width, height] = sampling.extent;
  const [offshore, unit] = [values(), width / fine.width];
  const offshoreAt = (x: number, y: number): number => {
    const u = clamp(x / unit - 0.5, 0, fine.width - 1.001);
    const v = clamp(y / unit - 0.5, 0, fine.height - 1.001);
    const at = Math.floor(v) * fine.width + Math.floor(u);
    const along = (first: number): number => mix(offshore[first], offshore[first + 1], u % 1);
    return mix(along(at), along(at + fine.width), v % 1);
  };
  const step = (lining.wave > 0.5 ? 3 : 4.5) * scale;
  const strokes: Path[] = [];
  for (let y = 0; y < height; y += lining.gap * scale) {
    const reach = lining.reach * (stream.between(0.5, 1) + (stream.chance(0.2) ? 0.5 : 0));
    const phase = stream.spread(0.7);
    let [upper, lower]: Point[][] = [[], []];
    let openSteps = 0;
    for (let x = 0; x < width + step; x += step) {
      const out = x < width ? (offshoreAt(x, y) - lining.shore) / reach : 0;
      const near = Math.max(0, 1 - out);
      const isLined = out > 0 && (near > 0 || lining.onward > 0);
      if (!isLined && upper.length === 0) continue;
      // Open water is one straight stroke, which needs only its ends.
      if (isLined && near === 0 && openSteps++ > 1) {
        upper.pop();
        lower.pop();
      } else if (near > 0) openSteps = 0;
      const share = mix(lining.onward || 0.1, 1, near ** 1.6);
      const half = isLined ? (lining.width / 2) * scale * share : 0;
      const swing = lining.wave * scale * (lining.onward ? near : 1);
      const level = top + y + swing * Math.sin(phase + (x / step) * 1.1);
      upper.push([left + x, level - half]);
      lower.push([left + x, level + half]);
      if (isLined) continue;
      strokes.push(polygonBetween(upper, lower));
      [upper, lower] = [[], []];
    }
  }
  return inked(strokes);
}

/** A chart gives no distance from shore, so one is put in under its reefs and its land. */
export function withLinedShores(ground: Marks, { grid, coarse, afloat }: Scene): Marks {
  const marks = flattened(ground);
  const scale = Math.max(0.8, grid.width / FINEST);
  const offshore = (): Float32Array =>
    coarse.spread(
      blurred(
        grid,
        distanceTo(grid, (cell) => !afloat[cell]),
      ).map((out) => out / scale),
    );
  const reefs = marks.findLastIndex((mark) => mark.type === 'group' && mark.feature === 'reef');
  return marks.toSpliced(reefs, 0, field('offshore', coarse, offshore, scale));
}

/** A reef as a field of dots, thickest at its edge. */
export function stipple({ sampling, values, scale }: Samples, { grid, random }: Extent): Drawing {
  const stream = random.fork('stipple');
  const shoal = values();
  const at = (point: Point): number => sampling.valueAt(shoal, point);
  const steps: Point = [0.3 * scale, 0.26 * scale];
  const dots = staggered(grid, steps, 0.36, stream, (point) => at(point) > 0.48)
    .filter((point) => at(point) < 0.9 || stream.chance(0.6))
    .map((point) => speck(inUnits(point), (at(point) < 0.75 ? 0.8 : 0.55) * scale));
  return inked(dots);
}
