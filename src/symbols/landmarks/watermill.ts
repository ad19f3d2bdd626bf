import { spaced, type Point } from '../../geometry/point.ts';
import { around, ellipse, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow } from '../kit/forms.ts';
import { house, STONE } from '../kit/houses.ts';
import { arch, puff } from '../kit/outlines.ts';
import { ivy, trodden, verge } from '../kit/plants.ts';
import { barrel, fence } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, litWindow } from '../kit/walls.ts';
import { fabricOf } from './dwellings.ts';
import { annex } from './grounds.ts';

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
  const height = random.between(10, 25);
  const mill = art.at(6, -1, 1.25).mirrored();
  castShadow(art.at(-4, 0), 32, 34);
  trodden(art.at(-8, 10), 26, 9);
  // Its own race, since the river may lie some way off.
  art
    .onGround()
    .shape(
      trace`M29 -16Q38 -19 45 -15Q51 2 49 19Q38 24 26 19Q30 2 29 -16Z`,
      'water',
      'mid',
      'fine',
    );
  annex(art.at(-30, -16, 1.1), ['grove', 'crag', 'barn', 'turret']);
  annex(art.at(-28, 1), ['barn', 'home', 'hay']);
  const [length, footing] = [random.between(20, 30), random.between(6, 14)];
  const base = block(mill, { ...STONE, length, width: 20, height: footing });
  base.side.shape(arch(0, 0, 6, footing - 1), 'trunk');
  const loft = { ...fabric, length: length + 2, width: 22, height, rise: random.between(9, 19) };
  const { end } = house(mill.at(0, -footing), loft, random.pick(['smoking', 'cold']));
  litWindow(end, 0, -height - 2, 3, 4.4);
  ivy(art.at(-11, 2), 8, 18);
  art.rod(trace`M24 -9L37 -6`, 2.2, 'trunk');
  const radius = random.between(12, 20);
  millWheel(art.at(36, 10 - radius), radius);
  for (const [x, y] of pointList`31 11, 43 10, 37 13`) art.shape(puff(random, x, y, 5, 3), 'foam');
  art.shape(ellipse(-22, 9, 4.6, 5), 'stone', 'light', 'fine');
  art.shape(ellipse(-22, 9, 1.1), 'void');
  barrel(art.at(13, 13));
  fence(art, [-46, 11], [-28, 19], 5);
  verge(art.at(-10, 0), 34, 21);
}
