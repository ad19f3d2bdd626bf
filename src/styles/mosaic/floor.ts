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
import { Pavement } from './pavement.ts';
import { placementOf } from './placement.ts';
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
const T=[performance.now()];const t=()=>T.push(performance.now());//T
  const random = scene.random.fork('mosaic');
  const [across, down] = [scene.grid.width * CELL, scene.grid.height * CELL];
  const scale = Math.min(PIXELS.side / Math.max(across, down), Math.sqrt(PIXELS.area / (across * down)));
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];

  const design = new Design(width, height, scale, stonesOf(palette), random);
  const { cartoon } = design;
  design.add([land.ground, land.standing], placementOf(scene, cartoon, scale, lettered));
t();//T
  const pavement = new Pavement(width, height, random);
  layFigures(pavement, cartoon);
t();const n1=pavement.tesserae.length;//T
  const guides = new Guides(cartoon);
t();//T
  layEchoes(pavement, cartoon, guides);
t();//T
  layOpenGround(pavement, cartoon);
t();const n2=pavement.tesserae.length;//T
  fillGaps(pavement, cartoon);
t();//T
  const stones = [drawBed(pavement), drawTesserae(pavement.tesserae, random)];
t();console.log(T.slice(1).map((x,i)=>Math.round(x-T[i])).join(' '),'|',cartoon.pieces.length,n1,n2,pavement.tesserae.length,(stones[1] as any).length);//T
  return placed(placing([0, 0], 1 / scale), stones);
}
