import type { Point } from '../../geometry/point.ts';
import { WATER, type Region } from '../../map/types.ts';
import { boxAround, centreOf, grown } from '../box.ts';
import type { Canvas } from '../canvas.ts';
import { shaded } from '../colour.ts';
import { filled, stroked } from '../markup.ts';
import { curve, ellipse, round } from '../path.ts';
import type { Box } from '../pen.ts';
import type { Layout } from '../sheet/layout.ts';
import type { Style } from '../style.ts';
import { BADGE_RADIUS, placeCandidates, regionCandidates, type Candidate } from './candidates.ts';
import { chooseLabels, type Request } from './placement.ts';
import { setCentred, type Typecase } from './text.ts';

export interface Label extends Candidate {
  /** The number of the place that it names, or the type of region. */
  names: number | Region['type'];
}

/** Sheet units between a label and the frame. */
const FRAME_ROOM = 7;
const OMISSION = { place: 1e4, region: 70 };
/** The cost of hiding one cell. */
const HIDING = { road: 1.3, shore: 0.25, landingOutOfWater: 0.9 };

/** Positions every name. `pictures` are the places' boxes and `sights` whatever else must stay in view. */
export function layOutLabels(
  canvas: Canvas,
  layout: Layout,
  pictures: readonly Box[],
  sights: readonly Box[],
): Label[] {
  const { map, grid } = canvas;
  const { cell, onSheet, window } = layout;
  const busy = new Float32Array(grid.size);
  for (let at = 1; at < grid.size; at++)
    if (!map.water[at] !== !map.water[at - 1] || map.water[at] === WATER.river)
      busy[at] = HIDING.shore;
  for (const point of map.roads.flatMap(({ points }) => points))
    busy[grid.cellAt(...point)] = HIDING.road;

  const priced = (candidates: Candidate[], costOf: (at: number) => number): Candidate[] =>
    candidates.map((candidate) => {
      let cost = candidate.cost;
      for (const box of candidate.boxes) {
        for (let y = box.top + cell / 2; y < box.bottom; y += cell) {
          for (let x = box.left + cell / 2; x < box.right; x += cell)
            cost +=
              (costOf(grid.cellAt((x - window.left) / cell, (y - window.top) / cell)) * cell) / 11;
        }
      }
      return { ...candidate, cost };
    });
  const features = [
    ...map.waterfalls.map(({ at: [x, y] }) => boxAround(onSheet([x, y + 2]), 2 * cell, 3 * cell)),
    ...map.crossings.map(({ from, to }) =>
      boxAround(onSheet([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]), 2 * cell),
    ),
  ];
  const riverWidth = Math.max(0, ...map.rivers.flatMap(({ widths }) => widths)) * cell;

  const requests: Request[] = [
    ...map.places.map((place, index) => ({
      omission: OMISSION.place,
      candidates: priced(placeCandidates(place, pictures[index]), (at) => busy[at]).map(
        (candidate) => ({
          ...candidate,
          cost: candidate.cost + confusion(candidate, index, pictures),
        }),
      ),
    })),
    ...map.regions.map((region) => {
      const afloat = region.type === 'sea' || region.type === 'lake';
      const costOf = (at: number): number =>
        busy[at] + (afloat && !map.water[at] ? HIDING.landingOutOfWater : 0);
      return {
        omission: OMISSION.region,
        candidates: priced(regionCandidates(region, region.spine.map(onSheet), riverWidth), costOf),
      };
    }),
  ];
  return chooseLabels(requests, grown(layout.frame, -FRAME_ROOM), [
    ...pictures,
    ...features,
    ...sights,
  ]).flatMap((candidate, index) =>
    candidate
      ? [
          {
            ...candidate,
            names:
              index < map.places.length ? index + 1 : map.regions[index - map.places.length].type,
          },
        ]
      : [],
  );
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

export function drawLabels(
  { style, map }: Canvas,
  labels: readonly Label[],
  typecase: Typecase,
): string {
  const { palette, paper, coloured, dark } = style;
  const halo = { colour: paper, width: coloured ? 0.27 : 0.42, opacity: coloured ? 0.92 : 1 };
  return labels
    .map(({ letters, boxes, badge, names }) => {
      if (typeof names === 'number')
        return (
          typecase.print(letters, style.lettering, halo) +
          (badge ? drawBadge(style, typecase, names, badge) : '')
        );
      if (coloured && (names === 'sea' || (names === 'lake' && map.liquid === 'water'))) {
        return typecase.print(letters, dark ? '#dbe7fb' : '#fdf8e6', {
          colour: style.seen(shaded(palette.deeps, 0.6)),
          width: 0.16,
          opacity: 0.6,
        });
      }
      // A wisp of mist quiets the trees and rocks behind spaced letters.
      const mist = [1.55, 1.3, 1.1, 0.9, 0.7].map((ems) =>
        stroked(
          curve(boxes.map(centreOf)),
          paper,
          round(ems * letters[0].size),
          coloured ? 0.22 : 1,
        ),
      );
      const watery = names === 'river' || names === 'lake';
      const colour =
        !coloured || dark
          ? style.lettering
          : shaded(watery && map.liquid !== 'lava' ? palette.deeps : palette.border, 1.1);
      return (
        mist.join('') +
        typecase.print(letters, colour, { ...halo, width: 0.16, opacity: coloured ? 0.6 : 1 })
      );
    })
    .join('');
}

/** A place's number, as it stands on the map and in the key. */
export function drawBadge(style: Style, typecase: Typecase, number: number, [x, y]: Point): string {
  const disc = ellipse(x, y, BADGE_RADIUS);
  const [fill, figure] = !style.coloured
    ? [style.ink, style.paper]
    : style.dark
      ? [style.palette.gold, style.ink]
      : [style.palette.border, style.paper];
  // The font's old-style figures hang at different heights.
  const baseline = y + ([3, 4, 5, 7, 9].includes(number) ? 2 : [6, 8].includes(number) ? 5.6 : 3.8);
  const letters = setCentred(String(number), { face: 'roman', size: number > 9 ? 15 : 17 }, [
    x,
    baseline,
  ]);
  return (
    stroked(disc, style.paper, 2.6) +
    filled(disc, fill) +
    typecase.print(letters, figure, { colour: figure, width: 0.03, opacity: 1 })
  );
}
