import { smoothed } from '../../geometry/line.ts';
import { mix, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Tone } from '../../scene/materials.ts';
import {
  curve,
  ellipse,
  joined,
  polygon,
  polygonAlong,
  polygonBetween,
  polyline,
  segment,
  type Path,
} from '../../scene/path.ts';
import type { Pen } from '../../scene/pen.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { lobed } from './foliage.ts';
import { drawPeak } from './peak.ts';

/** Draws a landform `half` units to either side of the origin. */
export type Landform = (
  pen: Pen,
  half: number,
  theme: Country,
  random: Random,
  leeward?: number,
) => void;

/** Half widths, in units, above which a peak keeps snow. */
const SNOW_LINE: Record<Country['temperature'], number> = {
  freezing: 0,
  cold: 36,
  temperate: 58,
  hot: Infinity,
  scalding: Infinity,
};

/** A broken slope from a summit down to a foot, steeper at the top, with a shoulder or two. */
function slope(summit: Point, foot: Point, rough: number, random: Random): Point[] {
  const count = 7;
  return Array.from({ length: count + 1 }, (_, index): Point => {
    const share = index / count;
    const jog =
      index === 0 || index === count ? 0 : rough * random.between(0.2, 1) * (index % 2 ? 1 : -1);
    return [
      mix(summit[0], foot[0], share ** 1.12) + jog * 0.5 * Math.sign(summit[0] - foot[0]),
      mix(summit[1], foot[1], share) + jog,
    ];
  });
}

export const peak: Landform = (pen, half, theme, random) => {
  const isHigh = half > SNOW_LINE[theme.temperature] && theme.biome !== 'volcanic';
  const snow = theme.ground === 'snow' ? 0.55 : isHigh ? 0.38 : 0;
  const height = half * random.between(1.02, 1.25);
  pen.marks.push(...drawPeak({ half, height, snow, flat: false }, theme, random));
};

/** Where a volcano's ribs meet the ground, in half widths, and the light on the faces between. */
const RIBS = [-1, -0.72, -0.44, -0.14, 0.16, 0.46, 0.74, 1];
const FACES: readonly Tone[] = ['light', 'mid', 'light', 'shade', 'mid', 'shade', 'shade'];

export const volcano: Landform = (pen, half, _theme, random, leeward = 1) => {
  const [height, mouth] = [half * 0.85, half * 0.19];
  // Ribs run from the crater's rim to the foot, from west to east, and each face between two is flat.
  const ribs = RIBS.map((across, index): Point[] => {
    const front = Math.sqrt(1 - across * across);
    const rim: Point = [across * mouth, front * mouth * 0.36 - height];
    const foot: Point = [across * half, half * front * (index % 2 ? 0.2 : 0.1)];
    return slope(rim, foot, half * 0.022, random);
  });
  const [west, east] = [ribs[0], ribs[ribs.length - 1]];
  const skirt = ribs.map((rib) => rib[rib.length - 1]);
  pen.shape(polygon([...west, ...skirt, ...east.toReversed()]), 'rock', 'mid', 'fine');
  ribs
    .slice(1)
    .forEach((rib, index) => pen.patch(polygonBetween(ribs[index], rib), 'rock', FACES[index]));
  pen.line(
    ribs.slice(1, -1).map((rib) => polyline(rib.slice(0, random.int(4, 7)))),
    'bold',
  );
  pen.line([polyline(west), polyline(east)], 'bold');
  pen.shape(ellipse(0, -height, mouth * 1.04, mouth * 0.42), 'cinder', 'mid', 'fine');
  pen.patch(ellipse(0, mouth * 0.06 - height, mouth * 0.78, mouth * 0.26), 'lava');
  pen.patch(ellipse(0, mouth * 0.08 - height, mouth * 0.45, mouth * 0.13), 'melt');
  for (const gully of random.shuffled(ribs.slice(2, -2)).slice(0, random.int(1, 2))) {
    const flow = smoothed(gully.slice(0, random.int(5, 8)), 2);
    const tongue = (width: number): Path =>
      polygonAlong(
        flow,
        (index) => half * width * Math.sin(0.5 + (2.6 * index) / (flow.length - 1)),
      );
    pen.shape(tongue(0.05), 'lava', 'mid', 'hair');
    pen.patch(tongue(0.018), 'melt');
  }
  for (const puff of [0, 1, 2, 3]) {
    const size = mouth * (0.5 + 0.2 * puff);
    const at: Point = [leeward * puff * puff * mouth * 0.22, -height - mouth * (0.6 + 0.55 * puff)];
    pen.shape(lobed(at, size, size * 0.65, 8, random), 'smoke', puff % 2 ? 'light' : 'mid', 'hair');
  }
  pen.glow([0, -height], half * 0.9);
};

export const hill: Landform = (pen, half, _theme, random) => {
  const [height, lean] = [half * random.between(0.55, 0.72), random.spread(half * 0.15)];
  const west = pointList`${-half} 0, ${-half * 0.7} ${-height / 4}, ${lean - half * 0.35} ${-height}`;
  const east = pointList`${lean + half * 0.35} ${-height}, ${half * 0.72} ${-height / 4}, ${half} 0`;
  const brow = curve([...west, ...east]);
  const lee = trace`${curve([[lean, -height], ...east])}L${half * 0.1} ${half * 0.12}Q${half * 0.5} ${-height * 0.45} ${lean} ${-height}Z`;
  pen.patch(trace`${brow}L0 ${half * 0.15}Z`, 'turf', 'light');
  pen.patch(lee, 'turf', 'shade');
  pen.line(brow, 'fine');
  pen.line(
    [0.35, 0.5, 0.65].map((share) =>
      segment(
        [half * share, -height * (0.98 - share)],
        [half * (share - 0.05), -height * (0.72 - share)],
      ),
    ),
  );
};

export const dune: Landform = (pen, half, _theme, random) => {
  const crest: Point = [half * random.between(0, 0.25), -half * random.between(0.42, 0.55)];
  const windward = curve([[-half * 1.1, 0], [-half * 0.4, crest[1] * 0.35], crest]);
  const lee = curve([crest, [half * 0.6, crest[1] * 0.45], [half * 1.05, 0]]);
  const edge = curve([
    [half * 0.2, half * 0.16],
    [half * 0.45, crest[1] * 0.15],
    [crest[0] - half * 0.22, crest[1] * 0.55],
    crest,
  ]);
  pen.patch(trace`${windward}L${half} 0 0 ${half * 0.16}Z`, 'turf', 'light');
  pen.patch(trace`${lee}${joined(edge)}Z`, 'lee', 'shade');
  pen.line(edge);
  pen.line([windward, lee], 'fine');
};

/** One stack of an outcrop, in half widths. */
type Stack = readonly [across: number, halfGirth: number, height: number];

const outcrop = (...backToFront: Stack[]): Stack[] => backToFront;
const OUTCROPS = [
  outcrop([-0.5, 0.36, 1], [0.1, 0.5, 1.75], [0.62, 0.3, 0.7]),
  outcrop([-0.15, 0.72, 1.05], [0.72, 0.17, 1.15]),
  outcrop([-0.35, 0.24, 1.8], [0.3, 0.28, 1.3]),
  outcrop([0, 0.8, 0.85]),
];

/** A butte or a hoodoo; in ice or basalt, a cluster of shards. */
export const spire: Landform = (pen, half, theme, random) => {
  const pointed = theme.cliffs !== 'sandstone' && theme.cliffs !== 'earth';
  pen.shadow(ellipse(half * 0.6, 1, half * 1.2, half * 0.3));
  const flip = random.pick([-1, 1]);
  for (const [across, girth, tall] of random.pick(OUTCROPS)) {
    const x = across * flip;
    const [middle, wide] = [x * half, girth * half * random.between(0.85, 1.15)];
    const height = tall * half * random.between(0.75, 1.15);
    const profile = pointed ? [1.1, 0.95, 0.8, 0.55, 0.05] : [1.45, 0.95, 0.8, 0.88, 0.72];
    const flank = (side: number): Point[] =>
      profile.map((width, tier) => [
        middle + side * wide * (width + random.spread(0.09)),
        x * 3 - (height * tier) / 4,
      ]);
    const [west, east, edge] = [flank(-1), flank(1), flank(0.25)];
    const outline = polygon([...west, ...east.toReversed(), [middle, x * 3 + wide * 0.3]]);
    pen.patch(outline, 'rock', 'light');
    pen.patch(polygonBetween(edge, east), 'rock', 'shade');
    const bed = (tier: number): Path =>
      curve([west[tier], [middle, west[tier][1] + wide * 0.35], east[tier]]);
    pen.line(pointed ? polyline(edge) : [1, 2, 3].map(bed));
    pen.line(outline, 'fine');
    const top = ellipse(middle, west[4][1], wide * 0.76, wide * 0.24);
    if (!pointed) pen.shape(top, theme.ground === 'snow' ? 'snow' : 'rock', 'light');
  }
};
