import { Delaunay } from 'd3-delaunay';
import { sidesOf } from '../../../geometry/convex.ts';
import { between, clamp, distance, type Point } from '../../../geometry/point.ts';
import { gradientNoise } from '../../../random/noise.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import {
  afterglow,
  cover,
  edge,
  field,
  specks,
  streak,
  stroke,
  texture,
  tint,
  variation,
  type Marks,
} from '../../../scene/marks.ts';
import {
  darker,
  mixed,
  numbered,
  type Substitutes,
  type Surface,
} from '../../../scene/materials.ts';
import { blob, polygon, polyline, shifted, type Path } from '../../../scene/path.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { trace } from '../../../scene/trace.ts';
import { FULL_TONE } from '../map.ts';
import { CUT_OFF, reefNoise } from '../noise.ts';
import { scalloped, strewn, type ChartContext } from './context.ts';
import { HABITS } from './reef-life.ts';

/** Units between the things strewn on a reef, and the share of spots that have one. */
const STREWING = {
  tropical: [1.05, 0.85],
  volcanic: [1.4, 0.6],
  kelp: [1.25, 1],
  ice: [3.4, 0.3],
};
const LIFE = numbered('reefLife', 5);
const VARIANTS = 2;
/** How much of the water lies over what grows in it. */
const DROWNED = 0.22;

/** The reefs: a scalloped flat, mottled by the paper's noise, and all that grows or lies on it. */
export function drawReefs(context: ChartContext): Marks {
  const { map, reefs, sampling, foul, zoom } = context;
  const rim = reefs.map((ring) => trace`${scalloped([...ring, ring[0]], 0.42)}Z`);
  const icy = map.theme.waters === 'ice';
  // All but ice lies under the water: with a shadow and a firm edge it would pass for land.
  const dots = [1.2 * zoom, 3 * zoom];
  const shoal = (): Float32Array =>
    sampling.spread(map.tones).map((tone, sample) => (tone > 0 ? foul[sample] : 0));
  return [
    icy ? tint(shifted(rim, 1.5 * zoom, 3.2 * zoom), 'sea4', 0.4) : [],
    cover(rim, 'reef', icy ? 0.94 : 0.75),
    variation(() => mottling(context)),
    icy
      ? texture(rim, 'reefEdge', 0.95 * zoom, 0.5)
      : [field('shoal', sampling, shoal, zoom), edge(rim, 'reefEdge', 0.88 * zoom, 0.92, dots)],
    afterglow(() => streak(rim, 'gleam', 0.95 * zoom, 0.5)),
    icy ? floes(context) : [],
    map.theme.waters === 'volcanic' ? embers(context) : [],
    growths(context),
  ];
}

/** The reef's tone, with the same noise laid on again at a finer grain. */
function mottling({ map, sampling, foul, zoom, random }: ChartContext): Marks {
  const { width, height } = sampling.fine;
  const wavelength = 2.6 * zoom * sampling.density;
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
  const above = (tone: number, surface: Surface): Marks =>
    tint(sampling.outlines(tones, tone, 5 * zoom).map(blob), surface, 0.85);
  return [above(CUT_OFF, 'reefGrowth'), above(0.56, 'reefCrest')];
}

function isReef(
  { map, grid, sampling, foul }: ChartContext,
  point: Point,
  inside: number,
): boolean {
  return map.tones[grid.cellAt(...point)] > 0 && sampling.valueAt(foul, point) > inside;
}

/** Pack ice: the Voronoi cells of scattered points, shrunk apart and given a thickness. */
function floes(context: ChartContext): Marks {
  const { grid, offing, zoom, random } = context;
  const stream = random.fork('floes');
  const breaking = gradientNoise(stream, 9 * zoom);
  const seeds = strewn(context, 'pack', 1.25).filter((point) => {
    const away = offing[grid.cellAt(...point)];
    return (
      away < 3 * zoom &&
      (!isReef(context, point, 0.85) || stream.chance(0.34 + 0.3 * breaking(...point)))
    );
  });
  const mesh = new Delaunay(seeds.flat());
  const cells = mesh.voronoi([-2, -2, grid.width + 2, grid.height + 2]);
  const tops: Path[][] = LIFE.map(() => []);
  const sides: Path[] = [];
  seeds.forEach((seed, index) => {
    const corners = isReef(context, seed, 0.52) ? cells.cellPolygon(index)?.slice(1) : undefined;
    if (!corners) return;
    const shrink = stream.between(0.78, 0.92);
    const ring = corners.map(([x, y]) =>
      inUnits(between(seed, [x, y], Math.min(shrink, (2.6 * zoom) / distance([x, y], seed)))),
    );
    const cut = sidesOf(ring).flatMap((side) =>
      [0.16, 0.84].map((share) => between(...side, share)),
    );
    sides.push(polygon(cut.map(([x, y]) => [x, y + 1.2 * zoom])));
    stream.pick(tops).push(polygon(cut.map(([x, y]) => [x, y - 1.2 * zoom])));
  });
  return [
    specks(sides, mixed('reefEdge', 'reef', 0.35)),
    tops.map((some, shade) => cover(some, LIFE[shade])),
    stroke(tops, darker('reefEdge'), 0.5 * zoom),
  ];
}

/** Cracks in the young lava, which still glow. */
function embers(context: ChartContext): Marks {
  const { zoom, random } = context;
  const stream = random.fork('embers');
  const heat = gradientNoise(stream, 15 * zoom);
  const seeds = strewn(context, 'crust', 1.5).filter(
    (point) => heat(...point) > -0.25 && context.offing[context.grid.cellAt(...point)] < 2 * zoom,
  );
  if (seeds.length < 3) return [];
  const { circumcenters, delaunay } = new Delaunay(seeds.flat()).voronoi();
  const cornerOf = (edge: number): Point => [
    circumcenters[2 * Math.floor(edge / 3)],
    circumcenters[2 * Math.floor(edge / 3) + 1],
  ];
  const cracks = Array.from(delaunay.halfedges, (twin, edge) => {
    if (twin < edge) return [];
    const ends = [cornerOf(edge), cornerOf(twin)];
    const short = distance(ends[0], ends[1]) < 2.5 * zoom;
    return short && ends.every((end) => isReef(context, end, 0.65) && heat(...end) > 0.05)
      ? polyline(ends.map(inUnits))
      : [];
  });
  return [
    streak(cracks, 'lava', 5 * zoom, 0.3),
    streak(cracks, mixed('lava', 'fire', 0.6), 1.7 * zoom),
    stroke(cracks, 'melt', 0.65 * zoom),
  ];
}

/** Corals, weed, stones or bergs, stamped from a few symbols. Like grows with like. */
function growths(context: ChartContext): Marks {
  const { map, grid, view, zoom, random } = context;
  const stream = random.fork('growths');
  const habits = HABITS[map.theme.waters];
  const [step, share] = STREWING[map.theme.waters];
  const drift = gradientNoise(stream, 8 * zoom);
  const clumps = gradientNoise(stream, 3.6 * zoom);
  const stamps = new Stamps(random);
  const uses = strewn(context, 'growth', step).flatMap((point) => {
    const tone = map.tones[grid.cellAt(...point)] / FULL_TONE;
    if (
      !isReef(context, point, 0.66) ||
      !stream.chance(share * (0.4 + tone + 0.9 * clumps(...point)) * view.detail)
    )
      return [];
    const habit = stream.weighted(habits, ({ weight }) => weight);
    const shades = map.theme.waters === 'volcanic' ? LIFE.slice(3) : LIFE;
    const shade = habit.dries
      ? 0
      : Math.floor(
          clamp(0.5 + 0.55 * drift(...point) + stream.spread(0.3), 0, 0.99) * shades.length,
        );
    const id = `reef${habits.indexOf(habit)}${shade}${stream.int(1, habit.dries ? 2 * VARIANTS : VARIANTS)}`;
    const dries = habit.dries ?? false;
    // What lies under water is dimmed by it, and at night every other shade shines.
    const flower = mixed(shades[shade], 'reef', DROWNED);
    const materials: Substitutes = dries
      ? { flower }
      : { flower, outline: mixed(darker(flower, 1.6), 'outline', 0.3) };
    const shines = shade % 2 === 0 ? undefined : shade === 1 ? flower : 'gleam';
    const size =
      zoom * habit.size * (0.72 + 0.4 * tone + 0.25 * clumps(...point) + stream.spread(0.16));
    const angle = habit.streams
      ? Math.atan2(0.5 * map.wind[1], map.wind[0] || 0.5) + 0.9 * drift(point[1], point[0])
      : 0;
    const at: Point = [point[0] * CELL, point[1] * CELL + 2 * zoom];
    const { marks } = stamps.print(
      id,
      { at, scale: size, angle, feature: 'plant', materials, shines },
      (pen, own) => habit.draw(pen, own, map.theme),
    );
    return { dries, marks };
  });
  return uses.sort((a, b) => Number(a.dries) - Number(b.dries)).map(({ marks }) => marks);
}
