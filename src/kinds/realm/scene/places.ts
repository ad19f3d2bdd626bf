import { boxAround } from '../../../geometry/box.ts';
import { between, clamp, heading, type Point } from '../../../geometry/point.ts';
import { spotOfPlace } from '../../../map/spots.ts';
import type { Random } from '../../../random/random.ts';
import { inUnits } from '../../../scene/field.ts';
import {
  largestFitting,
  sideOf,
  standing,
  type BoxedFigure,
  type Figure,
} from '../../../scene/figure.ts';
import type { Feature } from '../../../scene/marks.ts';
import { Pen } from '../../../scene/pen.ts';
import { Stamps } from '../../../scene/stamps.ts';
import { drawSymbol } from '../../../symbols/kit/symbol-pen.ts';
import { drawGatehouse, drawLandmark, LANDMARK_BOX } from '../../../symbols/landmarks/index.ts';
import { volcano } from '../../../symbols/props/landforms.ts';
import { herd, seaSerpent, vessel } from '../../../symbols/props/living.ts';
import type { Country } from '../../../themes/traits.ts';
import type { Passage, Picture, TownPicture } from '../map.ts';
import type { RealmContext } from './context.ts';
import { TOWNS } from './towns.ts';

/** How large each picture is drawn, against its own hundred units. */
const SCALES = { town: 1, place: 1.02, gate: 0.72, hamlet: 0.5 };
/** The goal's side in units, and the shares of that to try until it is on the sheet and clear of the other places. */
const GOAL = { side: 156, most: 2.6, shares: [1, 0.9, 0.8, 0.7, 0.6] };
/** Half widths, and the scale that thins their lines. */
const SIGHTS = {
  volcano: [volcano, 70, 1],
  herd: [herd, 26, 0.7],
  ship: [vessel, 32, 0.72],
  serpent: [seaSerpent, 56, 1.05],
} as const;
/** Of a picture's own units, so that no tower but the goal's stands over the mountains. */
const HEADROOM = 66;
const MARGIN = 16;
/** In units round another place or a gate, on a sheet whose grain is 1. */
const ELBOW_ROOM = 30;
const TOWN_BOX = { ...LANDMARK_BOX, left: -56, right: 56, top: -HEADROOM, bottom: 28 };

const isTown = (picture: Picture): picture is TownPicture => picture in TOWNS;

function drawTown(pen: Pen, picture: TownPicture | 'hamlet', theme: Country, random: Random): void {
  drawSymbol(pen, { theme, random, box: TOWN_BOX }, (art) =>
    TOWNS[picture](art.proportioned().mirrored(random.chance(0.5))),
  );
}

/** Stands something that has lamps at a position in cells. */
function standLit(
  { map }: RealmContext,
  feature: Feature,
  at: Point,
  scale: number,
  draw: (pen: Pen) => void,
): BoxedFigure {
  const pen = new Pen();
  draw(pen);
  return standing(pen, inUnits(at), scale * map.grain, { feature, lamplit: true, margin: MARGIN });
}

/** A figure for each of the map's places, in their order. */
export function drawPlaces(context: RealmContext): BoxedFigure[] {
  const { map, grid, random } = context;
  const { theme, grain } = map;

  const spots = [...map.places.map(spotOfPlace), ...map.passages.map(({ at }) => at)].map((spot) =>
    boxAround(inUnits(spot), ELBOW_ROOM * grain),
  );
  return map.places.map((place, index) => {
    const { id, picture, side, centrepiece } = place;
    const pen = new Pen();
    const setting = { theme, random: random.fork(id) };
    if (isTown(picture)) drawTown(pen, picture, theme, setting.random);
    else drawLandmark(pen, picture, { ...setting, side, centrepiece, headroom: HEADROOM });
    const subject = {
      feature: 'landmark',
      lamplit: true,
      margin: MARGIN,
      chief: centrepiece,
    } as const;
    const at = (scale: number): BoxedFigure =>
      standing(pen, inUnits([place.x + 0.5, place.y + 0.5]), scale * grain, subject);
    if (!centrepiece) return at(SCALES[isTown(picture) ? 'town' : 'place']);
    const full = Math.min(GOAL.most, GOAL.side / sideOf(pen));
    return largestFitting(
      GOAL.shares.map((share) => at(share * full)),
      grid,
      spots.toSpliced(index, 1),
    );
  });
}

/** A fort astride a pass, a gate at the head of a bridge, or a ferry and the gate on its landing. */
export function drawPassage(context: RealmContext, { type, from, at, to }: Passage): BoxedFigure[] {
  const { map, random } = context;
  const [east, south] = heading(from, to);
  const slope = clamp((-0.4 * east) / (south || 1), -0.4, 0.4);
  // On the northern bank, so that the gate hides neither bridge nor water.
  const bank = from[1] < to[1] ? from : to;
  const site = type === 'pass' ? at : between(at, bank, type === 'bridge' ? 1.15 : 1.1);
  const gate = standLit(context, 'gate', site, SCALES.gate * (type === 'pass' ? 1.1 : 0.8), (pen) =>
    drawGatehouse(pen, slope, map.theme, random.fork('gates')),
  );
  if (type !== 'ferry') return [gate];
  return [
    gate,
    standLit(context, 'creature', [at[0], at[1] + 0.7 * map.grain], 0.55, (pen) =>
      vessel(pen, 28, map.theme, random.fork(at[0])),
    ),
  ];
}

export function drawSights({ map, random }: RealmContext): Figure[] {
  const stamps = new Stamps(random.fork('hamlets'));
  return map.sights.map(({ type, at }, index) => {
    if (type === 'hamlet')
      return stamps.print(
        `hamlet${index % 3}`,
        { at: inUnits(at), scale: SCALES.hamlet * map.grain, feature: 'building', lamplit: true },
        (pen, own) => drawTown(pen, 'hamlet', map.theme, own),
      );
    const [draw, half, scale] = SIGHTS[type];
    const pen = new Pen();
    draw(pen, half, map.theme, random.fork(index));
    const foot: Point = type === 'volcano' ? [at[0], at[1] + 1.5 * map.grain] : at;
    const feature = type === 'volcano' ? 'relief' : 'creature';
    return standing(pen, inUnits(foot), scale * map.grain, { feature, margin: MARGIN / 2 });
  });
}
