import { resolveColours } from '../../spec/colours.ts';
import { hex } from '../../styles/shared/colour.ts';
import { apart, bytesOf, chromaOf, fromLab, linearOf, meanOf, toLab, type Lab } from './oklab.ts';

// The remix form runs this in a browser: keep it light.

/** A picture is sampled at so many points a side. */
export const SAMPLES_A_SIDE = 96;
const CLUSTERS = 10;
const ROUNDS = 10;
/** A palette is remembered by its hues more than by its shades. */
const EMPHASIS = 1.7;
/** Colours nearer than this are one, and a smaller share of the picture than this is noise. */
const [SAME, LEAST_SHARE] = [0.055, 0.002];

/**
 * The chief colours of some RGBA pixels, by k-means in Oklab. It gives none if all are clear.
 * The first means come from splitting the most varied cluster again and again, so that chance has no part.
 */
export function coloursIn(pixels: Uint8Array | Uint8ClampedArray): string[] {
  const samples = samplesIn(pixels);
  if (samples.length === 0) return [];
  let clusters = [samples];
  for (let count = 1; count < CLUSTERS; count++) {
    const [widest, ...rest] = clusters.sort((one, other) => spreadOf(other) - spreadOf(one));
    const far = farthestFrom(meanOf(widest), widest);
    clusters = [...rest, ...settled(widest, [far, farthestFrom(far, widest)])];
  }
  const means = settled(
    samples,
    clusters.map((cluster) => meanOf(cluster)),
  )
    .filter(({ length }) => length >= LEAST_SHARE * samples.length)
    .sort((one, other) => other.length - one.length)
    // A plain mean is duller than the colour that one sees.
    .map((cluster) => meanOf(cluster, (sample) => 1e-4 + chromaOf(sample) ** 2));
  const distinct = means.filter((mean, index) =>
    means.slice(0, index).every((larger) => apart(mean, larger, EMPHASIS) > SAME ** 2),
  );
  return resolveColours(distinct.map((mean) => hex(bytesOf(fromLab(mean)))));
}

/** Leaves out what is much clearer than the rest. */
function samplesIn(pixels: Uint8Array | Uint8ClampedArray): Lab[] {
  let mostOpaque = 0;
  for (let at = 3; at < pixels.length; at += 4) mostOpaque = Math.max(mostOpaque, pixels[at]);
  const samples: Lab[] = [];
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] > mostOpaque / 2)
      samples.push(toLab(linearOf([pixels[at], pixels[at + 1], pixels[at + 2]])));
  }
  return samples;
}

/** A large cluster counts for less than its size, so that a small bright accent gets a colour too. */
function spreadOf(cluster: readonly Lab[]): number {
  const mean = meanOf(cluster);
  const sum = cluster.reduce((total, sample) => total + apart(sample, mean, EMPHASIS), 0);
  return sum / cluster.length ** 0.7;
}

function farthestFrom(point: Lab, samples: readonly Lab[]): Lab {
  return samples.reduce((best, sample) =>
    apart(sample, point, EMPHASIS) > apart(best, point, EMPHASIS) ? sample : best,
  );
}

/** Lloyd's algorithm. No cluster that it gives is empty. */
function settled(samples: readonly Lab[], means: readonly Lab[], rounds = ROUNDS): Lab[][] {
  const all = means.map((): Lab[] => []);
  for (const sample of samples) {
    let [nearest, least] = [0, Infinity];
    for (let index = 0; index < means.length; index++) {
      const distance = apart(sample, means[index], EMPHASIS);
      if (distance < least) [nearest, least] = [index, distance];
    }
    all[nearest].push(sample);
  }
  const clusters = all.filter(({ length }) => length > 0);
  const moved = clusters.map((cluster) => meanOf(cluster));
  return rounds > 1 ? settled(samples, moved, rounds - 1) : clusters;
}
