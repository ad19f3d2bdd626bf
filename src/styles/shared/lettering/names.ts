import { stroked, type Drawing } from '../../../output/drawing.ts';
import { segment } from '../../../scene/path.ts';
import type { SheetContext } from '../sheet/technique.ts';
import type { Name } from './arrangement.ts';
import { drawBadge, drawGateTag } from './badges.ts';
import { printed } from './text.ts';

export function drawNames(sheet: SheetContext, names: readonly Name[]): Drawing {
  const { inks } = sheet;
  return names.map(({ label, letters, boxes, badge, onFloor, leader }) => {
    if (label.role === 'gate') return drawGateTag(sheet, label.text, label.needs, boxes[0]);
    const own = (onFloor && inks.floorName) || inks.placeName;
    const { colour, halo } = label.role === 'place' ? own : inks.regionName(label);
    return [
      leader
        ? [
            stroked(segment(...leader), halo.colour, 3, 0.7),
            stroked(segment(...leader), colour, 1.3),
          ]
        : [],
      printed(letters(), colour, halo),
      label.role === 'place' && label.number && badge ? drawBadge(sheet, label.number, badge) : [],
    ];
  });
}
