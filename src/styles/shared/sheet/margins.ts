import { grown, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { filled, stroked, type Drawing } from '../../../output/drawing.ts';
import { around, ellipse, polygon, rectangle, type Path } from '../../../scene/path.ts';
import type { Scene } from '../../../scene/scene.ts';
import { FELL } from '../lettering/fell.ts';
import { fitted, printed, setCentred, setLine } from '../lettering/text.ts';
import { drawCartouche } from './cartouche.ts';
import { drawCompass } from './compass.ts';
import { MARGIN, SHEET_WIDTH } from './frame.ts';
import type { Inks } from './inks.ts';
import { drawInscription } from './inscription.ts';
import { drawKey } from './key.ts';
import type { Layout } from './layout.ts';

const PILASTER = { width: 48, inset: 22 };
const MARGIN_COMPASS = 29;
/** What the longest title's ribbon leaves free. */
const SUBTITLE_WIDTH = 258;

export function boxOutline({ left, top, right, bottom }: Box): Path {
  return rectangle(left, top, right - left, bottom - top);
}

/** Everything outside the map: frame, inscription, title, scale, key, and the compass if the map has none. */
export function drawMargins(
  scene: Scene,
  layout: Layout,
  inks: Inks,
  withCompass: boolean,
): Drawing {
  const { subtitle, title } = scene;
  const type = fitted(subtitle, { font: FELL.italic, size: 20 }, SUBTITLE_WIDTH);
  return [
    stroked(boxOutline(layout.window), inks.frame, 2),
    stroked(boxOutline(grown(layout.window, 4.5)), inks.lettering, 0.7),
    pilasters(scene, layout, inks, withCompass),
    printed(setLine(subtitle, type, [layout.frame.left, 42]), inks.lettering),
    scaleBar(scene, layout, inks),
    drawCartouche(title, inks),
    drawKey(scene, layout, inks),
  ];
}

/** A band down each side, bearing the inscription between two rosettes. */
function pilasters(
  { inscription, random }: Scene,
  { height }: Layout,
  inks: Inks,
  withCompass: boolean,
): Drawing {
  const { cloth, trim } = inks.ribbon;
  const { width, inset } = PILASTER;
  const bottom = height - inset;
  const sides = [inset + width / 2, SHEET_WIDTH - inset - width / 2].map((x, side) => ({
    x,
    top: inset + (withCompass && side === 1 ? 86 : 0),
  }));
  const petals = random.fork('rosette').pick([4, 6, 8]);
  const bands = sides.map(({ x, top }) => {
    const band = rectangle(x - width / 2, top, width, bottom - top);
    const panels = [
      [top, bottom - width].map((y) => rectangle(x - width / 2 + 4, y + 4, width - 8, width - 8)),
      rectangle(x - width / 2 + 4, top + width, width - 8, bottom - top - 2 * width),
    ];
    const rosettes = [top + width / 2, bottom - width / 2].map((y) => rosette([x, y], petals));
    return [
      filled(band, cloth),
      stroked(band, inks.line, 1.4),
      stroked(panels, trim, 0.8),
      filled(rosettes, trim),
    ];
  });
  const clear = width + 10;
  const runs = sides.map(({ x, top }) => ({ x, top: top + clear, bottom: bottom - clear }));
  const inscribed = drawInscription(inscription, runs, random.fork('hand').chance(0.6), trim);
  const compass = withCompass
    ? drawCompass(inks, [sides[1].x, MARGIN.top], MARGIN_COMPASS, inks.lettering)
    : [];
  return [bands, inscribed, compass];
}

function rosette(centre: Point, petals: number): Path {
  const petal = (angle: number): Path =>
    polygon([
      around(centre, angle, 4),
      around(centre, angle - 2.2 / petals, 9),
      around(centre, angle, 14.5),
      around(centre, angle + 2.2 / petals, 9),
    ]);
  return [
    ellipse(...centre, 2.2),
    Array.from({ length: petals }, (_, index) => petal((index / petals) * 2 * Math.PI)),
  ];
}

function scaleBar({ scale }: Scene, { cell, frame }: Layout, inks: Inks): Drawing {
  const cells = [100, 40, 20, 10, 4].find((count) => count * cell <= 230) ?? 4;
  const [length, y] = [cells * cell, 40];
  const left = frame.right - length - 8;
  const figure = (text: string, x: number): Drawing =>
    printed(setCentred(text, { font: FELL.italic, size: 15 }, [x, y - 7]), inks.lettering);
  const darkParts = [0, 2].map((quarter) =>
    rectangle(left + (quarter * length) / 4, y, length / 4, 5),
  );
  return [
    filled(darkParts, inks.lettering),
    stroked(rectangle(left, y, length, 5), inks.lettering, 0.9),
    figure('0', left),
    figure(scale.unit, left + length / 2),
    figure(String(Math.round(cells * scale.length * 100) / 100), left + length),
  ];
}
