import { hullOf, piecesOf, reversed } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { between, heading, moved, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { feature } from '../../../scene/marks.ts';
import { ellipse, polygon, polygonBetween, polyline, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { cone, dome, stoneDrum } from '../../../symbols/kit/lathe.ts';
import { flag } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { roundTower, squareTower } from '../../../symbols/kit/towers.ts';
import type { Tower, Wall } from '../map.ts';
import { raised, shadowOf, toneOf, type TownContext } from './context.ts';
import { drawGateTower, drawGateway, isSideOn } from './gateways.ts';
import type { TownStamps } from './stamps.ts';

/** In drawing units. A wall is drawn half its height south of its line, so that it covers the cells it bars. */
const BUILDS = {
  town: { height: 17, thickness: 9, piece: 15 },
  precinct: { height: 9, thickness: 5, piece: 12 },
};

export function drawWalls(
  context: TownContext,
  stamps: TownStamps,
): { figures: Figure[]; shadows: Path } {
  const { map } = context;
  const figures: Figure[] = [];
  const shadows: Path[] = [];
  for (const wall of map.walls) {
    const { height, piece } = BUILDS[wall.rank];
    for (const side of piecesOf(wall.points.map((point) => raised(inUnits(point), -height / 2)))) {
      shadows.push(polygon(hullOf([...side, ...side.map((end) => shadowOf(end, height * 1.4))])));
      for (const [from, to] of piecesOf(resampled(side, piece))) {
        const pen = new Pen();
        (wall.fabric === 'stone' ? curtain : stakes)(pen, from, to, wall.rank);
        figures.push({ y: (from[1] + to[1]) / 2, marks: feature('wall', pen.marks) });
      }
    }
  }
  for (const tower of map.towers) {
    const gateway = map.gateways.find(({ from, to }) => tower.at === from || tower.at === to);
    if (gateway && isSideOn(gateway)) continue;
    const [x, y] = raised(inUnits(tower.at), -tower.radius * 6.5);
    const role = gateway ? (gateway.gate === undefined ? 'gate' : 'lock') : 'wall';
    const id = `${role}-${tower.fabric}-${Math.round(tower.radius * CELL)}`;
    figures.push({
      ...stamps.stand(id, [x, y], (art) => drawTower(art, tower, role, context)),
      y: y + 7,
    });
    shadows.push(ellipse(x + tower.radius * 12, y + 2, tower.radius * 17, tower.radius * 6));
  }
  figures.push(
    ...map.gateways.map((gateway) =>
      isSideOn(gateway) ? drawGateTower(context, stamps, gateway) : drawGateway(gateway),
    ),
  );
  return { figures, shadows };
}

function curtain(pen: Pen, from: Point, to: Point, rank: Wall['rank']): void {
  const { height, thickness } = BUILDS[rank];
  const along = heading(from, to);
  const aside = rightOf(along);
  const south = aside[1] < 0 ? reversed(aside) : aside;
  // Each piece laps its neighbours a little, so that no seam shows.
  const ends = [moved(from, along, -0.4), moved(to, along, 0.4)];
  const [near, far] = [1, -1].map((side) =>
    ends.map((end) => moved(end, south, (side * thickness) / 2)),
  );
  const up = (line: Point[], by: number): Point[] => line.map((point) => raised(point, by));
  const [brow, rear] = [up(near, height), up(far, height)];
  pen.patch(polygonBetween(near, brow), 'stone', toneOf(south) === 'light' ? 'mid' : 'shade');
  pen.patch(polygonBetween(brow, rear), 'stone', 'light');
  pen.line([polyline(near), polyline(rear), polyline(brow)], 'fine');
  const merlons = (rank === 'town' ? [rear, brow] : [brow]).flatMap((line) =>
    [0.05, 0.55].map((share) => {
      const foot = [share, share + 0.3].map((part) => between(line[0], line[1], part));
      const block = [...foot, ...foot.map((point) => moved(point, south, -2))];
      return polygon(hullOf([...block, ...up(block, rank === 'town' ? 3 : 2)]));
    }),
  );
  pen.shape(merlons, 'stone', 'light', 'hair');
  const course = (share: number, level: number): Path =>
    polyline(
      [share, share + 0.35].map((part) => raised(between(near[0], near[1], part), level * height)),
    );
  if (south[1] > 0.3) pen.stroke([course(0.1, 0.3), course(0.55, 0.62)], 0.35, 'void');
}

function stakes(pen: Pen, from: Point, to: Point, rank: Wall['rank']): void {
  const feet = resampled([from, to], 3.6)
    .slice(1)
    .sort((a, b) => a[1] - b[1]);
  feet.forEach(([x, y], index) => {
    const top = y - BUILDS[rank].height * 0.8 - 3 - Math.abs(Math.sin(x * 7.1 + y)) * 2;
    const stake = trace`M${x - 2.1} ${y}L${x - 2.1} ${top}l2.1 -3.6 2.1 3.6L${x + 2.1} ${y}Z`;
    pen.shape(stake, 'wood', index % 2 ? 'mid' : 'light', 'fine');
  });
}

function drawTower(
  art: SymbolPen,
  { fabric, radius }: Tower,
  role: 'wall' | 'gate' | 'lock',
  { map }: TownContext,
): void {
  const { roofs, form } = map.theme;
  const girth = radius * CELL * 0.88;
  const height = girth * (role === 'wall' ? 2.2 : 2.6);
  if (fabric === 'palisade') {
    squareTower(art.at(0, 0, girth / 11), 13, 24, 'spire', 'wood');
    if (role === 'lock') flag(art.at(0, -girth * 4.2), 9);
  } else if (roofs === 'flat') {
    roundTower(art, { radius: girth, height, top: 'battlement', flagged: role === 'lock' });
    if (role === 'gate') dome(art.at(0, -height - 4), girth * 0.75, 'roof');
  } else if (role === 'wall' && form !== 'hill-town' && roofs !== 'slate') {
    roundTower(art, { radius: girth, height, top: 'battlement' });
  } else {
    art.outlined(() => {
      stoneDrum(art, [girth * 1.1, girth, girth], height);
      art.shape(
        trace`M-1.2 ${-height * 0.35}l0 ${-height * 0.2} 2.4 0 0 ${height * 0.2}Z`,
        'window',
      );
      cone(art.at(0, -height), girth + 2, girth * 1.8, role === 'lock' ? 'cloth' : 'roof');
    });
    if (role !== 'wall') flag(art.at(0, -height - girth * 1.75), 8);
  }
}
