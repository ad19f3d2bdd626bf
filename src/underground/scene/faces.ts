import { between, distance, heading, moved, type Point } from '../../geometry/point.ts';
import { blend, lit, shaded } from '../../styles/shared/colour.ts';
import { CELL } from '../../scene/field.ts';
import { filled, stroked } from '../../draw/markup.ts';
import { SPACE } from '../map.ts';
import { pair, polygon, polyline, type Path } from '../../scene/path.ts';
import { speckle } from './outline.ts';
import type { Scene } from './scene.ts';

/** Drawing units across the top of a built wall. */
export const COPING = 3.4;
const COURSES = 3;

interface Side {
  from: Point;
  to: Point;
  built: boolean;
}

function sidesOf({ walls }: Scene): Side[] {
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
  return lines
    .map((line) =>
      (line[0] === line.at(-1) ? polygon : polyline)(line.map(([x, y]) => [x, y - rise])),
    )
    .join('');
}

/** How far walls rise up the sheet, in drawing units. In ink, a dungeon is a flat plan. */
export function riseOf({ style, look }: Scene): number {
  return style.coloured || !look.hatched ? look.height * CELL : 0;
}

/** The tops of the walls and the faces that look south, all of which lie on the rock and hide no floor. */
export function drawFaces(scene: Scene): string {
  const { look, style, hollow } = scene;
  const rise = riseOf(scene);
  const sides = sidesOf(scene);
  if (rise === 0)
    return `<g stroke-linejoin="miter" stroke-miterlimit="2">${stroked(hollow, style.ink, 3.6)}</g>`;

  const [built, rough] = [sides.filter((side) => side.built), sides.filter((side) => !side.built)];
  const [foot, top] = [linesOf(built, 0), linesOf(built, rise)];
  const brow = linesOf(rough, 0) + linesOf(rough, rise);
  const facing = sides.filter(({ from, to }) => to[0] > from[0] + 0.01);
  const up = ([x, y]: Point, share: number): Point => [x, y - rise * share];
  const tones: Path[][] = [[], [], []];
  const [joints, flutes]: Path[][] = [[], []];
  for (const { from, to, built: laid } of facing) {
    const turn = (to[1] - from[1]) / distance(from, to) + (laid ? 0 : 0.35 * speckle(...from));
    tones[turn > 0.3 ? 0 : turn < -0.3 ? 2 : 1].push(polygon([from, to, up(to, 1), up(from, 1)]));
    if (!laid) {
      flutes.push(polyline([from, up(from, 0.65 + 0.35 * speckle(...to))]));
      for (const share of style.coloured ? [0.5] : [0.25, 0.5, 0.75]) {
        const at = between(from, to, share);
        flutes.push(polyline([up(at, 1), up(at, 0.55 + 0.3 * speckle(...at))]));
      }
      continue;
    }
    for (let course = 0; course < COURSES; course++) {
      if (course > 0) joints.push(polyline([up(from, course / COURSES), up(to, course / COURSES)]));
      for (let x = Math.ceil(from[0] / 5 - course / 2) * 5 + course * 2.5; x < to[0]; x += 5) {
        const at = between(from, to, (x - from[0]) / (to[0] - from[0]));
        joints.push(polyline([up(at, course / COURSES), up(at, (course + 1) / COURSES)]));
      }
    }
  }
  const ink = style.coloured ? blend(look.mortar, '#120c10', 0.6) : style.ink;
  const faces = style.coloured
    ? [lit(look.face, 0.55), look.face, shaded(look.face, 0.7)]
    : [style.paper, style.paper, style.paper];
  const seams = built.flatMap(({ from, to }, index) => {
    const [dx, dy] = heading(from, to);
    const shares = distance(from, to) > CELL * 0.6 ? [0.22, 0.72] : index % 2 ? [0.5] : [];
    return shares.map((share) => {
      const at = up(between(from, to, share), dx > 0 ? 1 : 0);
      return polyline([at, moved(at, [dy, -dx], COPING)]);
    });
  });
  return [
    style.coloured
      ? stroked(brow, ink, 6.2) + stroked(brow, blend(look.rock, look.coping, 0.55), 4.8)
      : stroked(brow, ink, 2.8),
    `<g stroke-linejoin="miter" stroke-miterlimit="2">${stroked(foot + top, ink, 2 * COPING + 1.6)}${stroked(foot + top, look.coping, 2 * COPING)}</g>`,
    stroked(seams.join(''), ink, 0.45, 0.5),
    ...tones.map(
      (quads, tone) =>
        stroked(quads.join(''), faces[tone], 0.3) + filled(quads.join(''), faces[tone]),
    ),
    stroked(joints.join(''), ink, 0.3, 0.6),
    stroked(flutes.join(''), ink, 0.42, style.coloured ? 0.55 : 1),
    stroked(linesOf(facing, rise), ink, 0.8),
  ].join('');
}

/** Icicles, dripstone or moss along the brow of each rough face. */
export function drawFringe(scene: Scene): string {
  const { look, style, space, grid } = scene;
  if (!look.fringe) return '';
  const rise = riseOf(scene);
  const drips = sidesOf(scene)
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
        return look.fringe?.form === 'points'
          ? polyline([left, tip, right])
          : `M${pair(left)}C${pair([left[0], tip[1]])} ${pair([right[0], tip[1]])} ${pair(right)}`;
      }),
    )
    .join('');
  return (
    filled(drips, style.coloured ? look.fringe.colour : style.paper) +
    stroked(drips, style.ink, 0.4, style.coloured ? 0.7 : 1)
  );
}

/** The shadow that the walls cast to the south-east. It must be clipped to the floor. */
export function drawWallShadow({ hollow, grid, style, look }: Scene): string {
  const outer = polygon([
    [-40, -40],
    [grid.width * CELL + 40, -40],
    [grid.width * CELL + 40, grid.height * CELL + 40],
    [-40, grid.height * CELL + 40],
  ]);
  const paint = style.coloured
    ? `fill="${shaded(look.deep)}" fill-opacity=".27"`
    : 'fill="url(#hatch)"';
  return `<path d="${outer}${hollow}" fill-rule="evenodd" transform="translate(${style.coloured ? '2.8 2.4' : '2.4 2.4'})" ${paint}/>`;
}
