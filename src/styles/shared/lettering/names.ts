import { centreOf } from '../../../geometry/box.ts';
import { stroked, type Drawing } from '../../../output/drawing.ts';
import { curve } from '../../../scene/path.ts';
import type { Inks } from '../sheet/inks.ts';
import type { Name } from './arrangement.ts';
import { drawBadge, drawGateTag } from './badges.ts';
import { printed } from './text.ts';

const MIST_EMS = [1.55, 1.3, 1.1, 0.9, 0.7];

export function drawNames(inks: Inks, names: readonly Name[]): Drawing {
  // Regions first, so that their mist dims no other name.
  const sorted = names.toSorted((a, b) => Number('spine' in b.label) - Number('spine' in a.label));
  return sorted.map(({ label, letters: lettersOf, boxes, badge }) => {
    if (label.role === 'gate') return drawGateTag(inks, label.text, label.needs, boxes[0]);
    const { colour, halo, mist } = label.role === 'place' ? inks.placeName : inks.regionName(label);
    const letters = lettersOf();
    return [
      mist
        ? MIST_EMS.map((ems) =>
            stroked(curve(boxes.map(centreOf)), mist[0], ems * letters[0].size, mist[1]),
          )
        : [],
      printed(letters, colour, halo),
      label.role === 'place' && label.number && badge ? drawBadge(inks, label.number, badge) : [],
    ];
  });
}
