import { clamp, smoothstep, type Point } from '../../geometry/point.ts';
import type { Bitmap } from '../../output/drawing.ts';
import { noiseField } from '../../random/noise.ts';
import { blurred, CELL } from '../../scene/field.ts';
import type { Feature } from '../../scene/marks.ts';
import { diamond, polygonBetween, type Path } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { samplingOf, toneBitmap } from '../shared/bitmaps.ts';
import type { Silhouette } from '../shared/silhouettes.ts';

/** Where the shadow of a point falls, for each unit of its height. */
const CAST: Point = [0.95, 0.36];
/** A hill that is lower than this share of its half width is shaded only on its own lee. */
const LOW = 0.72;
const CASTERS: readonly Feature[] = ['relief', 'landmark', 'gate'];

/** The shadows of peaks, distant trees and landmarks, laid along the ground as one shape. */
export function castShadows(
  standing: readonly Silhouette[],
  { afloat, grid, setting }: Scene,
): Path {
  return standing.flatMap(({ feature, foot: [x, y], height, half, tiers }) => {
    // Trees that are seen close to have shadows in the scene.
    if (feature === 'plant' && setting.distant)
      return diamond(x + 0.5 * height, y + 0.1 * height, 0.65 * height, 0.45 * half);
    if (feature === 'relief' && height < LOW * half) return [];
    if (!CASTERS.includes(feature) || afloat[grid.cellAt(x / CELL, y / CELL)]) return [];
    // What is broader than it is tall is mostly ground seen aslant, and throws little shadow.
    const reach = height * (feature === 'relief' ? 1.1 : clamp(height / half - 0.8, 0.3, 0.8));
    const [west, east] = [0, 1].map((side) =>
      tiers.map((edges, tier): Point => {
        const up = (reach * tier) / (tiers.length - 1);
        const edge = 0.8 * edges[side];
        return [x + edge + up * CAST[0], y + up * CAST[1] - 0.26 * edge - 0.08 * half];
      }),
    );
    return polygonBetween(west, east);
  });
}

/** For each cell, from 0 to 1: how much of it woods hide, and how much the sun picks it out. */
function massesOf(standing: readonly Silhouette[], { grid, labels }: Scene): Float32Array[] {
  const [woods, sought] = [new Float32Array(grid.size), new Float32Array(grid.size)];
  for (const { feature, foot, half, height } of standing) {
    if (feature !== 'plant') continue;
    woods[grid.cellAt(foot[0] / CELL, (foot[1] - height / 2) / CELL)] +=
      (half * height) / CELL ** 2;
  }
  for (const label of labels) {
    if (label.role !== 'place' && label.role !== 'gate') continue;
    const { left, top, right, bottom } = label.box;
    const [x, y] = [(left + right) / 2 / CELL, (top + bottom) / 2 / CELL];
    const major = label.role === 'place' && label.major;
    const reach = (Math.max(right - left, bottom - top) / CELL) * (major ? 2.2 : 1.15) + 2;
    grid.disc([x, y], reach, (cell) => {
      const [across, down] = grid.centre(cell);
      const near = smoothstep(reach, 0.3 * reach, Math.hypot(across - x, down - y));
      sought[cell] = Math.max(sought[cell], near);
    });
  }
  const canopy = blurred(grid, woods).map((share) => Math.min(1, 1.5 * share));
  return [blurred(grid, canopy), sought];
}

/**
 * One glaze over the whole land. Each wood is lit as a single mass, clouds shade the country
 * between the landmarks, and the light falls off toward the lower right and the edges.
 */
export function sunGlaze(standing: readonly Silhouette[], scene: Scene): Bitmap {
  const { grid, random, setting } = scene;
  const sampling = samplingOf(grid, 110_000);
  const stream = random.fork('sunlight');
  const [woods, sought] = massesOf(standing, scene);
  const span = Math.sqrt(grid.size);
  const clouds = noiseField(grid, stream, 0.36 * span, 3);
  const rim = 0.16 * Math.min(grid.width, grid.height);
  const tones = sampling.spread(
    woods.map((wood, cell) => {
      const [x, y] = grid.centre(cell);
      const sunward = woods[grid.cellAt(x - 2, y - 1)];
      const far = 0.6 * (x / grid.width) + 0.4 * (y / grid.height);
      const overcast = smoothstep(0.05, 0.55, clouds[cell] + 0.7 * (far - 0.55));
      const dark =
        (setting.distant ? 0.1 : 0.2) * overcast +
        0.15 * smoothstep(rim, 0, grid.inset(x, y)) +
        0.36 * sunward -
        0.2 * wood;
      return 0.03 + 0.05 * (1 - far) - dark * (1 - 0.9 * sought[cell]) - 0.05 * sought[cell];
    }),
  );
  const pools = sampling.noise(stream, 4, 2);
  const isCool = setting.sea || setting.ground === 'snow';
  const [dark, light] = isCool ? ['#0c2258', '#fff2cf'] : ['#062a3c', '#ffdf80'];
  // Pigment pools and thins, which binds flat fills into one painting.
  return toneBitmap(
    sampling,
    dark,
    light,
    (pixel) => tones[pixel] + 0.035 * pools[pixel] + stream.spread(0.025),
  );
}
