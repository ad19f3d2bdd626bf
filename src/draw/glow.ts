import type { Canvas } from './canvas.ts';
import { round } from '../scene/path.ts';
import type { Light } from '../scene/pen.ts';

/** The pools of light that lamps, fires and magic cast after dark. */
export function drawGlows(
  { style }: Canvas,
  lights: readonly Light[],
): { under: string; over: string } {
  if (!style.dark) return { under: '', over: '' };
  const gradient = (id: Light['source'], colour: string): string =>
    `<radialGradient id="${id}">${[
      [0, 0.6],
      [0.25, 0.33],
      [0.6, 0.1],
      [1, 0],
    ]
      .map(
        ([offset, opacity]) =>
          `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`,
      )
      .join('')}</radialGradient>`;
  const pools = (wide: number, tall: number, opacity: number): string =>
    lights
      .map(
        ({ at: [x, y], radius, source }) =>
          `<ellipse cx="${round(x)}" cy="${round(y)}" rx="${round(radius * wide)}" ry="${round(radius * tall)}" fill="url(#${source})" fill-opacity="${opacity}"/>`,
      )
      .join('');
  return {
    under:
      gradient('fire', '#ffb347') + gradient('magic', style.palette.magic) + pools(3.6, 2.7, 0.7),
    over: pools(1, 1, 0.8),
  };
}
