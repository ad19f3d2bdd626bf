import { smoothstep } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import { rgb } from '../../../styles/shared/colour.ts';
import { blurred } from '../../../scene/field.ts';
import { filled } from '../../../draw/markup.ts';
import { rectangle } from '../../../scene/path.ts';
import { veil } from '../../../draw/raster.ts';
import type { TownCanvas } from './canvas.ts';

/** Cells that a street lamp lights. */
const REACH = 4.6;

/** After dark: the ground sinks into shadow, but for what spills from windows and lamps. */
export function drawLamplight({ map, style, grid, coarse }: TownCanvas): string {
  if (!style.dark) return '';
  const built = blurred(
    grid,
    grid.mask((cell) => map.tiles[cell] === TILE.building),
    2,
  );
  const light = built.map((share) => share * 0.4);
  for (const { type, at } of map.fixtures) {
    if (type !== 'lamp' && type !== 'stall' && type !== 'tent') continue;
    grid.disc(at, REACH, (cell) => {
      const [x, y] = grid.centre(cell);
      light[cell] +=
        (type === 'stall' ? 0.35 : 0.8) * smoothstep(REACH, 0, Math.hypot(x - at[0], y - at[1]));
    });
  }
  const field = coarse.spread(light);
  return (
    filled(rectangle(...coarse.extent), '#050a22', 0.28) +
    veil(coarse, rgb('#ffb04a'), rgb('#ffb04a'), (pixel) => Math.min(0.8, 0.8 * field[pixel]))
  );
}
