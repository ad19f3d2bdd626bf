// hinterland/draw: for any Canvas 2D, with no Node import. Each kind and style is loaded when first used.
import { InputError } from '../errors.ts';
import { COMPOSERS, GENERATORS, TECHNIQUES } from '../generated/lazy.ts';
import { clamp } from '../geometry/point.ts';
import { makeMap } from '../kinds/make.ts';
import type { AnyMap } from '../map/by-kind.ts';
import type { GameMap } from '../map/types.ts';
import { paintPicture, type Context2D } from '../output/painter.ts';
import { quote } from '../spec/choice.ts';
import { resolveSpec, type MapOptions } from '../spec/resolve.ts';
import { resolveDrawOptions, WIDTHS, type DrawOptions } from './options.ts';
import { sheetOf, svgOf, viewFor, type Sheet } from './picture.ts';

export { InputError } from '../errors.ts';
export type { AnyMap } from '../map/by-kind.ts';
export type { MapOptions } from '../spec/resolve.ts';
export type { GameMap } from '../map/types.ts';
export type { StyleName } from '../styles/facts.ts';
export type { DrawOptions } from './options.ts';

/** A browser's or a worker's 2D context, or one that behaves as they do. */
export interface Canvas2D {
  canvas: { width: number; height: number };
  fillRect(x: number, y: number, width: number, height: number): void;
}

/** The same map as `generateMap` gives, with only its own kind's generator loaded. */
export async function loadMap(options: MapOptions): Promise<AnyMap> {
  return makeMap(await GENERATORS[resolveSpec(options).kind](), options).map;
}

async function loadSheet(whole: GameMap, options: DrawOptions): Promise<Sheet> {
  const map = viewFor(whole, options);
  const [composer, style] = await Promise.all([
    COMPOSERS[map.spec.kind](),
    TECHNIQUES[resolveDrawOptions(options).style](),
  ]);
  return sheetOf(map, composer, style, options);
}

/** Paints a map from the context's origin, as wide as the canvas unless a `width` is given, and gives the size that it took. */
export async function paint(
  context: Canvas2D,
  map: GameMap,
  options: DrawOptions = {},
): Promise<{ width: number; height: number }> {
  if (typeof context?.fillRect !== 'function') {
    throw new InputError(
      `paint takes a 2D context first, as from canvas.getContext('2d'), not ${quote(context)}.`,
    );
  }
  const width = options.width ?? clamp(context.canvas.width, WIDTHS.least, WIDTHS.most);
  const { picture, size } = await loadSheet(map, { ...options, width });
  paintPicture(context as Context2D, picture, size);
  return { width: size[0], height: size[1] };
}

/** The sheet as one SVG document that needs no font, file or network. */
export async function toSvg(map: GameMap, options: DrawOptions = {}): Promise<string> {
  return svgOf(await loadSheet(map, options), options);
}
