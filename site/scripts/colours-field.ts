import { coloursIn, SAMPLES_A_SIDE } from '../../src/draw/colours/cluster.ts';
import { MOST } from '../../src/draw/colours/limits.ts';

let latest: File | undefined;

export function showSwatches(field: HTMLInputElement): void {
  const colours = field.value.match(/\b([\da-f]{3}){1,2}\b/gi) ?? [];
  const stops = colours.map(
    (digits, index) => `#${digits} 0 ${((index + 1) * 100) / colours.length}%`,
  );
  const swatches = document.querySelector<HTMLElement>('.swatches');
  if (swatches)
    swatches.style.background = stops.length > 0 ? `linear-gradient(90deg, ${stops})` : '';
}

/** Fills the field in from the chosen picture, which never leaves the browser. */
export async function readPicture(
  field: HTMLInputElement,
  chooser: HTMLInputElement,
  status: Element,
): Promise<void> {
  const file = chooser.files?.[0];
  // So that the same file can be chosen again.
  chooser.value = '';
  if (!file) return;
  latest = file;
  status.textContent = 'Reading the picture…';
  const found = await coloursOrFaultIn(file);
  if (file !== latest) return;
  if (typeof found === 'string') return status.replaceChildren(found);
  field.value = found.join(' ');
  status.textContent = `The colours are from ${file.name}, which stays on your device.`;
  showSwatches(field);
}

/** A picture's chief colours, or else a sentence that says why there are none. */
async function coloursOrFaultIn(file: File): Promise<string[] | string> {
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
