import { contourDensity } from 'd3-contour';
import { METRIC_NAMES, METRICS, type Metric } from '../editor/metrics.ts';
import { STANDARDS } from '../editor/standards.ts';
import type { Survey } from '../editor/survey.ts';
import { clamp, type Point } from '../geometry/point.ts';
import { capitalise } from '../words/english.ts';
import { blend } from '../styles/shared/colour.ts';
import { encoded, rasterised, type ImageFormat } from './image.ts';
import type { Face } from '../styles/shared/lettering/fonts.ts';
import { setAlong, setCentred, setLine, Typecase } from '../styles/shared/lettering/text.ts';
import { filled, stroked } from './markup.ts';
import { ellipse, polygon, polyline, rectangle } from '../scene/path.ts';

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
  const type = new Typecase();
  const heading = `The expressive range of the ${survey.kind}`;
  const legend = `${survey.count} unchosen maps, from red for the worst to green for the best. A green band marks where a metric earns full marks.`;
  const body = [
    filled(rectangle(0, 0, WIDTH, HEIGHT), COLOURS.paper),
    stroked(rectangle(18, 18, WIDTH - 36, HEIGHT - 36), COLOURS.ink, 2.5),
    stroked(rectangle(25, 25, WIDTH - 50, HEIGHT - 50), COLOURS.ink, 0.8),
    label(type, heading, [WIDTH / 2, 82], 44, 'capitals'),
    label(type, legend, [WIDTH / 2, 116], 21, 'italic'),
    scatter(survey, axes, type),
    ...METRIC_NAMES.map((metric, index) => histogram(survey, metric, index, type)),
  ].join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${WIDTH}" height="${HEIGHT}"><defs>${type.defs()}</defs>${body}</svg>`;
  return encoded(rasterised(svg), format);
}

function scatter(survey: Survey, axes: readonly [Metric, Metric], type: Typecase): string {
  const { left, top, side } = CHART;
  const [across, up] = axes.map((metric) => scaleOf(survey, metric));
  const xOf = (value: number): number => left + side * across.share(value);
  const yOf = (value: number): number => top + side * (1 - up.share(value));
  const points = survey.maps.map(({ metrics }): Point => [
    xOf(metrics[axes[0]]),
    yOf(metrics[axes[1]]),
  ]);
  const contours = contourDensity<Point>()
    .size([WIDTH, HEIGHT])
    .bandwidth(CONTOURS.bandwidth)
    .thresholds(CONTOURS.count)(points)
    .map(({ coordinates }) =>
      coordinates
        .flat()
        .map((ring) =>
          polygon(
            ring.map(([x, y]): Point => [clamp(x, left, left + side), clamp(y, top, top + side)]),
          ),
        )
        .join(''),
    );
  const rules = [
    ...across.ticks.map((tick) =>
      polyline([
        [xOf(tick), top],
        [xOf(tick), top + side + 6],
      ]),
    ),
    ...up.ticks.map((tick) =>
      polyline([
        [left - 6, yOf(tick)],
        [left + side, yOf(tick)],
      ]),
    ),
  ];
  const radius = clamp(80 / Math.sqrt(points.length), 2, 6);
  const dots = points.map(([x, y], rank) => {
    const dot = ellipse(x, y, radius);
    return filled(dot, colourOf(rank / points.length)) + stroked(dot, COLOURS.ink, 0.8);
  });
  const upright = setAlong(capitalise(METRICS[axes[1]]), { face: 'italic', size: 24 }, [
    [left - 60, top + side],
    [left - 60, top],
  ]);
  return [
    ...contours.map(
      (path) => filled(path, COLOURS.contour, 0.085) + stroked(path, COLOURS.contour, 0.9, 0.8),
    ),
    stroked(rules.join(''), COLOURS.ink, 0.6, 0.3),
    stroked(rectangle(left, top, side, side), COLOURS.ink, 1.5),
    ...dots.reverse(),
    ...across.ticks.map((tick) => label(type, `${tick}`, [xOf(tick), top + side + 26], 19)),
    ...up.ticks.map((tick) => label(type, `${tick}`, [left - 26, yOf(tick) + 5], 19)),
    label(type, capitalise(METRICS[axes[0]]), [left + side / 2, top + side + 60], 24, 'italic'),
    type.print(upright, COLOURS.ink),
  ].join('');
}

function histogram(survey: Survey, metric: Metric, index: number, type: Typecase): string {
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
      : '';
  });
  const [poor, good] = STANDARDS[survey.kind][metric] ?? [];
  const band = (): string => {
    if (poor === undefined || good === undefined) return '';
    const slack = isCount ? 0.5 : 0;
    const [from, to] = good > poor ? [xOf(good - slack), left + width] : [left, xOf(good + slack)];
    return filled(rectangle(from, top - 2, to - from, height + 2), COLOURS.good, 0.2);
  };
  const name = setLine(capitalise(METRICS[metric]), { face: 'italic', size: 18 }, [left, top - 10]);
  return [
    type.print(name, COLOURS.ink),
    band(),
    filled(bars.join(''), COLOURS.contour),
    stroked(bars.join(''), COLOURS.ink, 0.6),
    stroked(
      polyline([
        [left, top + height],
        [left + width, top + height],
      ]),
      COLOURS.ink,
      1.2,
    ),
    ...ticks.map((tick) => label(type, `${tick}`, [xOf(tick), top + height + 17], 15)),
  ].join('');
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

function label(
  type: Typecase,
  text: string,
  at: Point,
  size: number,
  face: Face = 'roman',
): string {
  return type.print(setCentred(text, { face, size }, at), COLOURS.ink);
}
