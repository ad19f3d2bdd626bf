import { offset } from '../../../geometry/line.ts';
import { smoothstep } from '../../../geometry/point.ts';
import type { WildsCanvas } from './canvas.ts';
import { rgb, type Rgb } from '../../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { clipped, filled, stroked } from '../../../draw/markup.ts';
import { blob, curve, polygon, polyline, type Path } from '../../../scene/path.ts';
import { WEIGHTS } from '../../../scene/pen.ts';
import { Raster } from '../../../draw/raster.ts';
import { crust, LAVA } from './crust.ts';
import type { Shores } from './shores.ts';

/** Cells from the shore, with the dashes, of each line of ripples. */
const RIPPLES = [
  [0.85, '70 5 34 4 110 7'],
  [1.75, '34 9 16 7 52 12'],
  [3, '16 17 28 22 7 14'],
] as const;
const ICE = { rim: '#e9f6f8', clear: '#9fd0e2' };

export function drawWater(canvas: WildsCanvas, shores: Shores): string {
  const { style } = canvas;
  const shore = shores.outlines.map(polygon).join('');
  if (shore === '') return '';
  const body = style.coloured
    ? depths(canvas, shores) +
      stroked(
        shore,
        canvas.map.liquid === 'lava' ? '#4a2020' : style.seen(style.palette.foam),
        4.6,
        0.7,
      )
    : filled(shore, style.paper) + waterLining(canvas, shores);
  return (
    clipped('water', shore, body + surface(canvas, shores)) +
    stroked(shore, style.ink, style.coloured ? 1.1 : WEIGHTS.bold)
  );
}

function depths(
  { map, style, sampling, random }: WildsCanvas,
  { sea, fresh, any }: Shores,
): string {
  const { palette } = style;
  const paint = (colour: string): Rgb => rgb(style.seen(colour));
  const bed = sampling.noise(random.fork('bed'), 12, 3);
  const raster = new Raster(sampling, paint(palette.shallows));
  raster.wash(paint(palette.water), (pixel) =>
    smoothstep(0, fresh[pixel] > sea[pixel] ? 1.5 : 3.6, any[pixel] * (1 + 0.5 * bed[pixel])),
  );
  raster.wash(
    paint(palette.deeps),
    (pixel) => 0.92 * smoothstep(1.5, 15, any[pixel] * (1 + 0.55 * bed[pixel])),
  );

  const inland = (pixel: number): number => smoothstep(-0.5, 1, fresh[pixel] - sea[pixel]);
  if (map.liquid === 'lava') {
    raster.wash(rgb(LAVA.crust), inland);
    raster.wash(rgb(LAVA.flow), (pixel) => inland(pixel) * smoothstep(-0.1, 0.6, fresh[pixel]));
    raster.wash(
      rgb(LAVA.core),
      (pixel) => inland(pixel) * smoothstep(0.3, 2.6, Math.min(fresh[pixel], 2) + bed[pixel]),
    );
  } else if (map.liquid === 'ice') {
    raster.wash(paint(ICE.rim), inland);
    raster.wash(
      paint(ICE.clear),
      (pixel) =>
        inland(pixel) * smoothstep(-0.3, 1.6, Math.min(fresh[pixel], 1.6) + 0.8 * bed[pixel]),
    );
  }
  if (style.dark && map.liquid === 'water') raster.wash(rgb('#0b2f5e'), () => 0.42);
  if (style.dark)
    raster.wash(
      rgb('#a9c6ee'),
      (pixel) =>
        (map.liquid === 'lava' ? 1 - inland(pixel) : 1) * 0.22 * smoothstep(0, 1, bed[pixel]),
    );
  return raster.svg();
}

/** The engraver's way to show water without colour: level strokes out from every shore. */
function waterLining({ map, style, sampling, random }: WildsCanvas, { any }: Shores): string {
  const stream = random.fork('lining');
  const { fine } = sampling;
  const [left, top, width] = sampling.extent;
  const scale = width / fine.width;
  const strokes: Path[] = [];
  for (let y = 0; y < fine.height * scale; y += 2.9) {
    const row = Math.floor(y / scale) * fine.width;
    const reach = stream.between(1, 2.6) + (stream.chance(0.2) ? 1.6 : 0);
    for (let x = 0, from = -1; x <= fine.width; x++) {
      const lined = x < fine.width && any[row + x] > -0.4 && any[row + x] < reach;
      if (lined && from < 0) from = x;
      if (lined || from < 0) continue;
      strokes.push(
        polyline([
          [left + from * scale, top + y],
          [left + x * scale, top + y],
        ]),
      );
      from = -1;
    }
  }
  return stroked(
    strokes.join(''),
    style.ink,
    WEIGHTS.hair,
    1,
    map.liquid === 'water' ? undefined : '14 2',
  );
}

function surface(canvas: WildsCanvas, shores: Shores): string {
  const { map, style, sampling } = canvas;
  const foam = style.coloured ? (style.dark ? '#b9d0f2' : style.palette.foam) : style.ink;
  const moving = map.liquid === 'water' ? shores.any : shores.sea;
  const ripples = style.coloured
    ? RIPPLES.map(([out, dashes], index) =>
        stroked(
          sampling
            .outlines(moving, out + 0.5, 8)
            .map(blob)
            .join(''),
          foam,
          0.95,
          0.62 - 0.13 * index,
          dashes,
        ),
      )
    : [];
  const shelves = style.coloured
    ? [4.2, 8].map((out) =>
        filled(
          sampling.outlines(shores.sea, out, 12).map(blob).join(''),
          style.seen(style.palette.deeps),
          0.13,
        ),
      )
    : [];
  const current = map.liquid === 'lava' && style.coloured ? LAVA.core : foam;
  return [
    ...shelves,
    style.dark ? moonglade(canvas, moving) : '',
    ...ripples,
    stroked(waves(canvas, moving), foam, style.coloured ? 0.9 : 0.6, style.coloured ? 0.5 : 1),
    stroked(currents(canvas), current, 0.8, 0.7),
    crust(canvas, shores),
  ].join('');
}

function waves({ grid, sampling, random }: WildsCanvas, offshore: Float32Array): Path {
  const stream = random.fork('waves');
  const marks: Path[] = [];
  for (let row = 1; row < grid.height; row += 2.4) {
    for (let column = stream.between(0, 5); column < grid.width; column += stream.between(4, 11)) {
      if (
        offshore[sampling.fine.cellAt(...sampling.locate([column, row]))] < 4.6 ||
        stream.chance(0.3)
      )
        continue;
      const [x, y] = inUnits([column, row + stream.spread(0.7)]);
      for (let crest = stream.int(1, 3); crest >= 0; crest--)
        marks.push(
          curve([
            [x + crest * 6 - 12, y],
            [x + crest * 6 - 9, y + 3],
            [x + crest * 6 - 6, y],
          ]),
        );
    }
  }
  return marks.join('');
}

/** The moon's broken path on the widest water. */
function moonglade({ sampling, grid, random }: WildsCanvas, offshore: Float32Array): string {
  const stream = random.fork('moon');
  const depthAt = (cell: number): number =>
    Math.min(
      offshore[sampling.fine.cellAt(...sampling.locate(grid.centre(cell)))],
      grid.inset(...grid.centre(cell)) * 0.6,
    );
  const widest = grid
    .cells((cell) => cell % 3 === 0)
    .reduce((best, cell) => (depthAt(cell) > depthAt(best) ? cell : best));
  const reach = Math.min(9, depthAt(widest)) * CELL;
  if (reach < 3 * CELL) return '';
  const [x, y] = inUnits(grid.centre(widest));
  const glints = Array.from({ length: 90 }, () => {
    const down = stream.spread(1) * stream.between(0.6, 1.7);
    const [left, run] = [
      x + stream.spread(reach * 0.5) * stream.next(),
      stream.between(2, 13) * (1.8 - Math.abs(down)),
    ];
    return polyline([
      [left - run / 2, y + down * reach],
      [left + run / 2, y + down * reach],
    ]);
  }).join('');
  return stroked(glints, '#e6efff', 1.1, 0.55);
}

function currents({ map, random }: WildsCanvas): Path {
  const stream = random.fork('currents');
  return map.rivers
    .flatMap(({ points, widths }) => {
      const lines: Path[] = [];
      for (let first = 2; first < points.length - 6; first += stream.int(2, 6)) {
        const aside = stream.spread(0.27) * widths[first];
        lines.push(
          curve(offset(points.slice(first, first + stream.int(3, 5)), () => aside).map(inUnits)),
        );
      }
      return lines;
    })
    .join('');
}
