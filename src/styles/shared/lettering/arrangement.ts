import { boxAround, centreOf, grown, overlaps, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import type { Label, PlaceLabel } from '../../../scene/scene.ts';
import { compassSpot, ROSE_RADIUS } from '../sheet/compass.ts';
import type { Panel, SheetContext } from '../sheet/technique.ts';
import { titleSpot } from '../sheet/title.ts';
import { BADGE_RADIUS, gateTagSize } from './badges.ts';
import { gateCandidates, placeCandidates, type Candidate } from './candidates.ts';
import { hidingOf } from './hiding.ts';
import { chooseLabels, type LabelRequest } from './placement.ts';
import { regionCandidates } from './regions.ts';
import { numberSpot, roomCandidates } from './rooms.ts';

/** A label, and the place that was found for it. */
export type Name = Candidate & { label: Label };

/** Where the lettering goes, in sheet units: all that must not collide. */
export interface Arrangement {
  names: Name[];
  title: Box;
  compass?: Point;
  /** All the room that names, title and compass take. */
  lettered: Box[];
}

/** Sheet units between a label and the frame. */
const FRAME_ROOM = 9;
/** The room above each place and gate, where the gallery's pin points at it. */
const PIN = { width: 32, height: 42 };
const OMISSION = { place: 1e5, gate: 1e5, region: 70 };
/** The costs of hiding land with the name of a sea or a lake, and of touching a passage. */
const AGROUND = 0.9;
const BLOCKING = 2000;

export function arrangeLettering(sheet: SheetContext, panel: Panel): Arrangement {
  const { scene, layout, typefaces } = sheet;
  const { labels, grid, floor, riverWidth = 0 } = scene;
  const hiding = hidingOf(scene, layout);
  const places = labels.filter((label) => label.role === 'place');
  const pictures = places.map(({ box }) => layout.toSheet(box));
  const sights = scene.sights.map(layout.toSheet);
  const pins = labels
    .flatMap((label) => ('spot' in label ? [layout.onSheet(label.spot)] : []))
    .map(([x, y]) => boxAround([x, y - PIN.height / 2], PIN.width / 2, PIN.height / 2));

  const title = titleSpot(sheet, panel, [...pictures, ...sights, ...pins], hiding);
  const compass =
    scene.compass instanceof Uint8Array
      ? compassSpot(grid, layout, scene.compass, [...pictures, ...sights, title])
      : undefined;
  const ornaments = compass ? [title, boxAround(compass, ROSE_RADIUS + 8)] : [title];

  // A room is no picture: its own number and name may lie in it.
  const drawn = pictures.filter((_, index) => !floor || places[index].major);
  const taken = [...drawn, ...sights, ...ornaments];
  const discs: Box[] = [];
  const badges = places.map((label) => {
    const spot = floor && numberSpot(sheet, label, { taken: [...taken, ...discs], pins }, hiding);
    if (spot && label.number) discs.push(boxAround(spot, BADGE_RADIUS));
    return spot;
  });

  const request = (
    omission: number,
    candidates: Candidate[],
    costOf: (box: Box) => number = () => 0,
  ): LabelRequest => {
    for (const candidate of candidates)
      for (const box of candidate.boxes)
        candidate.cost += hiding.busy(box) + costOf(box) + (hiding.blocks(box) ? BLOCKING : 0);
    return { omission, candidates };
  };
  const placeRequest = (label: PlaceLabel, index: number): LabelRequest => {
    const [badge, others] = [badges[index], pictures.toSpliced(index, 1)];
    const candidates = badge
      ? roomCandidates(sheet, label, badge, hiding)
      : placeCandidates(typefaces, label, pictures[index]);
    return request(OMISSION.place, candidates, (box) => confusion(box, others));
  };
  const requests = labels.map((label, index): LabelRequest => {
    if (label.role === 'place') return placeRequest(label, index);
    if (label.role === 'gate') {
      const size = gateTagSize(typefaces, label.needs);
      return request(OMISSION.gate, gateCandidates(size, layout.toSheet(label.box)));
    }
    const spine = label.spine.map(layout.onSheet);
    const candidates = regionCandidates(typefaces, label, spine, riverWidth * layout.cell);
    const wantsWater = label.role === 'sea' || label.role === 'lake';
    return request(OMISSION.region, candidates, (box) =>
      wantsWater ? AGROUND * hiding.dryLand(box) : 0,
    );
  });

  const obstacles = [...taken, ...discs, ...pins];
  const names = chooseLabels(requests, grown(layout.frame, -FRAME_ROOM), obstacles).flatMap(
    (candidate, index) => (candidate ? { ...candidate, label: labels[index] } : []),
  );
  const lettered = [...ornaments, ...discs, ...names.flatMap(({ boxes }) => boxes)];
  return { names, title, compass, lettered };
}

/** A name that lies in another room, or right under another picture, would be taken for that place's. */
function confusion(box: Box, others: readonly Box[]): number {
  const [x] = centreOf(box);
  const isUnder = ({ left, right, top, bottom }: Box): boolean =>
    x > left && x < right && box.top > top && box.top < bottom + 24;
  return (others.some(isUnder) ? 12 : 0) + (others.some((other) => overlaps(box, other)) ? 90 : 0);
}
