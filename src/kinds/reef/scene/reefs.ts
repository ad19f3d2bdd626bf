import { Delaunay } from 'd3-delaunay';
import { between, clamp, type Point } from '../../../geometry/point.ts';
import { FULL_TONE } from '../map.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { CUT_OFF, reefNoise } from '../../../random/reef-noise.ts';
import { blend, shaded } from '../../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { blob, pair, polygon, polyline, type Path } from '../../../scene/path.ts';
import type { Paints } from '../../../scene/pen.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { scalloped, strewn, type ChartCanvas } from './chart.ts';
import { repainted } from './palette.ts';
import { HABITS } from './reef-life.ts';

/** Units between the things strewn on a reef, and the share of spots that have one. */
const STREWING = {
  tropical: [1.05, 0.85],
  volcanic: [1.4, 0.6],
  kelp: [1.25, 1],
  ice: [3.4, 0.3],
};
const VARIANTS = 2;
/** How much of the water's colour lies over what grows in it. */
const DROWNED = 0.14;

/** The reefs: a scalloped flat, mottled by the paper's noise, and all that grows or lies on it. */
export function drawReefs(chart: ChartCanvas): string {
  const { map, style, sea, reefs, k } = chart;
  const outline = reefs.map((ring) => `${scalloped([...ring, ring[0]], 0.42)}Z`).join('');
  const icy = map.theme.waters === 'ice';
  const flat = style.coloured
    ? `<g transform="translate(${pair([1.5 * k, 3.2 * k])})">${filled(outline, style.seen(sea.depths[3]), 0.4)}</g>` +
      filled(outline, style.seen(sea.flat), 0.94) +
      mottling(chart) +
      (style.dark
        ? stroked(outline, blend(sea.gleam, '#7fb4e0', 0.5), 0.95 * k, 0.6)
        : stroked(outline, style.seen(sea.edge), 0.95 * k, icy ? 0.5 : 0.9))
    : filled(outline, style.paper) +
      (icy ? '' : stipple(chart)) +
      stroked(outline, style.ink, (icy ? 0.6 : 1.15) * k);
  return (
    flat +
    (icy ? floes(chart) : '') +
    (map.theme.waters === 'volcanic' ? embers(chart) : '') +
    growths(chart)
  );
}

/** The reef's tone, with the same noise laid on again at a finer grain. */
function mottling({ map, style, sea, sampling, foul, k, random }: ChartCanvas): string {
  const { width, height } = sampling.fine;
  const wavelength = 2.6 * k * sampling.density;
  const tones = reefNoise(random.fork('mottling'), {
    width,
    height,
    octaves: 2,
    persistence: 0.6,
    frequency: [width / wavelength, height / wavelength],
    lift: sampling
      .spread(map.tones)
      .map((tone, sample) => (foul[sample] < 0.6 || tone === 0 ? -1 : (0.7 * tone) / FULL_TONE)),
  });
  const above = (tone: number, colour: string): string =>
    filled(
      sampling
        .outlines(tones, tone, 5 * k)
        .map(blob)
        .join(''),
      style.seen(colour),
      0.85,
    );
  return above(CUT_OFF, sea.growth) + above(0.56, sea.crest);
}

/** In ink, a reef is a field of dots, thickest at its edge. */
function stipple(chart: ChartCanvas): string {
  const { map, style, k, random } = chart;
  const stream = random.fork('stipple');
  const dots = strewn(chart, 'dots', 0.3, (cell) => map.tones[cell] > 0).filter(
    (point) => isReef(chart, point, 0.48) && (!isReef(chart, point, 0.9) || stream.chance(0.6)),
  );
  return stroked(dots.map((dot) => `M${pair(inUnits(dot))}h.1`).join(''), style.ink, 1.05 * k);
}

function isReef({ map, grid, sampling, foul }: ChartCanvas, point: Point, inside: number): boolean {
  return (
    map.tones[grid.cellAt(...point)] > 0 &&
    foul[sampling.fine.cellAt(...sampling.locate(point))] > inside
  );
}

/** Pack ice: the Voronoi cells of scattered points, shrunk apart and given a thickness. */
function floes(chart: ChartCanvas): string {
  const { grid, style, sea, offing, k, random } = chart;
  const stream = random.fork('floes');
  const breaking = gradientNoise(stream, 9 * k);
  const seeds = strewn(chart, 'pack', 1.25).filter((point) => {
    const away = offing[grid.cellAt(...point)];
    return (
      away < 3 * k &&
      (!isReef(chart, point, 0.85) || stream.chance(0.34 + 0.3 * breaking(...point)))
    );
  });
  const cells = Delaunay.from(seeds.map(([x, y]) => [x, y])).voronoi([
    -2,
    -2,
    grid.width + 2,
    grid.height + 2,
  ]);
  const tops: Path[][] = sea.life.map(() => []);
  const sides: Path[] = [];
  seeds.forEach((seed, index) => {
    const corners = isReef(chart, seed, 0.52) ? cells.cellPolygon(index)?.slice(1) : undefined;
    if (!corners) return;
    const shrink = stream.between(0.78, 0.92);
    const ring = corners.map(([x, y]) =>
      inUnits(
        between(seed, [x, y], Math.min(shrink, (2.6 * k) / Math.hypot(x - seed[0], y - seed[1]))),
      ),
    );
    const cut = ring.flatMap((corner, at) =>
      [0.16, 0.84].map((share) => between(corner, ring[(at + 1) % ring.length], share)),
    );
    sides.push(polygon(cut.map(([x, y]) => [x, y + 1.2 * k])));
    stream.pick(tops).push(polygon(cut.map(([x, y]) => [x, y - 1.2 * k])));
  });
  const edge = style.coloured ? style.seen(shaded(sea.edge)) : style.ink;
  return (
    filled(
      sides.join(''),
      style.coloured ? style.seen(blend(sea.edge, sea.flat, 0.35)) : style.ink,
    ) +
    tops.map((some, tint) => filled(some.join(''), style.seen(sea.life[tint]))).join('') +
    stroked(tops.flat().join(''), edge, 0.5 * k)
  );
}

/** Cracks in the young lava, which still glow. */
function embers(chart: ChartCanvas): string {
  const { style, k, random } = chart;
  const stream = random.fork('embers');
  const heat = gradientNoise(stream, 15 * k);
  const seeds = strewn(chart, 'crust', 1.5).filter(
    (point) => heat(...point) > -0.25 && chart.offing[chart.grid.cellAt(...point)] < 2 * k,
  );
  if (seeds.length < 3) return '';
  const { circumcenters, delaunay } = Delaunay.from(seeds.map(([x, y]) => [x, y])).voronoi();
  const cornerOf = (edge: number): Point => [
    circumcenters[2 * Math.floor(edge / 3)],
    circumcenters[2 * Math.floor(edge / 3) + 1],
  ];
  const cracks = Array.from(delaunay.halfedges, (twin, edge) => {
    if (twin < edge) return '';
    const ends = [cornerOf(edge), cornerOf(twin)];
    const short = Math.hypot(ends[0][0] - ends[1][0], ends[0][1] - ends[1][1]) < 2.5 * k;
    return short && ends.every((end) => isReef(chart, end, 0.65) && heat(...end) > 0.05)
      ? polyline(ends.map(inUnits))
      : '';
  }).join('');
  if (!style.coloured) return stroked(cracks, style.ink, 0.7 * k);
  return (
    stroked(cracks, '#f0501e', 5 * k, 0.3) +
    stroked(cracks, '#ff7a24', 1.7 * k) +
    stroked(cracks, '#ffd864', 0.6 * k)
  );
}

/** What lies under water is dimmed by it, and at night every other tint shines. */
function growthPaints(
  { style, sea }: ChartCanvas,
  shade: string,
  tint: number,
  dries: boolean,
): Paints {
  const colour = blend(shade, sea.flat, DROWNED);
  const paints = repainted(style, { flower: colour });
  if (dries || !style.coloured) return { ...paints, ink: style.ink };
  const ink = style.seen(blend(shaded(colour, 1.6), style.ink, 0.3));
  if (!style.dark || tint % 2 === 0) return { ...paints, ink };
  const glow = tint === 1 ? colour : sea.gleam;
  return {
    ...paints,
    ink,
    fill: (material, tone) => blend(paints.fill(material, tone), glow, 0.7),
  };
}

/** Corals, weed, stones or bergs, stamped from a few symbols. Like grows with like. */
function growths(chart: ChartCanvas): string {
  const { map, grid, style, sea, k, random } = chart;
  const stream = random.fork('growths');
  const habits = HABITS[map.theme.waters];
  const [step, share] = STREWING[map.theme.waters];
  const drift = gradientNoise(stream, 8 * k);
  const clumps = gradientNoise(stream, 3.6 * k);
  const stamps = new Stamps(style, random);
  const inks: Record<string, Paints> = {};
  const uses = strewn(chart, 'growth', step).flatMap((point) => {
    const tone = map.tones[grid.cellAt(...point)] / FULL_TONE;
    if (
      !isReef(chart, point, 0.66) ||
      !stream.chance(share * (0.4 + tone + 0.9 * clumps(...point)) * (style.coloured ? 1 : 0.55))
    )
      return [];
    const habit = stream.weighted(habits, ({ weight }) => weight);
    const shades = map.theme.waters === 'volcanic' ? sea.life.slice(3) : sea.life;
    const tint =
      habit.dries || !style.coloured
        ? 0
        : Math.floor(
            clamp(0.5 + 0.55 * drift(...point) + stream.spread(0.3), 0, 0.99) * shades.length,
          );
    const id = `reef${habits.indexOf(habit)}${tint}${stream.int(1, habit.dries ? 2 * VARIANTS : VARIANTS)}`;
    const dries = habit.dries ?? false;
    const paints = (inks[id] ??= growthPaints(chart, shades[tint], tint, dries));
    const size =
      k * habit.size * (0.72 + 0.4 * tone + 0.25 * clumps(...point) + stream.spread(0.16));
    const angle = habit.streams
      ? Math.atan2(0.5 * map.wind[1], map.wind[0] || 0.5) + 0.9 * drift(point[1], point[0])
      : 0;
    const at: Point = [point[0] * CELL, point[1] * CELL + 2 * k];
    const { svg } = stamps.print(id, { at, scale: size, angle, paints }, (pen, own) =>
      habit.draw(pen, own, map.theme),
    );
    return { dries, svg };
  });
  const marks = uses.sort((a, b) => Number(a.dries) - Number(b.dries)).map(({ svg }) => svg);
  return stamps.defs() + marks.join('');
}
