import { InputError } from '../errors.ts';
import type { GameMap } from '../map/types.ts';
import { choose, quote } from '../spec/choice.ts';
import { STYLES, type StyleName } from '../spec/types.ts';
import { canvasOf } from './canvas.ts';
import { CELL } from './field.ts';
import { drawLabels } from './lettering/labels.ts';
import { Typecase } from './lettering/text.ts';
import { clipped, escaped, filled } from './markup.ts';
import { rectangle } from './path.ts';
import { compose, drawLand } from './picture.ts';
import { drawCompass, SEA_COMPASS } from './sheet/compass.ts';
import { layoutOf, SHEET_WIDTH } from './sheet/layout.ts';
import { drawMargins, outlineOf } from './sheet/margins.ts';
import { styleOf } from './style.ts';
import { xmpOf } from './xmp.ts';

export interface DrawOptions {
  /** `painted` by default. */
  style?: StyleName;
  /** In pixels, 200 to 6,000; 1,600 by default. The height follows the map. */
  width?: number;
}

export const WIDTHS = { least: 200, most: 6000 } as const;

export function resolveDrawOptions({ style, width }: DrawOptions): Required<DrawOptions> {
  const pixels = width ?? SHEET_WIDTH;
  if (!Number.isInteger(pixels) || pixels < WIDTHS.least || pixels > WIDTHS.most) {
    throw new InputError(
      `A width is a whole number of pixels from ${WIDTHS.least} to ${WIDTHS.most}, not ${quote(width)}.`,
    );
  }
  return { style: choose('style', style ?? 'painted', STYLES), width: pixels };
}

/** The finished sheet as one SVG document that needs no font, file or network. */
export function drawSvg(map: GameMap, options: DrawOptions = {}): string {
  if (!(map?.walkable instanceof Uint8Array)) {
    throw new InputError(
      'Only a map from generateMap can be drawn. For JSON, call generateMap(json.spec) first.',
    );
  }
  const { style: styleName, width } = resolveDrawOptions(options);
  const style = styleOf(styleName, map.theme);
  const canvas = canvasOf(map, style);
  const layout = layoutOf(map);
  const composition = compose(canvas, layout);
  const { compass, labels, props } = composition;
  const typecase = new Typecase();

  const placed = `translate(${layout.window.left} ${layout.window.top}) scale(${layout.cell / CELL})`;
  const body = [
    filled(rectangle(-8, -8, SHEET_WIDTH + 16, layout.height + 16), style.paper),
    clipped(
      'window',
      outlineOf(layout.window),
      `<g transform="${placed}">${drawLand(canvas, composition)}</g>`,
    ),
    compass
      ? drawCompass(style, typecase, compass, SEA_COMPASS, style.coloured ? '#f6eed6' : style.ink)
      : '',
    drawLabels(canvas, labels, typecase),
    drawMargins(canvas, layout, typecase, !compass),
  ].join('');
  const height = Math.round((width * layout.height) / SHEET_WIDTH);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${SHEET_WIDTH} ${layout.height}" role="img" stroke-linecap="round" stroke-linejoin="round">` +
    `<title>${escaped(map.title)}</title><desc>${escaped(map.alt)}</desc><metadata>${xmpOf(map, styleName)}</metadata>` +
    `<defs>${style.defs}${props.defs}${typecase.defs()}</defs>${body}</svg>`
  );
}
