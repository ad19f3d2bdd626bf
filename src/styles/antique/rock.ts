import { clamp, smoothstep } from '../../geometry/point.ts';
import { filled, type Drawing } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { blurred } from '../../scene/field.ts';
import type { Grain, Rock } from '../../scene/marks.ts';
import { rectangle } from '../../scene/path.ts';
import { Burin } from './burin.ts';
import { sampled, type Plate } from './plate.ts';

/** For each grain: the slant of the lines, and the pixels across a fold of the rock and up it. */
const GRAINS: Record<Grain, { angle: number; fold: number; relief: number }> = {
  strata: { angle: -0.16, fold: 170, relief: 20 },
  cobbles: { angle: 0.3, fold: 105, relief: 15 },
  facets: { angle: -0.7, fold: 140, relief: 17 },
  columns: { angle: 1.4, fold: 130, relief: 13 },
};
/** Pixels between lines. */
const GAP = 4.3;

/** Solid rock as Piranesi cut it: lines that ride over its folds and swell in their shade, crossed where they near a wall. */
export function drawRock(plate: Plate, extent: Extent, rock: Rock, tint: string): Drawing {
  const { pixel, box, grid } = plate;
  const { coarse, random } = extent;
  const stream = random.fork('rock');
  const { angle, fold, relief } = GRAINS[rock.grain];
  const thickness = sampled(coarse, coarse.spread(blurred(extent.grid, rock.thickness)));
  const depths = plate.sample(thickness);
  // Folded at zero, noise is like boulders with creases between.
  const [broad, fine] = [1, 0.4].map((share) => plate.noise(stream, fold * share));
  const heights = broad.map((value, at) => Math.abs(value) + 0.36 * Math.abs(fine[at]));
  const modelling = rock.dressed ? 0.55 : 1;
  const shades = heights.map((height, at) => {
    if (depths[at] < 0.02) return 0;
    const lee = ((heights[at - grid.width - 1] ?? height) - height) * fold * 0.022;
    const nearWall = smoothstep(4.5, 0.8, depths[at] / rock.scale);
    return clamp(
      0.36 + 0.34 * nearWall + modelling * (lee + 0.26 * smoothstep(0.3, 0, height)),
      0.08,
      0.9,
    );
  });
  const [shadeAt, heightAt] = [plate.reader(shades), plate.reader(heights)];
  const slant = (rock.dressed ? 0 : angle) + stream.spread(0.08);
  const [gap, margin] = [GAP * pixel, relief * pixel];
  const burin = new Burin();
  burin.rule(
    {
      left: box.left - margin,
      top: box.top - margin,
      right: box.right + margin,
      bottom: box.bottom + margin,
    },
    { angle: slant, gap, step: 8 * pixel },
    (x, y) => 0.8 * gap * shadeAt(x, y),
    (x, y) => modelling * margin * (0.4 - heightAt(x, y)),
  );
  burin.rule(
    box,
    { angle: slant + 0.95, gap: 1.1 * gap, step: 11 * pixel },
    (x, y) => 0.9 * gap * (shadeAt(x, y) - 0.55),
  );
  return [filled(rectangle(...plate.extent), tint), burin.printed()];
}
