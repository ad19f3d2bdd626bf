import { inUnits } from '../../../../scene/field.ts';
import { standing, type BoxedFigure } from '../../../../scene/figure.ts';
import { Pen } from '../../../../scene/pen.ts';
import { drawSymbol, type SymbolPen } from '../../../../symbols/kit/symbol-pen.ts';
import { drawLandmark, LANDMARK_BOX, scaleToSpan } from '../../../../symbols/landmarks/index.ts';
import type { Landmark, Settlement } from '../../../../themes/landmarks.ts';
import type { Sight } from '../../map.ts';
import type { TownContext } from '../context.ts';
import { cathedral, domedTemple, palace } from './domes.ts';
import { bathHouse, clockTower, crane, manor, marketHall, meadHall } from './halls.ts';

type OwnSight = Exclude<Sight, Landmark | Settlement>;

/** The set pieces that only a town has. The rest are shared with the wilds. */
const PIECES: Record<OwnSight, (art: SymbolPen) => void> = {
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
export function drawSights({ map, random }: TownContext): BoxedFigure[] {
  return map.places.map(({ id, sight, centrepiece, side, span, at }) => {
    const pen = new Pen();
    const setting = { theme: map.theme, random: random.fork(id) };
    if (isOwn(sight))
      drawSymbol(pen, { ...setting, grand: centrepiece, box: LANDMARK_BOX }, (art) =>
        PIECES[sight](
          art.proportioned().mirrored(sight === 'crane' ? side < 0 : art.random.chance(0.5)),
        ),
      );
    else drawLandmark(pen, sight, { ...setting, side, centrepiece });
    const subject = { feature: 'landmark', name: sight, lamplit: true, margin: 6 } as const;
    return standing(pen, inUnits(at), scaleToSpan(span), { ...subject, chief: centrepiece });
  });
}
