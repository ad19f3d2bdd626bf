import { inset, sidesOf } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { between, distance, heading, moved } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import type { Gateway } from '../map.ts';
import { addStreet, isVillage, type Draft, type DraftWard } from './draft.ts';
import { addPath } from './paths.ts';
import { shoreAt } from './terrain.ts';
import { distanceToLine } from './tools.ts';
import { addGateway, addTower, addWall, GATE_REACH, WALL_REACH } from './walls.ts';

/** Walls a ward round, with one gateway on a street, as far to the south as may be. */
export function enclose(draft: Draft, ward: DraftWard): Gateway | undefined {
  const { theme, terrain, streets } = draft;
  const ring = inset(ward.block, () => WALL_REACH.precinct + 0.45);
  if (ring.some((corner) => shoreAt(terrain, corner) < 1)) return undefined;
  const sides = sidesOf(ring);
  const front = cheapest(sides, (side) => {
    const outward = rightOf(heading(side[1], side[0]));
    const before = moved(between(...side, 0.5), outward, 2.3);
    const onStreet = streets.some(({ points }) => distanceToLine(before, points) < 1.2);
    if (distance(...side) < 1.7 * GATE_REACH.precinct) return Infinity;
    const cramped =
      shoreAt(terrain, before) < 1 ||
      draft.walls.some(({ points }) => distanceToLine(before, points) < 3);
    return cramped ? Infinity : (onStreet ? 0 : 0.7) - outward[1];
  });
  if (!front) return undefined;

  const wooden = theme.defences === 'palisade' || (isVillage(theme) && theme.roofs !== 'flat');
  const fabric = ward.use === 'castle' && wooden && theme.seat !== 'castle' ? 'palisade' : 'stone';
  const [middle, along] = [between(...front, 0.5), heading(...front)];
  const [from, to] = [-1, 1].map((side) => moved(middle, along, side * GATE_REACH.precinct));
  const after = sides.indexOf(front) + 1;
  const corners = [...ring.slice(after), ...ring.slice(0, after)].filter(
    (corner) => distance(corner, middle) > GATE_REACH.precinct + 0.1,
  );
  addWall(draft, { fabric, rank: 'precinct', points: [to, ...corners, from] });
  const gateway = addGateway(draft, { type: 'precinct', fabric, from, to });
  if (ward.use === 'castle' && fabric === 'stone') {
    for (const corner of corners)
      if (draft.towers.every(({ at }) => distance(at, corner) > 4.5))
        addTower(draft, fabric, corner, 1.05);
  }
  const before = moved(middle, rightOf(along), -2.2);
  addPath(draft, before);
  addStreet(draft, 'path', [before, moved(middle, rightOf(along), 0.8)]);
  return gateway;
}
