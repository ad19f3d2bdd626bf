import type { Point } from '../../geometry/point.ts';
import type { Stage } from '../../map/stages.ts';
import type { GameMap } from '../../map/types.ts';
import type { Canvas } from '../canvas.ts';
import { blend } from '../colour.ts';
import { CELL, inUnits } from '../field.ts';
import { encoded, formatOf, rasterised, type ImageOptions } from '../image.ts';
import { clipped, escaped, filled, stroked } from '../markup.ts';
import { resolveDrawOptions } from '../options.ts';
import { ellipse, polyline, rectangle, type Path } from '../path.ts';
import { canvasFor, gridOf } from '../svg.ts';
import { drawField, drawTiles } from './cells.ts';

export type StageOptions = Pick<ImageOptions, 'width' | 'format'>;

const PLATE = { width: 1200, height: 900, margin: 24 };
const RED_PENCIL = '#b5301f';
/** With more lines or dots than this, each is drawn finer. */
const FEW = 40;

/** One stage from `explainMap` as a 4:3 diagram in the map's colours, with no lettering. */
export function drawStage(map: GameMap, stage: Stage, options: StageOptions = {}): string {
  const canvas = canvasFor(map);
  const { width } = resolveDrawOptions({ width: options.width ?? PLATE.width });
  const { style } = canvas;
  const [across, down] = [map.width * CELL, map.height * CELL];
  const scale = Math.min(
    (PLATE.width - 2 * PLATE.margin) / across,
    (PLATE.height - 1.5 * PLATE.margin) / down,
  );
  const unit = 1 / scale;
  const edge = rectangle(0, 0, across, down);
  const tiles = stage.tiles ? drawTiles(canvas, stage.tiles, unit) : '';
  const diagram = [
    filled(edge, blend(style.paper, style.palette.ground, 0.16)),
    stage.field ? drawField(canvas, stage.field, unit) : '',
    stage.field ? `<g opacity=".6">${tiles}</g>` : tiles,
    stage.field ? '' : stroked(gridOf(map), style.ink, 0.6 * unit, 0.09),
    drawMarks(canvas, stage, unit),
  ].join('');
  const placed = `translate(${(PLATE.width - across * scale) / 2} ${(PLATE.height - down * scale) / 2}) scale(${scale})`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${Math.round((width * PLATE.height) / PLATE.width)}" viewBox="0 0 ${PLATE.width} ${PLATE.height}" role="img" stroke-linecap="round" stroke-linejoin="round">` +
    `<title>${escaped(stage.title)}</title><desc>${escaped(stage.text)}</desc>` +
    filled(rectangle(-8, -8, PLATE.width + 16, PLATE.height + 16), style.paper) +
    `<g transform="${placed}">${clipped('stage', edge, diagram)}${stroked(edge, style.ink, 2 * unit)}` +
    stroked(
      rectangle(-6 * unit, -6 * unit, across + 12 * unit, down + 12 * unit),
      style.palette.border,
      unit,
    ) +
    '</g></svg>'
  );
}

/** The same diagram as an image file: a PNG 1,200 pixels wide, by default. */
export async function renderStage(
  map: GameMap,
  stage: Stage,
  options: StageOptions = {},
): Promise<Buffer> {
  return encoded(rasterised(drawStage(map, stage, options)), formatOf(options));
}

/** Each mark has a pale edge, so that it reads on any ground. */
function drawMarks({ style }: Canvas, stage: Stage, unit: number): string {
  const { guides = [], lines = [], dots = [] } = stage;
  const pathOf = (some: readonly (readonly Point[])[]): Path =>
    some.map((line) => polyline(line.map(inUnits))).join('');
  const fineness = (count: number): number => Math.max(0.55, Math.min(1, Math.sqrt(FEW / count)));
  const weight = 6 * unit * fineness(lines.length);
  const radius = 10 * unit * fineness(dots.length);
  const discs = dots.map((dot) => ellipse(...inUnits(dot), radius)).join('');
  return [
    stroked(pathOf(guides), style.paper, 4.5 * unit, 0.45),
    stroked(pathOf(guides), style.palette.border, 2 * unit, 0.8),
    stroked(pathOf(lines), style.paper, 1.55 * weight, 0.85),
    stroked(pathOf(lines), RED_PENCIL, weight),
    stroked(discs, style.paper, 0.9 * radius, 0.85),
    filled(discs, style.palette.gold),
    stroked(discs, style.ink, 0.3 * radius),
  ].join('');
}
