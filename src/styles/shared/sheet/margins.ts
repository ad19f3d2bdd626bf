import type { Canvas } from '../../../draw/canvas.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import type { Painter } from '../../../draw/painter.ts';
import { grown, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { around, ellipse, polygon, rectangle, type Path } from '../../../scene/path.ts';
import { lit } from '../colour.ts';
import { fitted, setCentred, setLine } from '../lettering/text.ts';
import { drawCartouche } from './cartouche.ts';
import { drawCompass } from './compass.ts';
import { drawInscription } from './inscription.ts';
import { drawKey } from './key.ts';
import { MARGIN, SHEET_WIDTH } from './layout.ts';

const PILASTER = { width: 48, inset: 22 };
const MARGIN_COMPASS = 29;
/** What the longest title's ribbon leaves free. */
const SUBTITLE_WIDTH = 258;

export function outlineOf({ left, top, right, bottom }: Box): Path {
  return rectangle(left, top, right - left, bottom - top);
}

/** Everything outside the map: frame, inscription, title, scale, key, and the compass if the map has none. */
export function drawMargins(canvas: Canvas, painter: Painter, withCompass: boolean): string {
  const { map, style, layout, typecase } = canvas;
  const subtitle = painter.subtitle(map);
  const type = fitted(subtitle, { face: 'italic', size: 20 }, SUBTITLE_WIDTH);
  return (
    stroked(outlineOf(layout.window), style.dark ? style.lettering : style.ink, 2) +
    stroked(outlineOf(grown(layout.window, 4.5)), style.lettering, 0.7) +
    pilasters(canvas, withCompass) +
    typecase.print(setLine(subtitle, type, [layout.frame.left, 42]), style.lettering) +
    scaleBar(canvas, painter) +
    drawCartouche(map.title, style, typecase) +
    drawKey(canvas)
  );
}

/** A band down each side, bearing the inscription between two rosettes. */
function pilasters(
  { map, style, random, typecase, layout: { height } }: Canvas,
  withCompass: boolean,
): string {
  const [cloth, trim] = style.coloured
    ? [style.palette.border, lit(style.palette.gold)]
    : [style.paper, style.ink];
  const { width, inset } = PILASTER;
  const bottom = height - inset;
  const sides = [inset + width / 2, SHEET_WIDTH - inset - width / 2].map((x, side) => ({
    x,
    top: inset + (withCompass && side === 1 ? 86 : 0),
  }));
  const petals = random.fork('rosette').pick([4, 6, 8]);
  const bands = sides.map(({ x, top }) => {
    const band = rectangle(x - width / 2, top, width, bottom - top);
    const panels =
      [top, bottom - width]
        .map((y) => rectangle(x - width / 2 + 4, y + 4, width - 8, width - 8))
        .join('') + rectangle(x - width / 2 + 4, top + width, width - 8, bottom - top - 2 * width);
    const rosettes = [top + width / 2, bottom - width / 2]
      .map((y) => rosette([x, y], petals))
      .join('');
    return (
      filled(band, cloth) +
      stroked(band, style.ink, 1.4) +
      stroked(panels, trim, 0.8) +
      filled(rosettes, trim)
    );
  });
  const runs = sides.map(({ x, top }) => ({
    x,
    top: top + width + 10,
    bottom: bottom - width - 10,
  }));
  const compass = withCompass
    ? drawCompass(style, typecase, [sides[1].x, MARGIN.top], MARGIN_COMPASS, style.lettering)
    : '';
  return (
    bands.join('') +
    drawInscription(map.inscription, runs, random.fork('hand').chance(0.6), trim) +
    compass
  );
}

function rosette(centre: Point, petals: number): Path {
  const petal = (angle: number): Path =>
    polygon([
      around(centre, angle, 4),
      around(centre, angle - 2.2 / petals, 9),
      around(centre, angle, 14.5),
      around(centre, angle + 2.2 / petals, 9),
    ]);
  return (
    ellipse(...centre, 2.2) +
    Array.from({ length: petals }, (_, index) => petal((index / petals) * 2 * Math.PI)).join('')
  );
}

function scaleBar(
  { map, style, typecase, layout: { cell, frame } }: Canvas,
  painter: Painter,
): string {
  const scale = painter.scale(map);
  const cells = [100, 40, 20, 10, 4].find((count) => count * cell <= 230) ?? 4;
  const [length, y] = [cells * cell, 40];
  const left = frame.right - length - 8;
  const figure = (text: string, x: number): string =>
    typecase.print(setCentred(text, { face: 'italic', size: 15 }, [x, y - 7]), style.lettering);
  return (
    filled(
      [0, 2].map((quarter) => rectangle(left + (quarter * length) / 4, y, length / 4, 5)).join(''),
      style.lettering,
    ) +
    stroked(rectangle(left, y, length, 5), style.lettering, 0.9) +
    figure('0', left) +
    figure(scale.unit, left + length / 2) +
    figure(String(Math.round(cells * scale.length * 100) / 100), left + length)
  );
}
