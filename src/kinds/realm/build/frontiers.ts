import { offset, resampled } from '../../../geometry/line.ts';
import { clamp, mix, smoothstep, type Point } from '../../../geometry/point.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Passage, River } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { BORDER_STEP, type Border, type Division } from './borders.ts';
import { runsOf, traced, type Plot } from './plot.ts';

/** A part of a border, with the kind of gate that it would take. */
export interface Stretch extends Border {
  gate: Passage['type'];
}

export interface Frontiers {
  stretches: Stretch[];
  /** Those that part provinces, and a valley's own. */
  greatRivers: River[];
  /** 1 along every border. Only a gate's cells can be walked there. */
  sealed: Uint8Array;
}

/** The chance that a border which reaches water is a river. */
const RIVER_ODDS = { ranges: 0.3, rivers: 1, straits: 0.6 };
const SHORTEST_RIVER = 24;
/** How much of a river's border is the range that it rises in. */
const HEADWATERS = [0.25, 0.42] as const;
const MEANDER = { wavelength: 11, reach: 3.4 };
const GREAT_WIDTH = { source: 0.75, entering: 1.35, mouth: 2.1 };

export function isStrait({ theme }: Plot, { provinces }: Border, count: number): boolean {
  if (theme.outline === 'archipelago') return true;
  return theme.frontier === 'straits' && theme.outline !== 'valley' && provinces[1] === count - 1;
}

/** Makes each border a thing that cannot be crossed: a strait, a range, or a range and the river that rises in it. */
export function sealBorders(
  plot: Plot,
  land: Uint8Array,
  { borders, hearts, floor }: Division,
  random: Random,
): Frontiers {
  const { grid, grain, theme } = plot;
  const onSheet = (point: Point): boolean => grid.inset(...point) > 0;
  const [stretches, greatRivers, lines]: [Stretch[], River[], Point[][]] = [[], [], []];
  if (floor.length > 0) {
    const course = meandering(plot, floor, () => Infinity, random.fork('floor'));
    const [first, last] = [course.findIndex(onSheet), course.findLastIndex(onSheet)];
    greatRivers.push(
      greatRiver(
        plot,
        land,
        course.slice(Math.max(0, first - 3), last + 4),
        GREAT_WIDTH.entering,
        'beyond',
      ),
    );
  }
  const valleyRiver = traced(
    grid,
    greatRivers.map(({ points }) => points),
    0.8,
  );
  const water = grid.mask((cell) => !land[cell] || valleyRiver[cell] === 1);
  const fromWater = distanceTo(grid, water);
  const isWet = (point: Point | undefined): boolean =>
    point !== undefined && onSheet(point) && water[grid.cellAt(...point)] === 1;

  for (const border of borders) {
    const { provinces } = border;
    const points = [...border.points];
    lines.push(points);
    if (isStrait(plot, border, hearts.length)) {
      stretches.push({ provinces, points, gate: 'ferry' });
      continue;
    }
    const mustBeRange = theme.frontier === 'ranges' && provinces[1] === 1;
    for (const [first, last] of runsOf(points, (at) => grid.inset(...at) > -2 && !isWet(at))) {
      const mouths = [first - 1, last + 1].filter((index) => isWet(points[index]));
      const coastal = points
        .slice(first, last)
        .filter((at) => fromWater[grid.cellAt(...at)] < 3 * grain);
      // No river would run far along a shore, or down a spit, without turning into the sea.
      const isLong =
        (last - first) * BORDER_STEP > SHORTEST_RIVER * grain &&
        coastal.length * BORDER_STEP < 7 * grain * mouths.length;
      if (
        mustBeRange ||
        !isLong ||
        mouths.length === 0 ||
        !random.chance(RIVER_ODDS[theme.frontier])
      ) {
        stretches.push({ provinces, points: points.slice(first, last + 1), gate: 'pass' });
        continue;
      }
      const mouth = random.pick(mouths);
      const [head, step] = mouth > last ? [first, 1] : [last, -1];
      const indexes = Array.from({ length: last - first + 2 }, (_, index) => head + index * step);
      const enters = !onSheet(points[head]) && floor.length === 0;
      const source = enters ? 0 : Math.round(indexes.length * random.between(...HEADWATERS));
      const course = meandering(
        plot,
        indexes.slice(source).map((index) => points[index]),
        (at) => 0.6 * (fromWater[grid.cellAt(...at)] - 1.5),
        random.fork(`${provinces}/${first}`),
      );
      course.forEach((point, index) => (points[indexes[source + index]] = point));
      const range = indexes.slice(0, source + 1).map((index) => points[index]);
      if (!enters) stretches.push({ provinces, points: range, gate: 'pass' });
      stretches.push({ provinces, points: course, gate: 'bridge' });
      const width = enters ? GREAT_WIDTH.entering : GREAT_WIDTH.source;
      greatRivers.push(greatRiver(plot, land, course, width, floor.length > 0 ? 'river' : 'sea'));
    }
  }
  return { stretches, greatRivers, sealed: traced(grid, lines, 1) };
}

/** The line swung from side to side, but not at its ends, and nowhere further than there is room. */
function meandering(
  { grain }: Plot,
  line: readonly Point[],
  roomAt: (point: Point) => number,
  random: Random,
): Point[] {
  const swing = gradientNoise(random, MEANDER.wavelength * grain);
  return offset(line, (index) => {
    const fromEnd = Math.min(index, line.length - 1 - index) * BORDER_STEP;
    const reach = clamp(roomAt(line[index]), 0, MEANDER.reach * grain);
    return reach * smoothstep(0, 6 * grain, fromEnd) * swing(index * BORDER_STEP * 1.4, 0);
  });
}

function greatRiver(
  { grid, grain }: Plot,
  land: Uint8Array,
  course: Point[],
  atSource: number,
  into: River['into'],
): River {
  // A bend may clip the corner of a cell of sea, but only the mouth belongs in it.
  const points = resampled(course, 0.7).filter(
    (at, index, all) => land[grid.cellAt(...at)] === 1 || index === all.length - 1,
  );
  const atMouth = into === 'river' ? GREAT_WIDTH.entering : GREAT_WIDTH.mouth;
  const widths = points.map(
    (_, index) =>
      grain *
      mix(atSource, atMouth, Math.sqrt(index / points.length)) *
      (atSource < GREAT_WIDTH.entering ? mix(0.3, 1, smoothstep(0, 7, index)) : 1),
  );
  return { points, widths, into };
}
