import type { Box } from '../../../../geometry/box.ts';
import { CELL, inUnits } from '../../../../scene/field.ts';
import { standing, type Figure } from '../../../../scene/figure.ts';
import { Pen } from '../../../../scene/pen.ts';
import { Easel } from '../../../../symbols/kit/easel.ts';
import { Sketch } from '../../../../symbols/kit/sketch.ts';
import { drawLandmark, LANDMARK_BOX } from '../../../../symbols/landmarks/index.ts';
import type { Landmark, Settlement } from '../../../../themes/landmarks.ts';
import type { Sight } from '../../map.ts';
import type { TownCanvas } from '../canvas.ts';
import { cathedral, domedTemple, palace } from './domes.ts';
import { bathHouse, clockTower, crane, manor, marketHall, meadHall } from './halls.ts';

type OwnSight = Exclude<Sight, Landmark | Settlement>;

/** The set pieces that only a town has. The rest are shared with the wilds. */
const PIECES: Record<OwnSight, (art: Easel) => void> = {
  cathedral,
  palace,
  manor,
  crane,
  'mead-hall': meadHall,
  'domed-temple': domedTemple,
  'market-hall': marketHall,
  'clock-tower': clockTower,
  'bath-house': bathHouse,
};

function isOwn(sight: Sight): sight is OwnSight {
  return sight in PIECES;
}

/** A figure for each of the map's places, in their order. */
export function drawSights({ map, style, random }: TownCanvas): (Figure & { box: Box })[] {
  const { theme } = map;
  return map.places.map(({ id, sight, centrepiece, side, span, at }) => {
    const pen = new Pen(style.lamplit);
    if (isOwn(sight)) {
      const sketch = new Sketch(centrepiece);
      PIECES[sight](
        new Easel(sketch, theme, random.fork(id)).mirrored(sight === 'crane' && side < 0),
      );
      sketch.finish(pen, LANDMARK_BOX);
    } else drawLandmark(pen, sight, { theme, random: random.fork(id), side, centrepiece });
    if (!style.coloured) pen.halo(style.paper, 6);
    return standing(pen, inUnits(at), (span * CELL) / (LANDMARK_BOX.right - LANDMARK_BOX.left));
  });
}
