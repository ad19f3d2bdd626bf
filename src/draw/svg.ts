import { InputError } from '../errors.ts';
import { isPlayersView, playersView } from '../map/players.ts';
import type { GameMap } from '../map/types.ts';
import { canvasOf, type Canvas } from './canvas.ts';
import { CELL } from '../scene/field.ts';
import { compose } from '../styles/shared/lettering/composition.ts';
import { drawLabels } from '../styles/shared/lettering/labels.ts';
import { clipped, escaped, filled, stroked } from './markup.ts';
import { resolveDrawOptions, type DrawOptions } from './options.ts';
import { PAINTERS } from './painters.ts';
import { polyline, rectangle, round, type Path } from '../scene/path.ts';
import { drawCompass, ROSE_RADIUS } from '../styles/shared/sheet/compass.ts';
import { SHEET_WIDTH } from '../styles/shared/sheet/layout.ts';
import { drawMargins, outlineOf } from '../styles/shared/sheet/margins.ts';
import { pixelsPerSquare } from './squares.ts';
import { styleOf } from './style.ts';
import { xmpOf } from './xmp.ts';

/** The map as these options' readers may see it. Every file is written from this. */
export function viewFor(map: GameMap, options: DrawOptions = {}): GameMap {
  if (!(map?.walkable instanceof Uint8Array)) {
    throw new InputError(
      'Only a map from generateMap can be drawn. For JSON, call generateMap(json.spec) first.',
    );
  }
  return resolveDrawOptions(options).players ? playersView(map) : map;
}

export function canvasFor(whole: GameMap, options: DrawOptions = {}): Canvas {
  const map = viewFor(whole, options);
  const style = styleOf(
    resolveDrawOptions(options).style,
    PAINTERS[map.spec.kind].palette(map.theme),
  );
  return canvasOf(map, style, !isPlayersView(map));
}

/** The finished sheet as one SVG document that needs no font, file or network. */
export function drawSvg(whole: GameMap, options: DrawOptions = {}): string {
  const canvas = canvasFor(whole, options);
  const { style: styleName, width, grid, bare } = resolveDrawOptions(options);
  const { map, style, layout, typecase } = canvas;
  if (bare) return drawBareSvg(canvas, grid, pixelsPerSquare(map, options));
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
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${SHEET_WIDTH} ${layout.height}" role="img" stroke-linecap="round" stroke-linejoin="round">` +
    `<title>${escaped(map.title)}</title><desc>${escaped(map.alt)}</desc><metadata>${xmpOf(map, styleName)}</metadata>` +
    `<defs>${style.defs}${typecase.defs()}</defs>${body}</svg>`
  );
}

/** The land alone, with no frame or lettering, at so many pixels to a cell. Given an `area`, it leaves the rest clear. */
export function drawBareSvg(canvas: Canvas, grid: boolean, square: number, area?: Path): string {
  const { map, style, typecase } = canvas;
  const land = PAINTERS[map.spec.kind].paint(canvas).svg([]);
  const [across, down] = [map.width * CELL, map.height * CELL];
  const body =
    filled(rectangle(0, 0, across, down), style.paper) + land + (grid ? drawGrid(canvas) : '');
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${map.width * square}" height="${map.height * square}" viewBox="0 0 ${across} ${down}" stroke-linecap="round" stroke-linejoin="round">` +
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
