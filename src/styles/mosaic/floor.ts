import type { Box } from '../../geometry/box.ts';
import { placed, type Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { CELL } from '../../scene/field.ts';
import { placing } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { greyOf, hex, rgb } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';
import type { Cartoon } from './cartoon.ts';
import { StoneChoice } from './choice.ts';
import { STONES, toward } from './colours.ts';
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
import type { Sort } from './subjects.ts';
import { drawBed, drawTesserae } from './tesserae.ts';

/** The pavement's greatest size in pixels. It bounds the count of stones, however many cells there are. */
const PIXELS = { side: 1020, area: 750_000 };
const WHITENED: readonly Sort[] = ['ground', 'farmland', 'relief', 'plant', 'cliff'];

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
  const pavement = new Pavement(width, height, random);
  layFigures(pavement, cartoon);
  const guides = new Guides(cartoon);
  layEchoes(pavement, cartoon, guides);
  layOpenGround(pavement, cartoon);
  fillGaps(pavement, cartoon);
  if (!underground) whitenUnder(names, pavement, cartoon);
  const lost = lossesOf(pavement, cartoon, names);
  const kept = pavement.tesserae.filter((tessera) => !lost.has(tessera));
  const stones = [drawBed(pavement), drawMortar([...lost], random), drawTesserae(kept, random)];
  return [placed(placing([0, 0], 1 / scale), stones), drawSoundings(design.soundings)];
}

/** Names on land are set in a field of whiter stones. Outlines run on through it. */
function whitenUnder(names: readonly Box[], pavement: Pavement, cartoon: Cartoon): void {
  const { width, height, covered, tesserae } = pavement;
  const numbers = new Set<number>();
  for (const { left, top, right, bottom } of names)
    for (let y = Math.max(0, Math.round(top)); y < Math.min(height, bottom); y += 2)
      for (let x = Math.max(0, Math.round(left)); x < Math.min(width, right); x += 2)
        if (covered[y * width + x]) numbers.add(covered[y * width + x]);
  for (const tessera of [...numbers].map((number) => tesserae[number - 1])) {
    const { sort } = cartoon.pieceAt(tessera.x, tessera.y).subject;
    if (WHITENED.includes(sort) && greyOf(hex(tessera.colour)) > 90)
      tessera.colour = toward(tessera.colour, rgb(STONES.marble), sort === 'ground' ? 0.7 : 0.4);
  }
}
