import { inset, meanOf, reversed } from '../../../geometry/convex.ts';
import { rightOf } from '../../../geometry/dial.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import type { Material, Tone } from '../../../scene/materials.ts';
import { ellipse, polygon, polyline, rectangle, segment, type Path } from '../../../scene/path.ts';
import type { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import type { Building } from '../map.ts';
import type { TownTheme } from '../themes.ts';
import { raised, toneOf } from './context.ts';

/** A house's walls, in drawing units. */
export interface Shell {
  corners: Point[];
  height: number;
  type: Building['type'];
  theme: TownTheme;
}

/** Each covering's rise, as a share of the span, and the odds of a hipped end. */
const PITCHES = {
  tile: { rise: 0.36, hipped: 0.2 },
  thatch: { rise: 0.46, hipped: 0.75 },
  slate: { rise: 0.48, hipped: 0.12 },
  shingle: { rise: 0.5, hipped: 0.08 },
  turf: { rise: 0.38, hipped: 0 },
  flat: { rise: 0, hipped: 0 },
};
const DOMES: readonly Material[] = ['gold', 'water', 'canvas', 'water', 'water'];
const EAVES = 0.9;
/** The share of chimneys that smoke. */
const SMOKING = { freezing: 0.3, cold: 0.2, temperate: 0.1, hot: 0.05, scalding: 0 };

function slopeTone([east, south]: Point): Tone {
  const glare = -0.85 * east - 0.5 * south;
  return glare > 0.25 ? 'light' : glare < -0.68 ? 'shade' : 'mid';
}

export function pitchedRoof(pen: Pen, shell: Shell, walling: Material, random: Random): void {
  const { corners, height, theme } = shell;
  // The ridge runs the long way, from the side `a d` to the side `b c`.
  const lengthwise = distance(corners[0], corners[1]) > distance(corners[1], corners[2]);
  const tops = (lengthwise ? corners : [...corners.slice(1), corners[0]]).map((at) =>
    raised(at, height),
  );
  const along = heading(tops[0], tops[1]);
  const across = rightOf(along);
  const [a, b, c, d] = tops.map((top, index) => moved(top, across, index < 2 ? -EAVES : EAVES));
  const span = distance(b, c);
  const pitch = PITCHES[theme.roofs];
  const rise = span * pitch.rise * random.between(0.9, 1.15);
  const hip = random.chance(pitch.hipped) ? Math.min(span * 0.3, distance(a, b) * 0.3) : 0;
  const head = raised(moved(between(a, d, 0.5), along, hip), rise);
  const tail = raised(moved(between(b, c, 0.5), along, -hip), rise);
  const faces = [
    { eave: [a, b], ridge: [head, tail], looks: reversed(across), end: false },
    { eave: [d, c], ridge: [head, tail], looks: across, end: false },
    { eave: [a, d], ridge: [head, head], looks: reversed(along), end: true },
    { eave: [b, c], ridge: [tail, tail], looks: along, end: true },
  ].sort((one, other) => one.looks[1] - other.looks[1]);

  for (const { eave, ridge, looks, end } of faces) {
    const at = (share: number, up: number): Point =>
      between(between(eave[0], eave[1], share), between(ridge[0], ridge[1], share), up);

    if (end && hip === 0) {
      if (looks[1] <= 0.05) continue;
      pen.shape(polygon([...eave, ridge[0]]), walling, toneOf(looks), 'hair');
      const [x, y] = at(0.5, 0.22);
      if (looks[1] > 0.5)
        pen.patch(rectangle(x - 1.1, y - 2.4, 2.2, 2.6), random.chance(0.5) ? 'window' : 'void');
      pen.rod(polyline([eave[0], ridge[0], eave[1]]), 0.9, 'roof', 'mid');
      continue;
    }
    // A steep slope that looks north is hidden behind its own ridge.
    if (-looks[1] * rise > (end ? hip : span / 2)) continue;
    const tone = slopeTone(looks);
    pen.slope({ top: [ridge[0], ridge[1]], foot: [eave[0], eave[1]] }, 'roof', tone);
    if (theme.ground === 'snow') {
      const edge = [1, 0.75, 0.5, 0.25, 0].map((share) => at(share, random.between(0.22, 0.46)));
      // Snow is blue on the side away from the sun.
      const snow = tone === 'shade' ? 'snow' : 'foam';
      pen.shape(polygon([at(0, 1), at(1, 1), ...edge]), snow, 'mid', 'hair');
    } else if (!end) covering(pen, at, distance(eave[0], eave[1]), theme.roofs, tone, random);
  }
  if (shell.type === 'barn' || shell.type === 'warehouse') return;
  if (!random.chance(theme.temperature === 'hot' ? 0.2 : 0.6)) return;
  const stack = raised(between(head, tail, random.pick([0.2, 0.8])), -1.5);
  chimney(pen, stack, random.chance(SMOKING[theme.temperature]));
}

/** A few strokes that say what a slope is covered with. */
function covering(
  pen: Pen,
  at: (share: number, up: number) => Point,
  length: number,
  roofs: TownTheme['roofs'],
  tone: Tone,
  random: Random,
): void {
  const marks: Path[] = [];
  const count = Math.round(length / 3.6);
  if (roofs === 'slate' || roofs === 'shingle') {
    for (const up of [0.25, 0.5, 0.75])
      marks.push(segment(at(random.between(0.05, 0.3), up), at(random.between(0.7, 0.95), up)));
  } else {
    for (let index = 1; index < count; index++) {
      const low = roofs === 'tile' ? 0.04 : random.between(0.03, roofs === 'turf' ? 0.7 : 0.3);
      const reach = roofs === 'tile' ? 0.9 : roofs === 'turf' ? 0.15 : 0.38;
      marks.push(segment(at(index / count, low), at(index / count, low + reach)));
    }
    if (roofs === 'thatch') marks.push(segment(at(0.03, 0.8), at(0.97, 0.8)));
  }
  if (tone !== 'shade') pen.stroke(marks, 0.42, 'roof', 'shade');
}

function chimney(pen: Pen, [x, y]: Point, smoking: boolean): void {
  const puffs = [
    [0.6, 8.5, 1.5],
    [2.4, 11.5, 2.3],
    [5.6, 14.5, 3.1],
  ];
  for (const [east, up, radius] of smoking ? puffs : [])
    pen.shape(ellipse(x + east, y - up, radius * 1.15, radius), 'smoke', 'light', 'hair');
  pen.shape(rectangle(x - 1.5, y - 5.6, 3, 5.6), 'stone', 'mid', 'hair');
  pen.patch(rectangle(x - 1.7, y - 6.2, 3.4, 1.3), 'void');
}

/** A terrace behind a parapet, with a dome, an upper room or a rug on it. */
export function flatRoof(pen: Pen, { corners, height }: Shell, random: Random): void {
  const top = corners.map((corner) => raised(corner, height));
  const well = inset(top, () => 1.8);
  pen.shape(polygon(top), 'roof', 'light');
  pen.shape(polygon(well), 'wall', 'shade', 'hair');
  pen.patch(polygon(inset(top, () => 2.6).map(([x, y]) => [x + 0.5, y + 0.6])), 'roof');
  const [x, y] = meanOf(top);
  const room = Math.min(distance(top[0], top[1]), distance(top[1], top[2])) / 2 - 3;
  const luck = random.next();
  if (luck < 0.24) dome(pen, [x, y + 1], room, random.pick(DOMES));
  else if (luck < 0.45) {
    pen.shape(rectangle(x - 4.5, y - 4, 9, 6), 'wall', 'mid', 'hair');
    pen.shape(rectangle(x - 4.5, y - 9.5, 9, 5.5), 'roof', 'light', 'hair');
    pen.patch(rectangle(x - 1.2, y - 2.2, 2.4, 4.2), 'window');
  } else if (luck < 0.65) {
    const rug = top.map((corner) => between(between(top[0], top[2], 0.4), corner, 0.42));
    pen.shape(polygon(rug), random.pick(['cloth', 'water', 'gold'] as const), 'mid', 'hair');
  }
}

function dome(pen: Pen, [x, y]: Point, radius: number, material: Material): void {
  const at = (u: number, v: number): Point => [x + u * radius, y + v * radius];
  const flank = trace`C${at(0.7, -1.3)} ${at(1.05, -0.7)} ${at(1, 0)}`;
  const outline = trace`M${at(-1, 0)}C${at(-1.05, -0.7)} ${at(-0.7, -1.3)} ${at(0, -1.45)}${flank}C${at(0.8, 0.8)} ${at(-0.8, 0.8)} ${at(-1, 0)}Z`;
  pen.patch(outline, material, 'light');
  pen.patch(
    trace`M${at(0, -1.45)}${flank}Q${at(0.8, 0.5)} ${at(0.2, 0.6)}Q${at(0.7, -0.6)} ${at(0, -1.45)}Z`,
    material,
    'shade',
  );
  pen.line(trace`${outline}M${at(0, -1.45)} ${at(0, -1.85)}`, 'fine');
}
