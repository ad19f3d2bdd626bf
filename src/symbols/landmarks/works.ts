import type { Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, ellipse, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { house, STONE } from '../kit/houses.ts';
import { lathe } from '../kit/lathe.ts';
import { arch, limb, puff, spaced } from '../kit/outlines.ts';
import { ivy, tree, trodden, verge } from '../kit/plants.ts';
import { barrel, fence } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, door, litWindow } from '../kit/walls.ts';
import { dwelling, fabricOf } from './dwellings.ts';

function millWheel(art: SymbolPen, radius: number): void {
  const turn = art.random.next();
  const rim = (x: number, angle: number, reach = radius): Point =>
    around([x, 0], angle + turn, reach * 0.62, reach);
  art.rod(ellipse(-4.6, 0, radius * 0.62, radius), 1.6, 'trunk');
  art.rod(
    spaced(0, 5.89, 16).map((angle) =>
      segment(rim(-4.6, angle, radius + 1), rim(0, angle, radius + 1)),
    ),
    1.3,
    'wood',
  );
  art.rod(
    spaced(0, 2.36, 4).map((angle) => segment(rim(0, angle), rim(0, angle + Math.PI))),
    0.9,
    'wood',
    'light',
  );
  art.rod(ellipse(0, 0, radius * 0.58, radius - 1), 2, 'wood', 'light');
  art.shape(ellipse(0, 0, 1.8, 2.4), 'metal');
}

/** Its river runs on the right. */
export function watermill(art: SymbolPen): void {
  const { random } = art;
  const fabric = fabricOf(art);
  const height = random.between(15, 20);
  const mill = art.at(6, -1, 1.25).mirrored();
  castShadow(art.at(-4, 0), 32, 34);
  trodden(art.at(-8, 10), 26, 9);
  tree(art.at(-30, -16, 1.35));
  const annex = { ...fabric, length: 20, width: 13, height: 9, rise: 9 };
  house(art.at(-27, 0, 1.1).mirrored(), annex, 'none');
  const base = block(mill, { ...STONE, length: 28, width: 20, height: 9 });
  base.side.shape(arch(0, 0, 6, 8), 'trunk');
  const loft = { ...fabric, length: 30, width: 22, height, rise: random.between(13, 17) };
  const { end } = house(mill.at(0, -9), loft, 'smoking');
  litWindow(end, 0, -height - 3, 3, 4.4);
  ivy(art.at(-11, 2), 8, 18);
  art.rod(trace`M24 -9L37 -6`, 2.2, 'trunk');
  millWheel(art.at(37.5, -6), 16.5);
  for (const [x, y] of pointList`31 11, 43 10, 37 13`) art.shape(puff(random, x, y, 5, 3), 'foam');
  art.shape(ellipse(-22, 9, 4.6, 5), 'stone', 'light', 'fine');
  art.shape(ellipse(-22, 9, 1.1), 'void');
  barrel(art.at(13, 13));
  fence(art, [-46, 11], [-28, 19], 5);
  verge(art.at(-10, 0), 34, 21);
}

function sail(art: SymbolPen, length: number): void {
  const bars = spaced(-9, -length, 7).map((y) => trace`M0 ${y}L10 ${y}`);
  art.outlinedShape(trace`M0 -8L9 -9 10.6 ${-length} 0 ${-length}Z`, 'canvas', 'light');
  art.stroke(trace`${bars}M5 -9L5.4 ${-length}`, 0.4, 'trunk');
  art.rod(trace`M0 0L0 ${-length - 1.4}`, 1.2);
}

export function haystack(art: SymbolPen): void {
  const radii = [6.4, 6.8, 5.6, 3.4, 0];
  lathe(art, { radii, height: 12, material: 'thatch', texture: 'straw', roof: true });
}

export function windmill(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(40, 46);
  const turn = random.between(0.45, 1.1);
  const material = random.pick<Material>(['wall', 'stone', 'wood']);
  castShadow(art, 22, 58);
  trodden(art.at(0, 9), 26, 9);
  dwelling(art.at(31, 2, 1.05), false);
  const texture = material === 'wood' ? 'ribs' : 'masonry';
  lathe(art.at(-4, 2), { radii: [17, 13.4, 10.6], height, material, texture });
  lathe(art.at(-4, 2 - height), {
    radii: [13, 12.4, 10.4, 6.4, 0],
    height: 16,
    material: fabricOf(art).roofing,
    texture: 'tiles',
    roof: true,
  });
  door(art.at(-4, 8.4), 0, 6.4, 11);
  litWindow(art, -4, -12, 3.2, 5.4);
  ivy(art.at(-15, 6), 7, 14);
  const hub = art.plane([-7, -height - 1], [0.94, 0.08]);
  for (const quarter of [0, 1, 2, 3]) sail(hub.tilted(turn + (quarter * Math.PI) / 2), 39);
  form(hub, ellipse(0, 0, 2.8), 'cloth');
  haystack(art.at(-37, 7));
  haystack(art.at(-28, 13, 0.8));
  for (const x of [10, 15])
    form(art.at(x, 9 + x / 4), limb(trace`M0 0L0.6 -7`, 5, 6, 4.6, 1.4, 3), 'canvas');
  fence(art, [22, 20], [45, 13], 6);
  verge(art, 43, 21);
}
