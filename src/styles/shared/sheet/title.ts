import { boxAround, grown, overlaps, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Drawing } from '../../../output/drawing.ts';
import type { Hiding } from '../lettering/hiding.ts';
import { fitted, printed, setCentred, widthOf, type Halo } from '../lettering/text.ts';
import { SHEET_WIDTH } from './frame.ts';
import type { Panel, SheetContext } from './technique.ts';

const WIDEST = 440;
/** Sheet units between a title and the paper's edge, and between the places tried for it. */
const EDGE = 5;
const STEP = 24;
/** The sizes tried, with the cost of each. The last hides next to nothing. */
const SCALES = [
  [1, 0],
  [0.82, 25],
  [0.66, 70],
  [0.5, 400],
] as const;
const COSTS = { passage: 5000, sight: 1500, floor: 6, offCorner: 14 };

/** The title over the subtitle, each centred, for a frame to put on a panel of its own. */
export function titleLines(
  { scene: { title, subtitle }, typefaces }: SheetContext,
  colours: readonly [title: string, subtitle: string],
  halo?: Halo,
): Panel {
  const { capitals, italic, scale = 1 } = typefaces;
  const large = fitted(title, { font: capitals, size: 36 * scale, tracking: 0.02 }, WIDEST);
  const small = fitted(subtitle, { font: italic, size: 17 * scale }, WIDEST);
  const width = Math.max(widthOf(title, large), widthOf(subtitle, small));
  const baseline = (0.8 * large.size) / scale;
  const drawing: Drawing = [
    printed(setCentred(title, large, [width / 2, baseline]), colours[0], halo),
    printed(setCentred(subtitle, small, [width / 2, baseline + 20]), colours[1], halo),
  ];
  return { width, height: baseline + 25, drawing };
}

/** Where a title hides least: across the upper border, in a lower corner or, if it is upright, across a side. */
export function titleSpot(
  { scene, layout }: SheetContext,
  { width, height }: Panel,
  sights: readonly Box[],
  hiding: Hiding,
): Box {
  const { frame, cell } = layout;
  // Underground it keeps off the walls too.
  const room = scene.floor ? 0.8 * cell : 3;
  let [best, least] = [frame, Infinity];
  for (const [scale, shrinking] of SCALES) {
    const half: Point = [(width * scale) / 2, (height * scale) / 2];
    const consider = (centre: Point, dislike: number): void => {
      const box = boxAround(centre, ...half);
      const covered = sights.filter((sight) => overlaps(sight, box)).length;
      const hidden =
        hiding.busy(box) +
        COSTS.floor * hiding.floor(grown(box, room)) +
        covered * COSTS.sight +
        (hiding.blocks(box) ? COSTS.passage : 0);
      const cost = shrinking + dislike + hidden;
      if (cost < least) [best, least] = [box, cost];
    };
    /** From one end to the other, the ends being best and then the middle. */
    const along = (
      from: number,
      to: number,
      visit: (at: number, dislike: number) => void,
    ): void => {
      const steps = 2 * Math.max(1, Math.round((to - from) / STEP / 2));
      for (let step = 0; step <= steps; step++) {
        const dislike = step % steps === 0 ? 0 : step === steps / 2 ? 2 : COSTS.offCorner;
        visit(from + ((to - from) * step) / steps, dislike);
      }
    };
    if (height > width) {
      along(frame.top + half[1] + 8, frame.bottom - half[1] - 8, (y, dislike) => {
        // The right margin holds the compass and the scale.
        consider([Math.max(EDGE, frame.left - 1.5 * half[0]) + half[0], y], dislike + y / 400);
        consider([frame.right - 8 - half[0], y], dislike + 6 + y / 400);
      });
      continue;
    }
    const inset = frame.left + half[0] + 10;
    along(inset, SHEET_WIDTH - inset, (x, dislike) => {
      consider([x, EDGE + half[1]], dislike);
      consider([x, frame.bottom - 6 - half[1]], dislike + 12);
    });
  }
  return best;
}
