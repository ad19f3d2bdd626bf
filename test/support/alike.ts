import sharp from 'sharp';
import { expect } from 'vitest';

// Shrunk, so that two renderers' ways of smoothing an edge do not count.
const shrunk = (png) => sharp(png).toColourspace('srgb').removeAlpha().resize(200).raw().toBuffer();

export async function expectAlike(one, other) {
  const [theirs, ours] = [await shrunk(one), await shrunk(other)];
  const misses = ours.map((value, at) => Math.abs(value - theirs[at]));
  expect(theirs).toHaveLength(ours.length);
  expect(misses.reduce((sum, miss) => sum + miss, 0) / misses.length).toBeLessThan(4);
  expect(misses.filter((miss) => miss > 40).length / misses.length).toBeLessThan(0.002);
}
