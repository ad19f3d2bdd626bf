// A small stored picture of each kind in each style, which shows any change to the drawing.
import { existsSync } from 'node:fs';
import sharp from 'sharp';
import { generateMap, renderImage } from '../src/index.ts';
import { KINDS } from '../src/spec/kinds.ts';
import type { Kind, StyleName } from '../src/spec/types.ts';
import { STYLES } from '../src/styles/facts.ts';

export const FOLDER = 'test/draw/pictures';
export const CASES = KINDS.flatMap((kind) => STYLES.map((style) => [kind, style] as const));
/** Processors smooth an edge a little differently: so much, in so many pixels, is no change. */
const NOISE = { level: 24, pixels: 12 };

export const fileOf = (kind: Kind, style: StyleName): string => `${FOLDER}/${kind}-${style}.webp`;

export function drawReference(kind: Kind, style: StyleName): Promise<Buffer> {
  return renderImage(generateMap({ kind, seed: 'reference', size: 'small' }), {
    style,
    width: 400,
    format: 'webp',
  });
}

export async function hasChanged(file: string, fresh: Buffer): Promise<boolean> {
  if (!existsSync(file)) return true;
  const [before, after] = await Promise.all(
    [file, fresh].map((image) => sharp(image).raw().toBuffer()),
  );
  const gaps = before.filter((value, at) => Math.abs(value - after[at]) > NOISE.level);
  const drift =
    before.reduce((sum, value, at) => sum + Math.abs(value - after[at]), 0) / before.length;
  return before.length !== after.length || gaps.length > 3 * NOISE.pixels || drift > 1;
}
