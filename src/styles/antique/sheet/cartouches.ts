import type { Point } from '../../../geometry/point.ts';
import { filled, placed, stroked, type Drawing } from '../../../output/drawing.ts';
import type { Random } from '../../../random/random.ts';
import {
  ellipse,
  placing,
  polygon,
  polyline,
  rectangle,
  segment,
  shifted,
  transformed,
  type Path,
} from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import type { Panel, SheetContext } from '../../shared/sheet/technique.ts';
import { titleLines } from '../../shared/sheet/title.ts';
import { hatched } from '../hatching.ts';
import { INK, PAPER, PIGMENTS } from '../pigments.ts';
import { carved, curl, leaf, mirrored, roll, shell, volute, washed, type Part } from './carving.ts';

const { vermilion, carmine, gamboge, green, sap, verdigris, azurite, ochre, bistre } = PIGMENTS;
const GILT = washed(gamboge, 0.72);
const LETTERING = 0.88;

/** Draws what lies behind the title, about the origin, given half the room that the title needs. */
type Surround = (half: Point, random: Random) => Drawing;

/** `beyond` is how far the surround reaches past the title's room. */
function cartouche(beyond: Point, surround: Surround): (sheet: SheetContext) => Panel {
  return (sheet) => {
    const lines = titleLines(sheet, [INK, INK]);
    const [across, down] = [lines.width, lines.height].map((side) => (side * LETTERING) / 2);
    const half: Point = [Math.max(across + 14, 110), 30];
    const middle: Point = [half[0] + beyond[0], half[1] + beyond[1]];
    const drawing = placed(placing(middle), [
      surround(half, sheet.random.fork('cartouche')),
      placed(placing([-across, -down], LETTERING), lines.drawing),
    ]);
    return { width: 2 * middle[0], height: 2 * middle[1], drawing };
  };
}

function castShadow(path: Path): Drawing {
  const cast = shifted(path, 4, 4.5);
  return [filled(cast, PAPER), hatched({ path: cast }, { angle: 0, shade: 0.9 }, 0.8)];
}

/** A moulded tablet, whose corners are cut in by `notch`. */
function tablet([a, b]: Point, notch: number, bulge: number): Drawing {
  const outline = (inset: number): Path => {
    const [x, y] = [a - inset, b - inset];
    const [u, v] = [x - notch, y - notch];
    return trace`M${-u} ${-y}L${u} ${-y}Q${u} ${-v} ${x} ${-v}Q${x + bulge} 0 ${x} ${v}Q${u} ${v} ${u} ${y}L${-u} ${y}Q${-u} ${v} ${-x} ${v}Q${-x - bulge} 0 ${-x} ${-v}Q${-u} ${-v} ${-u} ${-y}Z`;
  };
  return [
    carved([{ path: outline(-4.5), colour: GILT, shaded: [], lines: outline(-2.5) }]),
    { path: outline(0), fill: INK, matrix: placing([-0.9, -0.9]) },
    { path: outline(0), fill: PAPER, stroke: INK, width: 0.8 },
  ];
}

/** A swag of fruit and leaves. */
function festoon([from, to]: Point, top: number, sag: number, random: Random): Part[] {
  const count = Math.round((to - from) / 5);
  return Array.from({ length: count + 1 }, (_, index) => {
    const swell = Math.sin((Math.PI * index) / count);
    const at: Point = [
      from + ((to - from) * index) / count,
      top + sag * swell + random.spread(2.5 * swell),
    ];
    const sprig = leaf(curl(at, random.between(0.2, 2.9), 5 + 6 * swell, 1), 6, washed(green));
    const fruit = {
      path: ellipse(...at, 1.8 + 2.6 * swell * random.between(0.7, 1.1)),
      colour: washed(random.pick([vermilion, gamboge, sap]), 0.75),
    };
    return [sprig, fruit];
  }).flat();
}

/** Flemish strapwork: a pierced plate whose straps roll forward, round a tablet. */
export const strapwork = cartouche([58, 28], ([a, b], random) => {
  const [plate, lining] = random
    .shuffled([carmine, verdigris, azurite, vermilion])
    .map((pigment) => washed(pigment));
  const [reach, waist, tab] = [
    random.between(38, 45),
    random.between(11, 16),
    a * random.between(0.42, 0.62),
  ];
  const edge = trace`M0 ${-b - 12}L${tab - 22} ${-b - 12}Q${tab - 12} ${-b - 10} ${tab - 12} ${-b - 20}L${tab + 12} ${-b - 20}Q${tab + 12} ${-b - 10} ${tab + 22} ${-b - 12}L${a + 2} ${-b - 12} ${a + 2} ${-b - 17} ${a + 17} ${-b - 17} ${a + 17} ${-b}Q${a + 18} ${-waist} ${a + reach} ${-waist}L${a + reach} ${waist}Q${a + 18} ${waist} ${a + 17} ${b}L${a + 17} ${b + 17} ${a + 2} ${b + 17} ${a + 2} ${b + 12} 0 ${b + 12}Z`;
  const back = mirrored([{ path: edge, colour: plate, hatch: { angle: Math.PI / 2, shade: 0.1 } }]);
  const holes = [
    ellipse(a + 24, 0, 7, 4.6),
    ...[-1, 1].map((side) => ellipse(a + 9.5, side * (b + 9.5), 3)),
  ];
  const topRoll = roll([-b - 18, tab], 5, 14, lining).map((part) => ({
    ...part,
    path: swapped(part.path),
    lines: swapped(part.lines ?? []),
    hatch: undefined,
  }));
  const horn = volute(
    curl([a + 12, -b + 12], -0.2, random.between(62, 76), -random.between(7.5, 9)),
    7.5,
    GILT,
  );
  const foot = random.chance(0.6)
    ? festoon([14, a * 0.86], b + 7, 9, random)
    : volute(curl([10, b + 5], -0.05, 66, 9), 7, lining);
  const crest = shell([0, -b - 4], 21, random.pick([5, 7, 9]), GILT);
  return [
    castShadow(back.map(({ path }) => path)),
    carved(back),
    carved(
      mirrored([
        { path: holes, colour: INK },
        ...topRoll,
        ...mirrored(horn, 1, -1),
        ...roll([a + reach + 2, 0], 7, waist + 4, lining),
      ]),
    ),
    carved([crest]),
    tablet([a, b], random.pick([0, 7]), 0),
    carved([
      ...mirrored(foot),
      { path: ellipse(0, b + 11, 11, 8), colour: GILT },
      { path: ellipse(0, b + 11, 6, 4), colour: lining },
    ]),
  ];
});

/** Lays an upright thing on its side. */
function swapped(path: Path): Path {
  return transformed(path, [0, 1, 1, 0, 0, 0]);
}

/** Baroque scrolls and acanthus, round a tablet with swelling ends. */
export const scrollwork = cartouche([56, 31], ([a, b], random) => {
  const [scrolls, leaves] = [
    random.pick([carmine, azurite, ochre]),
    random.pick([green, verdigris, sap]),
  ].map((pigment) => washed(pigment));
  const count = Math.round(a / 24);
  const quarter = [
    ...Array.from({ length: count }, (_, index) =>
      leaf(
        curl(
          [(a * (count - index - 0.6)) / count, -b - 3],
          -random.between(0.5, 0.8),
          random.between(32, 40),
          2.2,
        ),
        15,
        index % 2 ? GILT : leaves,
      ),
    ),
    ...[-0.9, -0.25].map((angle) =>
      leaf(curl([a + 8, -b * 0.45], angle, random.between(46, 54), 1.8), 19, leaves),
    ),
    ...volute(curl([a - 44, -b - 5], 0.1, 84, -9), 8, scrolls),
    ...volute(curl([a + 2, -b - 2], 0.75, random.between(78, 88), -8.8), 9, GILT),
    ...volute(curl([a - 44, -b - 5], Math.PI - 0.1, 72, 9), 7, scrolls),
  ];
  const backing = ellipse(0, 0, a + 30, b + 12);
  return [
    castShadow(backing),
    carved([
      { path: backing, colour: scrolls, hatch: { angle: 0, shade: 0.9 } },
      ...mirrored(mirrored(quarter, 1, -1)),
    ]),
    tablet([a, b], 3, 22),
    carved(mirrored([shell([0, -b - 2], 22, random.pick([5, 7]), GILT)], 1, -1)),
  ];
});

/** A sheet of vellum, rolled at both ends. */
export const scroll = cartouche([34, 16], ([a, b], random) => {
  const [x, y, wave] = [a + 14, b + 2, random.between(5, 10) * random.pick([-1, 1])];
  const sheet = trace`M${-x} ${-y}C${-x / 3} ${-y - wave} ${x / 3} ${-y + wave} ${x} ${-y}L${x} ${y}C${x / 3} ${y + wave} ${-x / 3} ${y - wave} ${-x} ${y}Z`;
  const back = washed(random.pick([carmine, verdigris, azurite, gamboge]));
  const ends = [-1, 1].flatMap((side) => [
    {
      path: [ellipse(side * (x + 5), -y - 9, 4.5), ellipse(side * (x + 5), y + 9, 4.5)],
      colour: GILT,
    },
    ...roll([side * (x + 5), 0], random.between(8, 11), y + 1, back),
  ]);
  return [
    castShadow(sheet),
    carved([{ path: sheet, colour: PAPER, hatch: { angle: 0, shade: 0.6, reach: 13 / x } }]),
    hatched({ path: sheet }, { angle: Math.PI, shade: 0.6, reach: 10 / x }, 0.85),
    carved(ends),
  ];
});

/** A broken slab of marble, held by iron cramps, after Piranesi. */
export const slab = cartouche([30, 16], ([a, b], random) => {
  const brokenEnd = (side: number): Point[] =>
    Array.from({ length: 7 }, (_, step) => [
      side * (a + random.between(2, 21)),
      side * ((b + 4) * (step / 3 - 1)),
    ]);
  const chipped = (side: number): Point[] => {
    const x = random.spread(0.7 * a);
    return [
      [x + side * 9, side * (b + 4)],
      [x, side * (b - 1)],
      [x - side * 5, side * (b + 4)],
    ];
  };
  const corners = [...brokenEnd(1), ...chipped(1), ...brokenEnd(-1), ...chipped(-1)];
  const face = polygon(corners);
  const cracks = [3, 13].map((corner) => {
    const [x, y] = corners[corner];
    return polyline(
      [0, 1, 2, 3].map((step) => [x - Math.sign(x) * 6 * step, y + step * 5 + random.spread(3)]),
    );
  });
  const rules = [-1, 1].map((side) => segment([-a, side * b], [a, side * b]));
  const cramps = [-1, 1].map((side) => ({
    path: rectangle(side * a * 0.9 - 3, b - 3, 6, 17),
    colour: washed(bistre, 1),
  }));
  return [
    carved([
      { path: shifted(face, 5, 7), colour: washed(ochre), hatch: { angle: 0.95, shade: 1 } },
      {
        path: face,
        colour: washed(ochre, 0.12),
        hatch: { angle: Math.PI, shade: 0.3, reach: 16 / a },
        lines: rules,
      },
    ]),
    stroked(cracks, INK, 0.8),
    carved(cramps),
  ];
});
