import type { Random } from '../../../random/random.ts';
import type { Pen } from '../../../scene/pen.ts';
import { dragonFromAbove } from '../../../symbols/beasts/dragon.ts';
import { krakenInPool } from '../../../symbols/beasts/kraken.ts';
import { drawSymbol, type SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { drawLandmark, LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import { frozenShip } from '../../../symbols/ships/frozen.ts';
import type { Landmark } from '../../../themes/landmarks.ts';
import type { Country } from '../../../themes/traits.ts';
import type { Wonder } from '../../map.ts';
import { cage } from './cage.ts';
import { geode, organ, toadstool } from './grown.ts';
import { effigy, shrine } from './holy.ts';
import { idol, skull } from './idols.ts';
import { orrery, wheel } from './wrought.ts';

/** Those found only underground, or seen from above there. The rest are landmarks of the wilds. */
const OWN: Record<Exclude<Wonder, Landmark> | 'dragon', (art: SymbolPen) => void> = {
  effigy,
  skull,
  idol,
  shrine,
  orrery,
  cage,
  wheel,
  dragon: (art) => dragonFromAbove(art.at(0, -19)),
  kraken: (art) => krakenInPool(art.at(0, -19)),
  geode,
  toadstool,
  organ,
  ship: frozenShip,
};

export function drawWonder(pen: Pen, wonder: Wonder, theme: Country, random: Random): void {
  if (!(wonder in OWN))
    return drawLandmark(pen, wonder as Landmark, { theme, random, side: 1, centrepiece: true });
  drawSymbol(pen, { theme, random, grand: true, box: LANDMARK_BOX }, (art) =>
    OWN[wonder as keyof typeof OWN](art.proportioned().mirrored(random.chance(0.5))),
  );
}
