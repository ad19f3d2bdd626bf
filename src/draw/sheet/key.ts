import type { Place } from '../../map/types.ts';
import { BADGE_RADIUS } from '../lettering/candidates.ts';
import { drawBadge } from '../lettering/labels.ts';
import { fitted, setLine, type Typecase } from '../lettering/text.ts';
import type { Box } from '../pen.ts';
import type { Style } from '../style.ts';

const ROW_HEIGHT = 23;

/** The key to the quest: two rows of numbered notes under the map. */
export function drawKey(
  places: readonly Place[],
  frame: Box,
  style: Style,
  typecase: Typecase,
): string {
  const columns = Math.ceil(places.length / 2);
  const width = (frame.right - frame.left) / columns;
  return places
    .map(({ note }, index) => {
      const x = frame.left + (index % columns) * width + BADGE_RADIUS + 2;
      const y = frame.bottom + 22 + Math.floor(index / columns) * ROW_HEIGHT;
      const type = fitted(note, { face: 'roman', size: 17.5 }, width - 36);
      return (
        drawBadge(style, typecase, index + 1, [x, y]) +
        typecase.print(setLine(note, type, [x + BADGE_RADIUS + 6, y + 5]), style.lettering)
      );
    })
    .join('');
}
