import { InputError } from '../../errors.ts';
import type { Stage } from '../../map/stages.ts';
import type { GameMap } from '../../map/types.ts';
import { clipped, filled, placed, stroked, type Picture } from '../../output/drawing.ts';
import { encoded } from '../../output/node/encode.ts';
import { imageOf } from '../../output/node/pixels.ts';
import { writeSvg } from '../../output/svg.ts';
import { contextOf } from '../../scene/context.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { placing, rectangle } from '../../scene/path.ts';
import { quote } from '../../spec/choice.ts';
import { lit } from '../../styles/shared/colour.ts';
import { paletteOf } from '../../styles/shared/palette/index.ts';
import { composerOf, formatOf, type ImageOptions } from '../image.ts';
import { resolveDrawOptions } from '../options.ts';
import { viewFor } from '../picture.ts';
import { drawCells } from './cells.ts';
import { drawLegend, legendEntries } from './legend.ts';
import { drawMarks } from './marks.ts';

export interface StageOptions extends Pick<ImageOptions, 'width' | 'format'> {
  /** False leaves the legend out, for a page that sets it as text. */
  legend?: boolean;
}

const PAPER = '#f4ead0';
const PLATE = { width: 1200, height: 900, margin: 20 };

function diagramOf(
  map: GameMap,
  stage: Stage,
  options: StageOptions,
): { picture: Picture; size: [number, number]; description: string } {
  const context = contextOf(viewFor(map), { detail: 1, plan: true });
  const { width } = resolveDrawOptions({ width: options.width ?? PLATE.width });
  const { outline, border } = paletteOf(composerOf(map).setting(map));
  const entries = wantsLegend(options) ? legendEntries(map, stage) : [];
  const legend = drawLegend(entries, PLATE.width - 2 * PLATE.margin, outline);
  const room = PLATE.height - legend.height;
  const [across, down] = [map.width * CELL, map.height * CELL];
  const scale = Math.min(
    (PLATE.width - 2 * PLATE.margin) / across,
    (room - 2 * PLATE.margin) / down,
  );
  const unit = 1 / scale;
  const edge = rectangle(0, 0, across, down);
  const drawing = [
    filled(rectangle(-8, -8, PLATE.width + 16, PLATE.height + 16), PAPER),
    placed(placing([(PLATE.width - across * scale) / 2, (room - down * scale) / 2], scale), [
      clipped(edge, [
        filled(edge, lit(PAPER, 2)),
        drawCells(context, stage, unit),
        drawMarks(stage, unit, inUnits),
      ]),
      stroked(edge, outline, 2 * unit),
      stroked(rectangle(-6 * unit, -6 * unit, across + 12 * unit, down + 12 * unit), border, unit),
    ]),
    placed(placing([PLATE.margin, room - 4]), legend.drawing),
  ];
  return {
    picture: { ...PLATE, drawing },
    size: [width, Math.round((width * PLATE.height) / PLATE.width)],
    description: [stage.text, ...entries.map(({ label, look }) => `${label}: ${look}.`)].join(' '),
  };
}

/** One stage from `explainMap` as a 4:3 diagram, with its legend under it. */
export function drawStage(map: GameMap, stage: Stage, options: StageOptions = {}): string {
  const { picture, size, description } = diagramOf(map, stage, options);
  return writeSvg(picture, size, { title: stage.title, description });
}

/** The same diagram as an image file: a PNG 1,200 pixels wide, by default. */
export async function renderStage(
  map: GameMap,
  stage: Stage,
  options: StageOptions = {},
): Promise<Buffer> {
  const { picture, size } = diagramOf(map, stage, options);
  return encoded(imageOf(picture, size), formatOf(options));
}

function wantsLegend({ legend }: StageOptions): boolean {
  const wanted = legend ?? true;
  if (typeof wanted === 'boolean') return wanted;
  throw new InputError(`The legend option is true or false, not ${quote(legend)}.`);
}
