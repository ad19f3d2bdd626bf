import { smoothstep } from '../geometry/point.ts';
import type { Canvas } from './canvas.ts';
import { rgb } from '../styles/shared/colour.ts';
import { veil } from './raster.ts';

/** A last glaze over everything: pigment that pools and thins, and edges that darken. It binds flat fills into one painting. */
export function drawPatina(
  { style, grid, sampling, random }: Canvas,
  cool: boolean = false,
): string {
  if (!style.coloured) return '';
  const stream = random.fork('patina');
  const { fine, density } = sampling;
  const pools = sampling.noise(stream, 5, 3);
  const rim = Math.min(grid.width, grid.height) * density * (style.dark ? 0.3 : 0.13);
  const [dark, light] = (
    style.dark ? ['#02040f', '#8fb0e8'] : cool ? ['#33508c', '#ffffff'] : ['#33240f', '#fff3b8']
  ).map(rgb);
  return veil(sampling, dark, light, (pixel) => {
    const edge = smoothstep(rim, 0, fine.inset(pixel % fine.width, pixel / fine.width));
    return (
      0.07 * pools[pixel] +
      stream.spread(0.045) +
      (style.dark ? 0.02 - 0.38 * edge : 0.02 - 0.16 * edge)
    );
  });
}
