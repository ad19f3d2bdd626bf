import { InputError } from '../errors.ts';
import type { GameMap } from '../map/types.ts';
import { canvasOf, type Canvas } from './canvas.ts';
import { CELL } from './field.ts';
import { compose } from './lettering/composition.ts';
import { drawLabels } from './lettering/labels.ts';
import { clipped, escaped, filled, stroked } from './markup.ts';
import { resolveDrawOptions, type DrawOptions } from './options.ts';
import { PAINTERS } from './painters.ts';
import { polyline, rectangle, round, type Path } from './path.ts';
import { drawCompass, ROSE_RADIUS } from './sheet/compass.ts';
import { SHEET_WIDTH } from './sheet/layout.ts';
import { drawMargins, outlineOf } from './sheet/margins.ts';
import { styleOf } from './style.ts';
import { xmpOf } from './xmp.ts';

export function canvasFor(map: GameMap, options: DrawOptions = {}): Canvas {
  if (!(map?.walkable instanceof Uint8Array)) {
    throw new InputError(
      'Only a map from generateMap can be drawn. For JSON, call generateMap(json.spec) first.',
    );
  }
  const { style, players } = resolveDrawOptions(options);
  return canvasOf(map, styleOf(style, PAINTERS[map.spec.kind].palette(map.theme)), !players);
}

/** The finished sheet as one SVG document that needs no font, file or network. */
export function drawSvg(map: GameMap, options: DrawOptions = {}): string {
  const canvas = canvasFor(map, options);
  const { style: styleName, width, grid } = resolveDrawOptions(options);
  const { style, layout, typecase } = canvas;
  const painter = PAINTERS[map.spec.kind];
  const painting = painter.paint(canvas);
  const { compass, labels, lettered } = compose(canvas, painting);

  const land = painting.svg(lettered.map(layout.fromSheet)) + (grid ? drawGrid(canvas) : '');
  const placed = `translate(${layout.window.left} ${layout.window.top}) scale(${layout.cell / CELL})`;
  const body = [
    filled(rectangle(-8, -8, SHEET_WIDTH + 16, layout.height + 16), style.paper),
    clipped('window', outlineOf(layout.window), `<g transform="${placed}">${land}</g>`),
    compass
      ? drawCompass(style, typecase, compass, ROSE_RADIUS, style.coloured ? '#f6eed6' : style.ink)
      : '',
    drawLabels(canvas, labels, painting),
    drawMargins(canvas, painter, !compass && painting.compass !== 'drawn'),
  ].join('');
  const height = Math.round((width * layout.height) / SHEET_WIDTH);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${SHEET_WIDTH} ${layout.height}" role="img" stroke-linecap="round" stroke-linejoin="round">` +
    `<title>${escaped(map.title)}</title><desc>${escaped(map.alt)}</desc><metadata>${xmpOf(map, styleName)}</metadata>` +
    `<defs>${style.defs}${typecase.defs()}</defs>${body}</svg>`
  );
}

/**
 * The land alone, with no frame or lettering, at so many pixels to a cell. Everyone at a virtual
 * table sees this picture, so it shows what the players' version shows. Given an `area`, it
 * leaves the rest clear.
 */
export function drawTableSvg(
  map: GameMap,
  options: DrawOptions,
  square: number,
  area?: Path,
): string {
  const canvas = canvasFor(map, { ...options, players: true });
  const { style, typecase } = canvas;
  const land = PAINTERS[map.spec.kind].paint(canvas).svg([]);
  const [across, down] = [map.width * CELL, map.height * CELL];
  const body =
    filled(rectangle(0, 0, across, down), style.paper) +
    land +
    (options.grid ? drawGrid(canvas) : '');
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${map.width * square}" height="${map.height * square}" viewBox="0 0 ${across} ${down}" stroke-linecap="round" stroke-linejoin="round">` +
    `<defs>${style.defs}${typecase.defs()}</defs>${area ? clipped('area', area, body) : body}</svg>`
  );
}

function drawGrid({ map, style, layout }: Canvas): string {
  return stroked(gridOf(map), style.lettering, round((0.7 * CELL) / layout.cell), 0.4);
}

/** The lines between the cells, in drawing units. */
export function gridOf({ width, height }: GameMap): Path {
  const rules = (count: number, rule: (at: number) => string): string =>
    Array.from({ length: count - 1 }, (_, index) => rule((index + 1) * CELL)).join('');
  return (
    rules(width, (x) =>
      polyline([
        [x, 0],
        [x, height * CELL],
      ]),
    ) +
    rules(height, (y) =>
      polyline([
        [0, y],
        [width * CELL, y],
      ]),
    )
  );
}
