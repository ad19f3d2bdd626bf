import sharp from 'sharp';
import { generateMap, renderImage } from '../src/index.ts';
import { KINDS } from '../src/spec/kinds.ts';
import { STYLES } from '../src/spec/types.ts';
import { medians, type Row } from './measure.ts';

/** These draw mark by mark, and are held to a closer target. */
const FIRST_STYLES: readonly string[] = ['painted', 'ink', 'night'];

export async function* pictures(): AsyncGenerator<Row> {
  sharp.cache(false);
  for (const kind of KINDS) {
    for (const style of STYLES) {
      let png: Buffer = Buffer.alloc(0);
      let pixels: Buffer = Buffer.alloc(0);
      const [ours, , theirs] = await medians(
        7,
        async (run) =>
          (png = await renderImage(generateMap({ kind, seed: `bench ${run + 100}` }), { style })),
        async () => (pixels = await sharp(png).raw().toBuffer()),
        () =>
          sharp(pixels, { raw: { width: 1600, height: 1200, channels: 3 } })
            .png()
            .toBuffer(),
      );
      yield {
        work: `\`${kind}\`, ${style}, seed to PNG`,
        ours,
        peer: 'sharp, those pixels',
        theirs,
        target: FIRST_STYLES.includes(style) ? 8 : 12,
      };
    }
  }
}
