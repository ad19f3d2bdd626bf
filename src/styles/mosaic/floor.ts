import type { Box } from '../../geometry/box.ts';
import { placed, type Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { CELL } from '../../scene/field.ts';
import { placing } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { stonesOf } from './colours.ts';
import { Design } from './design.ts';
import { fillGaps, layFigures } from './figures.ts';
import { layEchoes, layOpenGround } from './ground.ts';
import { Guides } from './guides.ts';
import { drawMortar, lossesOf } from './losses.ts';
import { Pavement } from './pavement.ts';
import { placementOf, scaledBox } from './placement.ts';
import { drawBed, drawTesserae } from './tesserae.ts';

/** The pavement's greatest size in pixels. It bounds the count of stones, however many cells there are. */
const PIXELS = { side: 1080, area: 830_000 };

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

  const design = new Design(width, height, scale, stonesOf(palette), random, scene.setting);
  const { cartoon } = design;
  const names = lettered.map((box) => scaledBox(box, scale));
  design.add([land.ground, land.standing], placementOf(scene, cartoon, scale, names));
  const pavement = new Pavement(width, height, random);
  layFigures(pavement, cartoon);
  const guides = new Guides(cartoon);
  layEchoes(pavement, cartoon, guides);
  layOpenGround(pavement, cartoon);
  fillGaps(pavement, cartoon);
  const lost = lossesOf(pavement, cartoon, names);
  const kept = pavement.tesserae.filter((tessera) => !lost.has(tessera));
  const stones = [drawBed(pavement), drawMortar([...lost], random), drawTesserae(kept, random)];
  return placed(placing([0, 0], 1 / scale), stones);
}
