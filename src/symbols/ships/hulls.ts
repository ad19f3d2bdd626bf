import { moved, spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import {
  ellipse,
  polygon,
  polygonBetween,
  polyline,
  rectangle,
  segment,
  shifted,
} from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { Body } from '../beasts/body.ts';
import { modelled } from '../kit/forms.ts';
import { lantern } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { litWindow } from '../kit/walls.ts';

/** A hull from the side, with its bow to the east and its waterline on the origin. */
export interface Hull {
  half: number;
  /** How high its rail is amidships, and how much higher at the stern and the bow. */
  waist: number;
  sheer: readonly [stern: number, bow: number];
  /** How high its decks are built up at the stern and the bow. */
  castles: readonly [stern: number, bow: number];
  timber: Material;
  paint: Material;
  side: 'ports' | 'shields' | 'eye' | 'bare';
  /** True if its ends sweep up into carved posts. */
  carved?: boolean;
}

const TIMBER = { settles: false, shade: 0.2 };

/** A point on its side, from -1 at the stern to 1 at the bow, and from 0 at the water to 1 at the rail. */
export function onHull({ half, waist, sheer }: Hull, along: number, up: number = 1): Point {
  const rail = waist + sheer[along < 0 ? 0 : 1] * along * along;
  return [
    along * half * (1 - (along < 0 ? 0.16 : 0.26) * Math.abs(1 - up) ** 1.6),
    2 - up * (rail + 2),
  ];
}

function castle(art: SymbolPen, plan: Hull, end: -1 | 1, from: number, height: number): void {
  const [inner, outer] = [from, 1].map((along) => onHull(plan, end * along));
  const [low, high] = [moved(inner, [0, -1], height), moved(outer, [end * 0.25, -1], height)];
  art.shape(polygon([moved(inner, [0, 1], 2), low, high, outer]), plan.timber);
  art.stroke(segment(moved(low, [0, 1], 1.2), moved(high, [0, 1], 1.2)), 1.5, plan.paint);
}

export function hull(art: SymbolPen, plan: Hull): void {
  const { random } = art;
  const { half, castles, timber, paint, side } = plan;
  const strake = (up: number): Point[] => spaced(-1, 1, 13).map((along) => onHull(plan, along, up));
  const post = (end: number): Point[] => spaced(0, 1, 5).map((up) => onHull(plan, end, up));
  art.outlined(() => {
    for (const end of plan.carved ? [-1, 1] : []) {
      const stem = art.at(...onHull(plan, end * 0.94, 0.7)).mirrored(end < 0);
      const bends = end < 0 ? [-2, -2, -random.between(8, 20)] : [-2, -2, 5];
      const neck = Body.curled([0, 0], -0.8, random.between(20, 30), bends, [
        7,
        4.6,
        3.4,
        end < 0 ? 1.4 : 3.4,
      ]);
      stem.shape(neck.outline, timber);
      if (end > 0)
        stem.at(...neck.at(1)).shape(trace`M-2 -1L-4 -7 2 -3 11 -1 5 1 9 5 -1 3Z`, 'gold');
    }
    if (castles[0] > 7) castle(art, plan, -1, 0.66, castles[0]);
    if (castles[0] > 0) castle(art, plan, -1, 0.36, Math.min(6, castles[0]));
    if (castles[1] > 0) castle(art, plan, 1, 0.58, castles[1]);
    modelled(art, polygon([...strake(1), ...post(1).reverse(), ...post(-1)]), timber, TIMBER);
  });
  art.stroke(
    [0.25, 0.45].map((up) => polyline(strake(up))),
    0.3,
    'void',
  );
  art.patch(polygonBetween(strake(0.62), strake(random.between(0.78, 0.92))), paint);
  const row = spaced(-0.66, 0.66, Math.round(half / random.between(4.6, 7)));
  if (side === 'ports')
    art.patch(
      row.map((along) => shifted(rectangle(-1.1, -1.1, 2.2, 2.2), ...onHull(plan, along, 0.7))),
      'void',
    );
  if (side === 'eye') {
    art.shape(ellipse(...onHull(plan, 0.82, 0.5), 2.8, 1.9), 'canvas', 'light');
    art.patch(ellipse(...onHull(plan, 0.83, 0.5), 1), 'void');
  }
  if (side === 'shields')
    row.forEach((along, index) => {
      const [x, y] = onHull(plan, along, 0.9);
      art.rod(trace`M${x + 3} ${y + 4}L${x - 4} 9`, 0.6, 'wood', 'light');
      art.shape(ellipse(x, y, 3.2), index % 2 ? 'gold' : paint);
      art.patch(ellipse(x, y, 0.9), 'void');
    });
  if (castles[0] > 4)
    for (const along of [-0.9, -0.79, -0.68]) litWindow(art, ...onHull(plan, along, 1.02), 2, 3.4);
  lantern(art.at(...moved(onHull(plan, -1), [-0.2, -1], castles[0] + 7)));
}
