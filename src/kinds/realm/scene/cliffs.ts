import { tangentAt } from '../../../geometry/line.ts';
import { moved, smoothstep, type Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { blurred, CELL } from '../../../scene/field.ts';
import { cover, outline, streak, type Marks } from '../../../scene/marks.ts';
import { darker, mixed } from '../../../scene/materials.ts';
import { polygon, polyline, segment, type Path } from '../../../scene/path.ts';
import { COVER } from '../map.ts';
import { metresOf, under, type RealmContext } from './context.ts';

/** In units on a sheet whose grain is 1. */
const TALLEST = 11;
/** In metres: the ground behind a shore that makes the lowest cliff, and the tallest. */
const HINTERLAND = [20, 150] as const;

/** Sea cliffs, on the shores that face the viewer and have high ground behind them. */
export function drawCliffs(context: RealmContext, shores: readonly Point[][]): Marks {
  const { map, grid, random } = context;
  const { grain } = map;
  const stream = random.fork('cliffs');
  const boldness = gradientNoise(stream, 170 * grain);
  const metres = metresOf(context);
  const mouths = blurred(
    grid,
    (cell) => map.cover[cell] === COVER.river || map.cover[cell] === COVER.marsh,
    2,
  );
  const [faces, feet, cracks]: Path[][] = [[], [], []];
  for (const ring of shores) {
    let run: { top: Point; foot: Point }[] = [];
    ring.forEach((top, index) => {
      // The sea is on a ring's left, so a shore that runs westward has it to the south.
      const facing = -tangentAt(ring, index)[0];
      const behind = under(context, metres, moved(top, [0, -1], 2.5 * CELL * grain));
      const tall =
        TALLEST *
        grain *
        smoothstep(...HINTERLAND, behind + 70 * boldness(...top) + 15) *
        smoothstep(0.1, 0, under(context, mouths, top));
      const foot: Point = [top[0], top[1] + tall * stream.between(0.85, 1.1)];
      if (facing > 0 && tall > 0.6 && index < ring.length - 1) {
        run.push({ top, foot });
        if (stream.chance(0.8)) cracks.push(segment(top, foot));
        return;
      }
      if (run.length > 1) {
        const base = [run[0].top, ...run.map((step) => step.foot), top];
        faces.push(polygon([...run.map((step) => step.top), ...base.toReversed()]));
        feet.push(
          polyline(
            run.flatMap(({ top: [, brink], foot: [x, y] }): Point[] =>
              y - brink > 3 * grain ? [[x, y + 1.6 * grain]] : [],
            ),
          ),
        );
      }
      run = [];
    });
  }
  return [
    streak(feet, 'foam', 2.6 * grain, 0.7),
    cover(faces, darker(mixed('rock', 'sand', 0.3), 0.35)),
    outline(cracks, 0.55 * grain, 0.5),
    outline(faces, 0.85 * grain),
  ];
}
