import { filled, gradient, placed, type Drawing, type Paint } from '../../output/drawing.ts';
import { placing, rectangle, type Path } from '../../scene/path.ts';
import { fitted, printed, setCentred, widthOf, type Type } from '../shared/lettering/text.ts';
import type { Panel, SheetContext } from '../shared/sheet/technique.ts';
import { titleLines } from '../shared/sheet/title.ts';
import { inksOfSheet } from './inks.ts';
import { keyLine, roundedBox } from './knife.ts';
import { drawSeal } from './seal.ts';

function sealOf(sheet: SheetContext, x: number, y: number, half: number): Drawing {
  const random = sheet.random.fork('seal');
  const seal = drawSeal(sheet.scene.inscription, half, inksOfSheet(sheet), random);
  return placed(placing([x, y], 1, random.spread(0.05)), seal);
}

/** A block of colour, out of register with its key line. */
function slip(path: Path, fill: Paint, key: string): Drawing {
  return [{ path, fill, matrix: placing([0.9, 0.7]) }, filled(keyLine(path, 1.7), key)];
}

/** Two upright slips, for the title and the subtitle, which read downward; and the seal under the shorter. */
export function tallSlips(sheet: SheetContext): Panel {
  const { scene, typefaces } = sheet;
  const { paper, key, red, yellow, blue } = inksOfSheet(sheet);
  const random = sheet.random.fork('title');
  const large = fitted(scene.title, { font: typefaces.capitals, size: 31, tracking: 0.03 }, 430);
  const height = Math.max(widthOf(scene.title, large) + 44, 230);
  const small = fitted(scene.subtitle, { font: typefaces.roman, size: 15 }, height - 70);
  const short = widthOf(scene.subtitle, small) + 26;
  const downward = (text: string, type: Type, x: number, y: number, colour: string): Drawing =>
    placed(
      placing([x, y], 1, Math.PI / 2),
      printed(setCentred(text, type, [0, 0.32 * type.size]), colour),
    );
  const [ground, letters] = random.pick<[Paint, string]>([
    [red.full, paper],
    [gradient('downward', [0, red.full], [0.07, red.thin], [0.3, paper]), key],
    [gradient('downward', [0, blue.deep], [1, blue.full]), paper],
  ]);
  return {
    width: 80,
    height,
    drawing: [
      slip(
        roundedBox({ left: 0, top: 0, right: 50, bottom: height }, 7, random.chance(0.5)),
        ground,
        key,
      ),
      slip(rectangle(53, 0, 26, short), yellow.thin, key),
      downward(scene.title, large, 25, height / 2, letters),
      downward(scene.subtitle, small, 66, short / 2, key),
      sealOf(sheet, 66.5, short + 20, 13),
    ],
  };
}

/** A poem card, wiped with a colour from above and another from below, with the seal at its end. */
export function card(sheet: SheetContext): Panel {
  const { paper, key, red, yellow, blue, green } = inksOfSheet(sheet);
  const random = sheet.random.fork('title');
  const [above, below] = random.shuffled([red.thin, yellow.full, random.pick([blue, green]).thin]);
  const lines = titleLines(sheet, [key, key]);
  const [width, height] = [lines.width + 92, lines.height + 24];
  const fill = gradient('downward', [0, above], [0.42, paper], [0.62, paper], [1, below]);
  const box = { left: 0, top: 0, right: width, bottom: height };
  return {
    width,
    height,
    drawing: [
      slip(roundedBox(box, 9, true), fill, key),
      placed(placing([20, 12]), lines.drawing),
      sealOf(sheet, width - 37, height / 2, 21),
    ],
  };
}

/** A slip of bare paper with a double rule, and the seal struck across its end. */
export function plainSlip(sheet: SheetContext): Panel {
  const { paper, key } = inksOfSheet(sheet);
  const lines = titleLines(sheet, [key, key]);
  const [width, height] = [lines.width + 58, lines.height + 20];
  return {
    width: width + 20,
    height,
    drawing: [
      slip(rectangle(0, 0, width, height), paper, key),
      filled(keyLine(rectangle(4.5, 4.5, width - 9, height - 9), 0.7, true), key),
      placed(placing([20, 10]), lines.drawing),
      sealOf(sheet, width - 4, height / 2, 22),
    ],
  };
}
