import sharp from 'sharp';
import { InputError } from '../../src/errors.ts';
import type { Image } from './network.ts';

/** Best first. Below the last, a smaller picture looks better than a rougher one. */
const QUALITIES = [98, 95, 92, 89, 85, 80, 75];
const SHRINK = 0.8;
const NARROWEST_PX = 200;

/** The PNG itself if it fits; else the finest JPEG that does, made smaller only as a last resort. */
export async function fitImage(png: Buffer, mostBytes: number): Promise<Image> {
  const whole = await sharp(png).metadata();
  if (png.length <= mostBytes) {
    return { bytes: png, format: 'png', width: whole.width, height: whole.height };
  }
  for (let width = whole.width; width >= NARROWEST_PX; width = Math.round(width * SHRINK)) {
    for (const quality of QUALITIES) {
      const { data, info } = await sharp(png)
        .resize({ width })
        // Colour at full resolution keeps thin lines and lettering clean.
        .jpeg({ quality, chromaSubsampling: '4:4:4' })
        .toBuffer({ resolveWithObject: true });
      if (data.length <= mostBytes) {
        return { bytes: data, format: 'jpeg', width, height: info.height };
      }
    }
  }
  throw new InputError(`No picture of a map fits in ${mostBytes} bytes.`);
}
