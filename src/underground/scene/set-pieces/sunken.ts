import { moved } from '../../../geometry/point.ts';
import { ellipse, polygon, polyline, segment, shifted } from '../../../scene/path.ts';
import { star } from '../../../symbols/kit/outlines.ts';
import {
  arc,
  at,
  coping,
  flame,
  ORIGIN,
  outlineOf,
  toneToward,
  TURN,
  turns,
  wedge,
  type SetPieceSymbol,
} from './parts.ts';

export const pool: SetPieceSymbol = (pen, random) => {
  const edge = outlineOf(random);
  pen.shape(edge(44), 'wall', 'light', 'bold');
  pen.shape(edge(39.5), 'shallows');
  pen.shape(edge(34), 'water', 'mid', 'hair');
  pen.patch(edge(26), 'deeps');
  pen.stroke(
    turns(random.int(5, 8), random.next()).map((angle) =>
      polyline(arc(angle, angle + 0.5, random.between(16, 31))),
    ),
    0.9,
    'foam',
  );
  const bed = random.between(0, TURN);
  for (let pads = random.int(0, 7); pads > 0; pads--) {
    const [x, y] = at(bed + random.spread(0.9), random.between(20, 33));
    pen.shape(
      shifted(wedge(pads, pads + 5.7, 0, random.between(3, 4.6)), x, y),
      'moss3',
      'mid',
      'hair',
    );
  }
  const spouts = random.pick([4, 6, 8]);
  pen.stroke(
    turns(spouts).map((angle) => segment(at(angle, 8), at(angle, 17))),
    1.6,
    'foam',
  );
  pen.shape(star(0, 0, 11, spouts, 0.75), 'stone', 'light');
  pen.shape(ellipse(0, 0, 6), 'shallows', 'light', 'hair');
  pen.shape(ellipse(0, 0, 2.6), 'gold', 'light', 'hair');
};

export const pit: SetPieceSymbol = (pen, random) => {
  pen.shape(ellipse(0, 0, 44), 'void', 'mid', 'bold');
  const [first, way, steps] = [random.between(0, TURN), random.pick([-1, 1]), random.int(20, 30)];
  for (let step = steps - 1; step >= 0; step--) {
    const [angle, outer] = [first + way * step * 0.27, 38 - step * 0.62];
    const tone = step < steps / 3 ? 'light' : step < (2 * steps) / 3 ? 'mid' : 'shade';
    pen.shape(wedge(angle, angle + way * 0.25, outer * 0.68, outer), 'stone', tone, 'hair');
  }
  coping(pen, 37, 44, random);
  if (random.chance(0.4)) return;
  const chains = turns(random.pick([2, 3, 4]), first + 1);
  pen.rod(
    chains.map((angle) => segment(at(angle, 41), at(angle, 6))),
    1.8,
    chains.length === 2 ? 'wood' : 'metal',
  );
  pen.shape(ellipse(0, 0, 7), 'metal', 'shade');
  flame(pen, ORIGIN, 5, random);
};

export const hearth: SetPieceSymbol = (pen, random) => {
  pen.shape(ellipse(0, 0, 44), 'cinder', 'mid', 'bold');
  pen.patch(star(0, 0, 35, 15, 0.72), 'crust');
  for (const angle of turns(random.int(6, 9), random.next()))
    pen.rod(
      segment(at(angle + random.spread(0.12), random.between(28, 35)), at(angle + 0.5, 8)),
      5.5,
      'trunk',
      toneToward(angle),
    );
  for (const angle of turns(random.int(4, 6), random.next()))
    flame(pen, at(angle, random.between(11, 16)), random.between(9, 13), random);
  flame(pen, ORIGIN, 17, random);
  coping(pen, 36, 44, random);
};

export const theatre: SetPieceSymbol = (pen, random) => {
  const [aisles, tiers] = [random.pick([4, 6, 8]), random.int(3, 4)];
  const depth = 26 / tiers;
  pen.shape(ellipse(0, 0, 44.5), 'void', 'mid', 'bold');
  for (let tier = 0; tier < tiers; tier++)
    for (const angle of turns(aisles, TURN / 4)) {
      const [outer, next] = [44 - tier * depth, angle + TURN / aisles];
      pen.shape(wedge(angle - 0.09, angle + 0.09, outer - depth, outer), 'cloth', 'mid', 'hair');
      // The seats on the far side from the light face it.
      pen.shape(
        wedge(angle + 0.09, next - 0.09, outer - depth + 1.6, outer),
        'wall',
        toneToward((angle + next) / 2 + Math.PI),
        'hair',
      );
    }
  pen.shape(ellipse(0, 0, 17), 'straw', 'light');
  pen.line([9, 13].map((radius) => polyline(arc(radius, radius + 4.6, radius))));
  const lie = at(random.between(0, TURN), 1);
  if (random.chance(0.5)) pen.shape(star(0, 0, 7, aisles, 0.45), 'gold', 'mid', 'hair');
  else
    pen.shape(
      polygon([
        moved(ORIGIN, lie, 10),
        [lie[1] * 2, -lie[0] * 2],
        moved(ORIGIN, lie, -7),
        [-lie[1] * 2, lie[0] * 2],
      ]),
      'metal',
      'light',
    );
};
