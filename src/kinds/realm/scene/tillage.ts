import { distance, spaced, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { cover, streak, stroke, texture, tint, type Marks } from '../../../scene/marks.ts';
import { darker, mixed, type Surface } from '../../../scene/materials.ts';
import { ellipse, polygon, segment, type Path } from '../../../scene/path.ts';
import { isBarren } from '../../../scene/setting.ts';
import { tuft } from '../../../symbols/ground-marks.ts';
import { COVER } from '../map.ts';
import { strewn, under, type RealmContext } from './context.ts';

/** In units on a sheet whose grain is 1. */
const FIELD = { length: 18, breadth: 14, reach: 190 };

/** A patchwork round each town, laid out to that town's own bearing. */
export function drawFields(context: RealmContext): Marks {
  const { map, random } = context;
  const stream = random.fork('fields');
  const towns = map.places
    .filter(({ type }) => type === 'town')
    .map(({ x, y }) => inUnits([x + 0.5, y + 0.5]));
  const crops: Surface[] = [
    'crop',
    mixed('crop', 'straw', 0.75),
    mixed('meadow', 'leaf3', 0.35),
    mixed('ground', 'verdure', 0.45),
    mixed('earth', 'crop', 0.45),
  ];
  const plots = crops.map((): Path[] => []);
  const furrows: Path[] = [];
  for (const town of towns) {
    const angle = stream.between(0.2, 0.6) * stream.pick([-1, 1]);
    const phase = stream.between(0, 6);
    const corner = (u: number, v: number): Point => {
      const along =
        (u * FIELD.length + 4 * Math.sin(v * 0.55 + phase) + 2.5 * Math.sin(u * 2.3)) * map.grain;
      const across =
        (v * FIELD.breadth + 5 * Math.sin(u * 0.6 + phase) + 2 * Math.sin(v * 1.9)) * map.grain;
      return [
        town[0] + along * Math.cos(angle) - across * Math.sin(angle),
        town[1] + 0.8 * (along * Math.sin(angle) + across * Math.cos(angle)),
      ];
    };
    const columns = Math.ceil(FIELD.reach / FIELD.length);
    const rows = Math.ceil((1.25 * FIELD.reach) / FIELD.breadth);
    for (let v = -rows; v < rows; v++) {
      for (let u = -columns + stream.next(); u < columns; u++) {
        const middle = corner(u + 0.5, v + 0.5);
        if (under(context, map.cover, middle) !== COVER.farmland) continue;
        const corners = [corner(u, v), corner(u + 1, v), corner(u + 1, v + 1), corner(u, v + 1)];
        const own = distance(middle, town);
        const isShared = towns.some(
          (other) => other !== town && distance(middle, other) < own + FIELD.length * map.grain,
        );
        const isDry = corners.every((at) => under(context, map.cover, at) > COVER.lake);
        if (isShared || !isDry || !stream.chance(0.98 - own / (34 * CELL * map.grain))) continue;
        stream.pick(plots).push(polygon(corners));
        if (!stream.chance(0.65)) continue;
        if (stream.chance(0.5))
          for (const row of spaced(v + 0.2, v + 0.8, 4))
            furrows.push(segment(corner(u + 0.1, row), corner(u + 0.9, row)));
        else
          for (const column of spaced(u + 0.12, u + 0.87, 6))
            furrows.push(segment(corner(column, v + 0.1), corner(column, v + 0.9)));
      }
    }
  }
  const sown = (crop: Surface): Surface =>
    map.theme.ground === 'snow' ? mixed(crop, 'meadow', 0.72) : crop;
  return [
    plots.map((paths, crop) => tint(paths, sown(crops[crop]), 0.72)),
    texture(furrows, darker('earth'), 0.5 * map.grain, 0.36),
    streak(plots, darker(mixed('ground', 'needle', 0.5), 1.1), 0.8 * map.grain, 0.6),
  ];
}

/** The flat marks of open country: pools and reeds in marsh, stipple on sand, and tufts on the plains. */
export function drawGroundMarks(context: RealmContext): Marks {
  const { map, random } = context;
  const { grain } = map;
  const stream = random.fork('marks');
  const on = (kind: number, steps: Point, odds: number): Point[] =>
    strewn(context, steps, 0.4, stream, (cell) => map.cover[cell] === kind && stream.chance(odds));
  const blades = (at: Point, tall: number): Path => tuft(at, 2.6 * grain, tall * grain);
  const level = ([x, y]: Point, half: number): Path =>
    segment([x - half * grain, y], [x + half * grain, y]);

  const pools = on(COVER.marsh, [20, 11], 0.55).flatMap(([x, y]) =>
    [0, 1].map((part) =>
      ellipse(
        x + part * stream.spread(7) * grain,
        y + part * 2.4 * grain,
        stream.between(3.5, 8) * grain,
        stream.between(1.4, 2.4) * grain,
      ),
    ),
  );
  const reeds = on(COVER.marsh, [16, 10], 0.7).map((at) => [
    blades(at, 5.5),
    level([at[0], at[1] + grain], 4.4),
  ]);
  const grit = on(COVER.desert, [8, 6], 0.6).map((at) => level(at, 0.1));
  const grassy = !isBarren(map.theme);
  const tufts = on(COVER.plain, [27, 19], 0.4).map((at) =>
    grassy ? blades(at, 2.8) : level(at, stream.between(1, 4)),
  );
  const dark = darker('ground', 1.9);
  return [
    texture(pools, dark, 1.1 * grain, 0.7),
    cover(pools, mixed('shallows', 'water', 0.3)),
    stroke(reeds, dark, 0.7 * grain),
    stroke(grit, mixed('rust', 'dunes', 0.15), 0.9 * grain, 0.6),
    stroke(tufts, dark, 0.55 * grain, 0.5),
  ];
}
