import { coloursIn, SAMPLES_A_SIDE } from '../../src/draw/colours/cluster.ts';
import { MOST } from '../../src/draw/colours/limits.ts';

/** A picture's chief colours, or else a sentence that says why there are none. */
export async function coloursOrFaultIn(file: File): Promise<string[] | string> {
  if (file.size > MOST.megabytes * 1e6)
    return `${file.name} is over ${MOST.megabytes} MB, the most for a picture. Use a smaller copy.`;
  const side = SAMPLES_A_SIDE;
  const picture = await createImageBitmap(file, {
    resizeWidth: side,
    resizeHeight: side,
    resizeQuality: 'pixelated',
  }).catch(() => undefined);
  const context = new OffscreenCanvas(side, side).getContext('2d');
  if (!picture || !context)
    return `This browser cannot read ${file.name}: it is damaged, too large or not a picture. Try a JPEG or PNG.`;
  context.drawImage(picture, 0, 0, side, side);
  picture.close();
  const colours = coloursIn(context.getImageData(0, 0, side, side).data);
  return colours.length > 0 ? colours : `${file.name} is transparent, and has no colours.`;
}
