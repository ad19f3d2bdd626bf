import { InputError } from '../../errors.ts';
import type { Stage } from '../../map/stages.ts';
import type { GameMap } from '../../map/types.ts';
import { quote } from '../../spec/choice.ts';
import { lit } from '../../styles/shared/colour.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { encoded, formatOf, rasterised, type ImageOptions } from '../image.ts';
import { clipped, escaped, filled, stroked } from '../markup.ts';
import { resolveDrawOptions } from '../options.ts';
import { rectangle } from '../../scene/path.ts';
import { canvasFor } from '../svg.ts';
import { drawCells } from './cells.ts';
import { drawLegend, legendEntries } from './legend.ts';
import { drawMarks } from './marks.ts';

export interface StageOptions extends Pick<ImageOptions, 'width' | 'format'> {
  /** False leaves the legend out, for a page that sets it as text. */
  legend?: boolean;
}

const PLATE = { width: 1200, height: 900, margin: 20 };

/** One stage from `explainMap` as a 4:3 diagram, with its legend under it. */
export function drawStage(map: GameMap, stage: Stage, options: StageOptions = {}): string {
  const canvas = canvasFor(map);
  const { width } = resolveDrawOptions({ width: options.width ?? PLATE.width });
  const { style, typecase } = canvas;
  const entries = wantsLegend(options) ? legendEntries(map, stage) : [];
  const legend = drawLegend(canvas, entries, PLATE.width - 2 * PLATE.margin);
  const room = PLATE.height - legend.height;
  const [across, down] = [map.width * CELL, map.height * CELL];
  const scale = Math.min(
    (PLATE.width - 2 * PLATE.margin) / across,
    (room - 2 * PLATE.margin) / down,
  );
  const unit = 1 / scale;
  const edge = rectangle(0, 0, across, down);
  const diagram =
    filled(edge, lit(style.paper, 2)) +
    drawCells(canvas, stage, unit) +
    drawMarks(stage, unit, inUnits);
  const placed = `translate(${(PLATE.width - across * scale) / 2} ${(room - down * scale) / 2}) scale(${scale})`;
  const described = [stage.text, ...entries.map(({ label, look }) => `${label}: ${look}.`)];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${Math.round((width * PLATE.height) / PLATE.width)}" viewBox="0 0 ${PLATE.width} ${PLATE.height}" role="img" stroke-linecap="round" stroke-linejoin="round">` +
    `<title>${escaped(stage.title)}</title><desc>${escaped(described.join(' '))}</desc><defs>${typecase.defs()}</defs>` +
    filled(rectangle(-8, -8, PLATE.width + 16, PLATE.height + 16), style.paper) +
    `<g transform="${placed}">${clipped('stage', edge, diagram)}${stroked(edge, style.ink, 2 * unit)}` +
    stroked(
      rectangle(-6 * unit, -6 * unit, across + 12 * unit, down + 12 * unit),
      style.palette.border,
      unit,
    ) +
    `</g><g transform="translate(${PLATE.margin} ${room - 4})">${legend.svg}</g></svg>`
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

function wantsLegend({ legend }: StageOptions): boolean {
  const wanted = legend ?? true;
  if (typeof wanted === 'boolean') return wanted;
  throw new InputError(`The legend option is true or false, not ${quote(legend)}.`);
}
