import type { Canvas } from '../../../draw/canvas.ts';
import type { Painting } from '../../../draw/painter.ts';
import { boxAround, centreOf, grown, union, type Box } from '../../../geometry/box.ts';
import type { Point } from '../../../geometry/point.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Gate, Place, Region } from '../../../map/types.ts';
import { compassSpot, ROSE_RADIUS } from '../sheet/compass.ts';
import { gateCandidates, placeCandidates, regionCandidates, type Candidate } from './candidates.ts';
import { chooseLabels, type Request } from './placement.ts';

type Subject = { place: Place } | { region: Region } | { gate: Gate };
export type Label = Candidate & Subject;

/** Where the lettering goes, in sheet units: all that must not collide. */
export interface Composition {
  pictures: Box[];
  labels: Label[];
  compass?: Point;
  /** All the room that labels and compass take. */
  lettered: Box[];
}

/** Sheet units between a label and the frame. */
const FRAME_ROOM = 7;
const PIN = { width: 32, height: 42 };
const OMISSION = { place: 1e4, gate: 1e3, region: 70 };
/** The cost of each cell of land under the name of a sea or a lake. */
const AGROUND = 0.9;
const AFLOAT: readonly number[] = [TILE.deeps, TILE.water, TILE.lava, TILE.ice, TILE.reef];

export function compose(canvas: Canvas, painting: Painting): Composition {
  const { layout } = canvas;
  const pictures = painting.pictures.map(layout.toSheet);
  const taken = [...pictures, ...painting.sights.map(layout.toSheet)];
  const compass =
    painting.compass instanceof Uint8Array
      ? compassSpot(canvas, painting.compass, taken)
      : undefined;
  const rose = compass ? [boxAround(compass, ROSE_RADIUS + 16)] : [];

  const requests = requestsOf(canvas, painting, pictures);
  const labels = chooseLabels(requests, grown(layout.frame, -FRAME_ROOM), [
    ...taken,
    ...rose,
    ...pinBoxes(canvas),
  ]).flatMap((candidate, index) => (candidate ? { ...candidate, ...requests[index].subject } : []));
  return {
    pictures,
    labels,
    compass,
    lettered: [...rose, ...labels.flatMap(({ boxes }) => boxes)],
  };
}

/** The room above each place and gate, where the gallery's pin points at it (site/lib/marks.ts). */
function pinBoxes({ map, secrets, layout: { onSheet } }: Canvas): Box[] {
  const middleOf = ([x, y]: Point): Point => [x + 0.5, y + 0.5];
  const places: (Place & { stand?: Point })[] = map.places;
  const spots = [
    ...places
      .filter(({ secret }) => secrets || !secret)
      .map(({ x, y, stand }) => stand ?? middleOf([x, y])),
    ...(secrets ? map.gates : []).map(({ cells }) => middleOf(cells[cells.length >> 1])),
  ];
  return spots
    .map(onSheet)
    .map(([x, y]) => boxAround([x, y - PIN.height / 2], PIN.width / 2, PIN.height / 2));
}

function requestsOf(
  canvas: Canvas,
  { busy, riverWidth = 0 }: Painting,
  pictures: readonly Box[],
): (Request & { subject: Subject })[] {
  const {
    map,
    secrets,
    layout: { cell, onSheet },
  } = canvas;
  const hiding = (at: number): number => busy[at];
  const hidingAfloat = (at: number): number =>
    busy[at] + (AFLOAT.includes(map.tiles[at]) ? 0 : AGROUND);
  return [
    ...map.places.flatMap((place, index) =>
      place.secret && !secrets
        ? []
        : {
            subject: { place },
            omission: OMISSION.place,
            candidates: priced(canvas, placeCandidates(place, pictures[index]), hiding).map(
              (candidate) => ({
                ...candidate,
                cost: candidate.cost + confusion(candidate, index, pictures),
              }),
            ),
          },
    ),
    ...(secrets ? map.gates : []).map((gate) => {
      const cells = gate.cells.map(([x, y]) => boxAround(onSheet([x + 0.5, y + 0.5]), cell / 2));
      return {
        subject: { gate },
        omission: OMISSION.gate,
        candidates: priced(canvas, gateCandidates(gate.needs.length, union(cells)), hiding),
      };
    }),
    ...map.regions.map((region) => ({
      subject: { region },
      omission: OMISSION.region,
      candidates: priced(
        canvas,
        regionCandidates(region, region.spine.map(onSheet), riverWidth * cell),
        region.type === 'sea' || region.type === 'lake' ? hidingAfloat : hiding,
      ),
    })),
  ];
}

/** Adds to each candidate the cost of the cells that it hides, whatever their size on the sheet. */
function priced(
  { grid, layout: { cell, window } }: Canvas,
  candidates: Candidate[],
  costOf: (at: number) => number,
): Candidate[] {
  const step = 11;
  return candidates.map((candidate) => {
    let cost = candidate.cost;
    for (const box of candidate.boxes) {
      for (let y = box.top + step / 2; y < box.bottom; y += step) {
        for (let x = box.left + step / 2; x < box.right; x += step)
          cost += costOf(grid.cellAt((x - window.left) / cell, (y - window.top) / cell));
      }
    }
    return { ...candidate, cost };
  });
}

/** A name that lies right under another place's picture would be taken for that place's. */
function confusion({ boxes: [box] }: Candidate, own: number, pictures: readonly Box[]): number {
  const [x] = centreOf(box);
  return pictures.some(
    (picture, index) =>
      index !== own &&
      x > picture.left &&
      x < picture.right &&
      box.top > picture.top &&
      box.top < picture.bottom + 24,
  )
    ? 12
    : 0;
}
