import { contourDensity } from 'd3-contour';
import { METRIC_NAMES, METRICS, type Metric } from '../editor/metrics.ts';
import type { Survey } from '../editor/survey.ts';
import { clamp, type Point } from '../geometry/point.ts';
import { filled, stroked, type Drawing } from '../output/drawing.ts';
import { encoded, type ImageFormat } from '../output/node/encode.ts';
import { imageOf } from '../output/node/pixels.ts';
import { ellipse, polygon, rectangle, segment } from '../scene/path.ts';
import { pointList } from '../scene/trace.ts';
import { FACTS } from '../spec/kinds.ts';
import { blend } from '../styles/shared/colour.ts';
import { FELL } from '../styles/shared/lettering/fell.ts';
import type { Font } from '../styles/shared/lettering/font.ts';
import { printed, setAlong, setCentred, setLine } from '../styles/shared/lettering/text.ts';
import { capitalise } from '../words/english.ts';

const [WIDTH, HEIGHT] = [1600, 1000];
const CHART = { left: 110, top: 150, side: 740 };
const PANELS = { left: 920, top: 150, columns: 2, across: 325, down: 115, width: 295, height: 52 };
const COLOURS = {
  paper: '#f4ead0',
  ink: '#33291f',
  contour: '#a9824a',
  poor: '#b5402a',
  middling: '#e3b95c',
  good: '#1f6f6b',
};
const MOST_BINS = 24;
const CONTOURS = { count: 9, bandwidth: 30 };
const TICK_STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
const MOST_TICKS = 8;
const COUNTS: readonly Metric[] = ['branches', 'deadEnds'];

interface Scale {
  ticks: number[];
  /** From 0 to 1 along the axis. */
  share(value: number): number;
}

/**
 * An expressive-range plot: every map as a dot on two metrics, over
 * contours of where they gather, and beside that a histogram of each metric.
 */
export function plotSurvey(
  survey: Survey,
  axes: readonly [x: Metric, y: Metric],
  format: ImageFormat,
): Promise<Buffer> {
  const heading = `The expressive range of the ${survey.kind}`;
  const legend = `${survey.count} unchosen maps, from red for the worst to green for the best. A green band marks where a metric earns full marks.`;
  const body = [
    filled(rectangle(0, 0, WIDTH, HEIGHT), COLOURS.paper),
    stroked(rectangle(18, 18, WIDTH - 36, HEIGHT - 36), COLOURS.ink, 2.5),
    stroked(rectangle(25, 25, WIDTH - 50, HEIGHT - 50), COLOURS.ink, 0.8),
    label(heading, [WIDTH / 2, 82], 44, FELL.capitals),
    label(legend, [WIDTH / 2, 116], 21, FELL.italic),
    scatter(survey, axes),
    ...METRIC_NAMES.map((metric, index) => histogram(survey, metric, index)),
  ];
  return encoded(imageOf({ width: WIDTH, height: HEIGHT, drawing: body }), format);
}

function scatter(survey: Survey, axes: readonly [Metric, Metric]): Drawing {
  const { left, top, side } = CHART;
  const [across, up] = axes.map((metric) => scaleOf(survey, metric));
  const xOf = (value: number): number => left + side * across.share(value);
  const yOf = (value: number): number => top + side * (1 - up.share(value));
  const points = survey.maps.map(({ metrics }): Point => [
    xOf(metrics[axes[0]]),
    yOf(metrics[axes[1]]),
  ]);
  const onChart = ([x, y]: number[]): Point => [
    clamp(x, left, left + side),
    clamp(y, top, top + side),
  ];
  const contours = contourDensity<Point>()
    .size([WIDTH, HEIGHT])
    .bandwidth(CONTOURS.bandwidth)
    .thresholds(CONTOURS.count)(points)
    .map(({ coordinates }) => coordinates.flat().map((ring) => polygon(ring.map(onChart))));
  const rules = [
    ...across.ticks.map((tick) => segment([xOf(tick), top], [xOf(tick), top + side + 6])),
    ...up.ticks.map((tick) => segment([left - 6, yOf(tick)], [left + side, yOf(tick)])),
  ];
  const radius = clamp(80 / Math.sqrt(points.length), 2, 6);
  const dots = points.map(([x, y], rank) => {
    const dot = ellipse(x, y, radius);
    return [filled(dot, colourOf(rank / points.length)), stroked(dot, COLOURS.ink, 0.8)];
  });
  const edge = pointList`${left - 60} ${top + side}, ${left - 60} ${top}`;
  const upright = setAlong(capitalise(METRICS[axes[1]]), { font: FELL.italic, size: 24 }, edge);
  return [
    ...contours.map((path) => [
      filled(path, COLOURS.contour, 0.085),
      stroked(path, COLOURS.contour, 0.9, 0.8),
    ]),
    stroked(rules, COLOURS.ink, 0.6, 0.3),
    stroked(rectangle(left, top, side, side), COLOURS.ink, 1.5),
    ...dots.reverse(),
    ...across.ticks.map((tick) => label(`${tick}`, [xOf(tick), top + side + 26], 19)),
    ...up.ticks.map((tick) => label(`${tick}`, [left - 26, yOf(tick) + 5], 19)),
    label(capitalise(METRICS[axes[0]]), [left + side / 2, top + side + 60], 24, FELL.italic),
    printed(upright, COLOURS.ink),
  ];
}

function histogram(survey: Survey, metric: Metric, index: number): Drawing {
  const { width, height, columns } = PANELS;
  const left = PANELS.left + (index % columns) * PANELS.across;
  const top = PANELS.top + Math.floor(index / columns) * PANELS.down + 24;
  const { ticks, share } = scaleOf(survey, metric);
  const isCount = COUNTS.includes(metric);
  const bins = isCount ? Math.round(1 / (share(1) - share(0))) : MOST_BINS;
  const counts = Array.from({ length: bins }, () => 0);
  for (const { metrics } of survey.maps) {
    counts[clamp(Math.floor(share(metrics[metric]) * bins), 0, bins - 1)]++;
  }
  const xOf = (value: number): number => left + width * clamp(share(value), 0, 1);
  const bars = counts.map((count, bin) => {
    const tall = (height * count) / Math.max(...counts);
    return count > 0
      ? rectangle(left + (bin * width) / bins + 1, top + height - tall, width / bins - 2, tall)
      : [];
  });
  const [poor, good] = FACTS[survey.kind].editor.standards[metric] ?? [];
  const band = (): Drawing => {
    if (poor === undefined || good === undefined) return [];
    const slack = isCount ? 0.5 : 0;
    const [from, to] = good > poor ? [xOf(good - slack), left + width] : [left, xOf(good + slack)];
    return filled(rectangle(from, top - 2, to - from, height + 2), COLOURS.good, 0.2);
  };
  const type = { font: FELL.italic, size: 18 };
  return [
    printed(setLine(capitalise(METRICS[metric]), type, [left, top - 10]), COLOURS.ink),
    band(),
    filled(bars, COLOURS.contour),
    stroked(bars, COLOURS.ink, 0.6),
    stroked(segment([left, top + height], [left + width, top + height]), COLOURS.ink, 1.2),
    ...ticks.map((tick) => label(`${tick}`, [xOf(tick), top + height + 17], 15)),
  ];
}

/** Round ticks that span the values. A count gets half a unit more at each end, to stand in. */
function scaleOf({ metrics }: Survey, metric: Metric): Scale {
  const { min, max } = metrics[metric];
  const isCount = COUNTS.includes(metric);
  const step =
    TICK_STEPS.find((size) => (size >= 1 || !isCount) && (max - min) / size < MOST_TICKS - 1) ??
    Math.ceil(max / MOST_TICKS);
  const first = Math.floor(min / step);
  const ticks = Array.from({ length: Math.max(1, Math.ceil(max / step) - first) + 1 }, (_, index) =>
    Number(((first + index) * step).toFixed(2)),
  );
  const slack = isCount ? 0.5 : 0;
  const [low, high] = [ticks[0] - slack, ticks[ticks.length - 1] + slack];
  return { ticks, share: (value) => (value - low) / (high - low) };
}

function colourOf(rank: number): string {
  const { good, middling, poor } = COLOURS;
  return rank < 0.5 ? blend(good, middling, 2 * rank) : blend(middling, poor, 2 * rank - 1);
}

function label(text: string, at: Point, size: number, font: Font = FELL.roman): Drawing {
  return printed(setCentred(text, { font, size }, at), COLOURS.ink);
}
