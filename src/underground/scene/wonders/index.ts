import type { Random } from '../../../random/random.ts';
import type { Pen } from '../../../scene/pen.ts';
import { drawSymbol, type SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { drawLandmark, LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import type { Landmark } from '../../../themes/landmarks.ts';
import type { Country } from '../../../themes/traits.ts';
import type { Wonder } from '../../map.ts';
import { geode, organ, ship, toadstool } from './grown.ts';
import { effigy, idol, shrine, skull } from './holy.ts';
import { cage, kraken, orrery, wheel } from './wrought.ts';

/** Those found only underground. The rest are landmarks of the wilds. */
const OWN: Record<Exclude<Wonder, Landmark>, (art: SymbolPen) => void> = {
  effigy,
  skull,
  idol,
  shrine,
  orrery,
  cage,
  wheel,
  kraken,
  geode,
  toadstool,
  organ,
  ship,
};

export function drawWonder(pen: Pen, wonder: Wonder, theme: Country, random: Random): void {
  if (!(wonder in OWN))
    return drawLandmark(pen, wonder as Landmark, { theme, random, side: 1, centrepiece: true });
  drawSymbol(pen, { theme, random, grand: true, box: LANDMARK_BOX }, (art) =>
    OWN[wonder as keyof typeof OWN](art.mirrored(random.chance(0.5))),
  );
}
