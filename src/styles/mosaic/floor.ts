import { centreOf, type Box } from '../../geometry/box.ts';
import { placed, type Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { CELL } from '../../scene/field.ts';
import { placing } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Palette } from '../shared/palette/palette.ts';
import type { Cartoon } from './cartoon.ts';
import { StoneChoice } from './choice.ts';
import { scaled } from './colours.ts';
import { Design } from './design.ts';
import { fillGaps, layFigures } from './figures.ts';
import { fishIn } from './fish.ts';
import { layEchoes, layOpenGround } from './ground.ts';
import { Guides } from './guides.ts';
import { drawMortar, lossesOf } from './losses.ts';
import { drawSoundings } from './numerals.ts';
import { narrowPassages } from './passages.ts';
import { Pavement } from './pavement.ts';
import { placementOf, scaledBox } from './placement.ts';
import { drawBed, drawTesserae } from './tesserae.ts';

/** The pavement's greatest size in pixels. It bounds the count of stones, however many cells there are. */
const PIXELS = { side: 1020, area: 750_000 };
/** In pixels: how far below its rim a cliff is darkest. */
const DROP = 24;

/** The whole land in stones. */
export function drawFloor(
  scene: Scene,
  land: Scenery,
  palette: Palette,
  lettered: readonly Box[],
): Drawing {
  const random = scene.random.fork('mosaic');
  const [across, down] = [scene.grid.width * CELL, scene.grid.height * CELL];
  const scale = Math.min(
    PIXELS.side / Math.max(across, down),
    Math.sqrt(PIXELS.area / (across * down)),
  );
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];

  const design = new Design(width, height, scale, new StoneChoice(palette, scene.setting, random));
  const { cartoon } = design;
  const names = lettered.map((box) => scaledBox(box, scale));
  const place = placementOf(scene, cartoon, scale, names);
  design.add([land.ground, land.standing], place);
  // Underground, a fish would be taken for something that the party meets.
  const { underground } = scene.setting;
  design.add(
    underground ? narrowPassages(scene, scale) : fishIn(cartoon, scale, names, random),
    place,
  );
  const pavement = new Pavement(width, height, random.fork('courses'));
  layFigures(pavement, cartoon);
  const guides = new Guides(cartoon);
  layEchoes(pavement, cartoon, guides);
  layOpenGround(pavement, cartoon);
  fillGaps(pavement, cartoon);
  if (!underground) shadeCliffs(pavement, cartoon);
  for (const box of design.medallions) dimCrags(pavement, cartoon, box);
  const lost = lossesOf(pavement, cartoon, names);
  const kept = pavement.tesserae.filter((tessera) => !lost.has(tessera));
  const stones = [drawBed(pavement), drawMortar([...lost], random), drawTesserae(kept, random)];
  return [placed(placing([0, 0], 1 / scale), stones), drawSoundings(design.soundings)];
}

/** Crags within a medallion are of darker stone, or they would outshine the centrepiece. */
function dimCrags({ tesserae }: Pavement, cartoon: Cartoon, box: Box): void {
  const [middleX, middleY] = centreOf(box);
  const [wide, tall] = [box.right - middleX, box.bottom - middleY];
  for (const tessera of tesserae) {
    const { x, y, colour } = tessera;
    if (((x - middleX) / wide) ** 2 + ((y - middleY) / tall) ** 2 > 1) continue;
    if (cartoon.pieceAt(x, y).subject.sort === 'relief') tessera.colour = scaled(colour, 0.42);
  }
}

/** A cliff darkens toward its foot, or it would pass for a paved road. */
function shadeCliffs({ tesserae }: Pavement, cartoon: Cartoon): void {
  const isFace = (x: number, y: number): boolean => {
    const { subject, broad } = cartoon.pieceAt(x, y);
    return broad && subject.sort === 'cliff';
  };
  for (const tessera of tesserae) {
    const { x, y, colour } = tessera;
    if (!isFace(x, y)) continue;
    let below = 0;
    while (below < DROP && isFace(x, y - below)) below += 2;
    tessera.colour = scaled(colour, 1.04 - (0.62 * below) / DROP);
  }
}
