import type { Drawing } from '../../../output/drawing.ts';
import type { Scene } from '../../../scene/scene.ts';
import { drawBadge } from '../lettering/badges.ts';
import { FELL } from '../lettering/fell.ts';
import { fitted, printed, setCentred, setLine, widthOf, type Type } from '../lettering/text.ts';
import { SHEET_WIDTH } from './frame.ts';
import type { Inks } from './inks.ts';
import type { Layout } from './layout.ts';

/** The key has two rows up to this many places, and then three closer ones. */
const ROOMY_PLACES = 10;
const ROOMY = { rows: 2, first: 22, leading: 23, size: 17.5, badge: 10 };
const CLOSE = { rows: 3, first: 17, leading: 18.5, size: 16, badge: 8.2 };

/** The key to the quest: numbered notes under the map. The players' version has the caption there. */
export function drawKey({ key }: Scene, { frame }: Layout, inks: Inks): Drawing {
  const across = frame.right - frame.left;
  if (typeof key === 'string') {
    const type = fitted(key, { font: FELL.italic, size: 21 }, across);
    return printed(setCentred(key, type, [SHEET_WIDTH / 2, frame.bottom + 39]), inks.lettering);
  }
  const { rows, first, leading, size, badge } = key.length > ROOMY_PLACES ? CLOSE : ROOMY;
  const columns = Math.ceil(key.length / rows);
  const width = across / columns;
  // One size for all, or the short notes would shout.
  const full: Type = { font: FELL.roman, size };
  const widest = Math.max(...key.map((note) => widthOf(note, full)));
  const type = { ...full, size: size * Math.min(1, (width - 2 * badge - 12) / widest) };
  return key.map((note, index) => {
    const x = frame.left + (index % columns) * width + badge + 2;
    const y = frame.bottom + first + Math.floor(index / columns) * leading;
    return [
      drawBadge(inks, index + 1, [x, y], badge),
      printed(setLine(note, type, [x + badge + 5, y + type.size * 0.29]), inks.lettering),
    ];
  });
}
