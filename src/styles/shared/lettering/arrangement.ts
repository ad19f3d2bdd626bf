import { boxAround, centreOf, grown, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Label, Scene } from '../../../scene/scene.ts';
import { compassSpot, ROSE_RADIUS } from '../sheet/compass.ts';
import type { Layout } from '../sheet/layout.ts';
import { gateCandidates, placeCandidates, regionCandidates, type Candidate } from './candidates.ts';
import { chooseLabels, type LabelRequest } from './placement.ts';

/** A label, and the place that was found for it. */
export type Name = Candidate & { label: Label };

/** Where the lettering goes, in sheet units: all that must not collide. */
export interface Arrangement {
  names: Name[];
  compass?: Point;
  /** All the room that names and compass take. */
  lettered: Box[];
}

/** Sheet units between a label and the frame. */
const FRAME_ROOM = 7;
/** The room above each place and gate, where the gallery's pin points at it. */
const PIN = { width: 32, height: 42 };
const OMISSION = { place: 1e4, gate: 1e3, region: 70 };
/** The cost of each cell of land under the name of a sea or a lake. */
const AGROUND = 0.9;

export function arrangeLettering(scene: Scene, layout: Layout): Arrangement {
  const { labels } = scene;
  const pictures = labels.flatMap((label) =>
    label.role === 'place' ? layout.toSheet(label.box) : [],
  );
  const taken = [...pictures, ...scene.sights.map(layout.toSheet)];
  const compass =
    scene.compass instanceof Uint8Array
      ? compassSpot(scene.grid, layout, scene.compass, taken)
      : undefined;
  const rose = compass ? [boxAround(compass, ROSE_RADIUS + 16)] : [];
  const pins = labels
    .flatMap((label) => ('spot' in label ? [layout.onSheet(label.spot)] : []))
    .map(([x, y]) => boxAround([x, y - PIN.height / 2], PIN.width / 2, PIN.height / 2));
  const requests = labels.map((label, index) =>
    requestOf(scene, layout, label, (candidate) => confusion(candidate, index, pictures)),
  );
  const obstacles = [...taken, ...rose, ...pins];
  const names = chooseLabels(requests, grown(layout.frame, -FRAME_ROOM), obstacles).flatMap(
    (candidate, index) => (candidate ? { ...candidate, label: labels[index] } : []),
  );
  return { names, compass, lettered: [...rose, ...names.flatMap(({ boxes }) => boxes)] };
}

function requestOf(
  { grid, busy, afloat, riverWidth = 0 }: Scene,
  layout: Layout,
  label: Label,
  confusionOf: (candidate: Candidate) => number,
): LabelRequest {
  const { cell, window } = layout;
  const wantsWater = label.role === 'sea' || label.role === 'lake';
  /** Adds the cost of the cells that it hides, whatever their size on the sheet. */
  const priced = (candidate: Candidate): Candidate => {
    const step = 11;
    let cost = candidate.cost + (label.role === 'place' ? confusionOf(candidate) : 0);
    for (const box of candidate.boxes) {
      for (let y = box.top + step / 2; y < box.bottom; y += step) {
        for (let x = box.left + step / 2; x < box.right; x += step) {
          const at = grid.cellAt((x - window.left) / cell, (y - window.top) / cell);
          cost += busy[at] + (wantsWater && !afloat[at] ? AGROUND : 0);
        }
      }
    }
    return { ...candidate, cost };
  };
  const request = (omission: number, candidates: Candidate[]): LabelRequest => ({
    omission,
    candidates: candidates.map(priced),
  });
  if (label.role === 'place')
    return request(OMISSION.place, placeCandidates(label, layout.toSheet(label.box)));
  if (label.role === 'gate')
    return request(OMISSION.gate, gateCandidates(label.needs.length, layout.toSheet(label.box)));
  const spine = label.spine.map(layout.onSheet);
  return request(OMISSION.region, regionCandidates(label, spine, riverWidth * cell));
}

/** A name that lies right under another place's picture would be taken for that place's. */
function confusion({ boxes: [box] }: Candidate, own: number, pictures: readonly Box[]): number {
  const [x] = centreOf(box);
  const isUnder = ({ left, right, top, bottom }: Box): boolean =>
    x > left && x < right && box.top > top && box.top < bottom + 24;
  return pictures.some((picture, index) => index !== own && isUnder(picture)) ? 12 : 0;
}
