import type { Canvas } from '../../../draw/canvas.ts';
import { drawBadge } from '../lettering/badges.ts';
import { fitted, setCentred, setLine, widthOf, type Type } from '../lettering/text.ts';
import { SHEET_WIDTH } from './layout.ts';

/** The key has two rows up to this many places, and then three closer ones. */
const ROOMY_PLACES = 10;
const ROOMY = { rows: 2, first: 22, leading: 23, size: 17.5, badge: 10 };
const CLOSE = { rows: 3, first: 17, leading: 18.5, size: 16, badge: 8.2 };

/** The key to the quest: numbered notes under the map. The players' version has the caption there. */
export function drawKey({ map, style, secrets, typecase, layout: { frame } }: Canvas): string {
  const { places, caption } = map;
  const across = frame.right - frame.left;
  if (!secrets) {
    const type = fitted(caption, { face: 'italic', size: 21 }, across);
    return typecase.print(
      setCentred(caption, type, [SHEET_WIDTH / 2, frame.bottom + 39]),
      style.lettering,
    );
  }
  const { rows, first, leading, size, badge } = places.length > ROOMY_PLACES ? CLOSE : ROOMY;
  const columns = Math.ceil(places.length / rows);
  const width = across / columns;
  // One size for all, or the short notes would shout.
  const full: Type = { face: 'roman', size };
  const widest = Math.max(...places.map(({ note }) => widthOf(note, full)));
  const type = { ...full, size: size * Math.min(1, (width - 2 * badge - 12) / widest) };
  return places
    .map(({ note }, index) => {
      const x = frame.left + (index % columns) * width + badge + 2;
      const y = frame.bottom + first + Math.floor(index / columns) * leading;
      return (
        drawBadge(style, typecase, index + 1, [x, y], badge) +
        typecase.print(setLine(note, type, [x + badge + 5, y + type.size * 0.29]), style.lettering)
      );
    })
    .join('');
}
