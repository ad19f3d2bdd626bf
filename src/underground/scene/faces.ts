import { between, distance, heading, moved, type Point } from '../../geometry/point.ts';
import { CELL } from '../../scene/field.ts';
import {
  band,
  cover,
  group,
  outline,
  recess,
  streak,
  stroke,
  type Marks,
} from '../../scene/marks.ts';
import { darker, lighter, mixed } from '../../scene/materials.ts';
import { polygon, polyline, rectangle, segment, shifted, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { SPACE } from '../map.ts';
import type { UndergroundContext } from './context.ts';
import { speckle } from './outline.ts';

/** Drawing units across the top of a built wall. */
const COPING = 3.4;
const COURSES = 3;

interface Side {
  from: Point;
  to: Point;
  built: boolean;
}

function sidesOf({ walls }: UndergroundContext): Side[] {
  return walls.flatMap((ring) =>
    ring.map(({ at, built }, index) => ({
      from: at,
      to: ring[(index + 1) % ring.length].at,
      built,
    })),
  );
}

/** Sides joined into as few lines as may be, so that dashes run on round corners. */
function linesOf(sides: readonly Side[], rise: number): Path {
  const lines: Point[][] = [];
  sides.forEach(({ from, to }, index) => {
    if (from !== sides[index - 1]?.to) lines.push([from]);
    lines[lines.length - 1].push(to);
  });
  return lines.map((line) =>
    (line[0] === line.at(-1) ? polygon : polyline)(line.map(([x, y]) => [x, y - rise])),
  );
}

/** The tops of the walls and the faces that look south, all of which lie on the rock and hide no floor. */
export function drawFaces(context: UndergroundContext): Marks {
  const { hollow, rise } = context;
  const sides = sidesOf(context);
  if (rise === 0) return group({ ends: 'square' }, outline(hollow, 4.6));

  const [built, rough] = [sides.filter((side) => side.built), sides.filter((side) => !side.built)];
  const [foot, top] = [linesOf(built, 0), linesOf(built, rise)];
  const brow = [linesOf(rough, 0), linesOf(rough, rise)];
  const facing = sides.filter(({ from, to }) => to[0] > from[0] + 0.01);
  const up = ([x, y]: Point, share: number): Point => [x, y - rise * share];
  const tones: Path[][] = [[], [], []];
  const [beds, flutes]: Path[][] = [[], []];
  for (const { from, to, built: laid } of facing) {
    const turn = (to[1] - from[1]) / distance(from, to) + (laid ? 0 : 0.35 * speckle(...from));
    tones[turn > 0.3 ? 0 : turn < -0.3 ? 2 : 1].push(polygon([from, to, up(to, 1), up(from, 1)]));
    if (!laid) {
      flutes.push(segment(from, up(from, 0.65 + 0.35 * speckle(...to))));
      for (const share of [0.33, 0.67]) {
        const at = between(from, to, share);
        flutes.push(segment(up(at, 1), up(at, 0.55 + 0.3 * speckle(...at))));
      }
      continue;
    }
    for (let course = 0; course < COURSES; course++) {
      if (course > 0) beds.push(segment(up(from, course / COURSES), up(to, course / COURSES)));
      for (let x = Math.ceil(from[0] / 5 - course / 2) * 5 + course * 2.5; x < to[0]; x += 5) {
        const at = between(from, to, (x - from[0]) / (to[0] - from[0]));
        beds.push(segment(up(at, course / COURSES), up(at, (course + 1) / COURSES)));
      }
    }
  }
  const faces = [lighter('face', 0.55), 'face', darker('face', 0.7)] as const;
  const seams = built.flatMap(({ from, to }, index) => {
    const [dx, dy] = heading(from, to);
    const shares = distance(from, to) > CELL * 0.6 ? [0.22, 0.72] : index % 2 ? [0.5] : [];
    return shares.map((share) => {
      const at = up(between(from, to, share), dx > 0 ? 1 : 0);
      return segment(at, moved(at, [dy, -dx], COPING));
    });
  });
  const wall = [foot, top];
  return [
    streak(brow, 'crevice', 6.2),
    stroke(brow, 'crevice', 2.8),
    streak(brow, mixed('bedrock', 'coping', 0.55), 4.8),
    group({ ends: 'square' }, [
      stroke(wall, 'crevice', 2 * COPING + 1.6),
      band(wall, 'coping', 2 * COPING),
    ]),
    stroke(seams, 'crevice', 0.45, 0.5),
    tones.map((quads, tone) => [band(quads, faces[tone], 0.3), cover(quads, faces[tone])]),
    stroke(beds, 'crevice', 0.3, 0.6),
    stroke(flutes, 'crevice', 0.42, 0.5),
    stroke(linesOf(facing, rise), 'crevice', 0.8),
  ];
}

/** Icicles, dripstone or moss along the brow of each rough face. */
export function drawFringe(context: UndergroundContext): Marks {
  const { look, space, grid, rise } = context;
  if (!look.fringe || rise === 0) return [];
  const drips = sidesOf(context)
    .filter(
      ({ from, to }) =>
        to[0] - from[0] > 4 && Math.sin(from[0] * 0.05) + Math.sin(from[1] * 0.07) > -0.7,
    )
    .filter(({ from: [x, y] }) => space[grid.cellAt(x / CELL, y / CELL + 1)] !== SPACE.outside)
    .flatMap(({ from, to }) =>
      [0, 1, 2].map((third) => {
        const [left, middle, right] = [0, 0.5, 1].map((share) =>
          moved(between(from, to, (third + share) / 3), [0, -1], rise),
        );
        const tip = moved(middle, [0, 1], rise * (0.55 + 0.35 * speckle(...middle)));
        return look.fringe === 'points'
          ? polyline([left, tip, right])
          : trace`M${left}C${[left[0], tip[1]]} ${[right[0], tip[1]]} ${right}`;
      }),
    );
  return [cover(drips, 'fringe'), outline(drips, 0.4, 0.7)];
}

/** The shadow that the walls cast to the south-east. It must be clipped to the floor. */
export function drawWallShadow({ hollow, grid }: UndergroundContext): Marks {
  const outer = rectangle(-40, -40, grid.width * CELL + 80, grid.height * CELL + 80);
  return { ...recess(shifted([outer, hollow], 2.6, 2.4), darker('deepRock'), 0.27), evenOdd: true };
}
