import type { Drawing } from '../../../output/drawing.ts';
import type { SheetContext } from '../sheet/technique.ts';
import type { Name } from './arrangement.ts';
import { drawBadge, drawGateTag } from './badges.ts';
import { printed } from './text.ts';

export function drawNames(sheet: SheetContext, names: readonly Name[]): Drawing {
  const { inks } = sheet;
  return names.map(({ label, letters, boxes, badge }) => {
    if (label.role === 'gate') return drawGateTag(sheet, label.text, label.needs, boxes[0]);
    const { colour, halo } = label.role === 'place' ? inks.placeName : inks.regionName(label);
    return [
      printed(letters(), colour, halo),
      label.role === 'place' && label.number && badge ? drawBadge(sheet, label.number, badge) : [],
    ];
  });
}
