import { between, distance, heading, moved, spaced, type Point } from '../../../geometry/point.ts';
import type { Random } from '../../../random/random.ts';
import { inUnits } from '../../../scene/field.ts';
import type { Marks } from '../../../scene/marks.ts';
import { curve, ellipse, polygonBetween, segment } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { TIMBER_COUNTRY } from '../../../symbols/landmarks/gatehouse.ts';
import type { Crossing } from '../map.ts';
import type { WildsContext } from './context.ts';

/** A point on a deck: `share` of the way over, `aside` units toward the viewer, `lift` units up. */
type Deck = (share: number, aside: number, lift?: number) => Point;

export function drawCrossings({ map, random }: WildsContext): Marks {
  const pen = new Pen();
  const stream = random.fork('crossings');
  for (const crossing of map.crossings) {
    const length = distance(inUnits(crossing.from), inUnits(crossing.to));
    if (crossing.type === 'ford') ford(pen, deckOf(crossing, 0), length, stream);
    else if (crossing.over === 'chasm')
      plankBridge(pen, deckOf(crossing, -length * 0.07), length, stream);
    else if (TIMBER_COUNTRY.includes(map.theme.biome))
      plankBridge(pen, deckOf(crossing, 3), length, stream);
    else stoneBridge(pen, deckOf(crossing, 6), length);
  }
  return pen.marks;
}

function deckOf({ from, to }: Crossing, hump: number): Deck {
  const [west, east] = (from[0] < to[0] ? [from, to] : [to, from]).map(inUnits);
  const [dx, dy] = heading(west, east);
  return (share, aside, lift = 0) => {
    const [x, y] = moved(between(west, east, share), [-dy, dx], aside);
    return [x, y - lift - hump * 4 * share * (1 - share)];
  };
}

function steps(count: number): number[] {
  return spaced(0, 1, count + 1);
}

function along(deck: Deck, aside: number, lift: number = 0): Point[] {
  return steps(10).map((share) => deck(share, aside, lift));
}

function castShadow(pen: Pen, deck: Deck, depth: number): void {
  const thrown = (aside: number): Point[] =>
    along(deck, aside).map(([x, y], index) => [
      x + 4 * Math.sin(index * 0.314),
      y + depth * Math.sin(index * 0.314),
    ]);
  pen.shadow(polygonBetween(thrown(-6), thrown(7)));
}

function ford(pen: Pen, deck: Deck, length: number, random: Random): void {
  for (const share of steps(Math.round(length / 6.5)).slice(1, -1)) {
    for (const aside of [-3.2, 3.2]) {
      const [x, y] = deck(share + random.spread(0.03), aside + random.spread(1));
      pen.shape(ellipse(x, y + 1, 3, 2.2), 'stone', 'shade', 'hair');
      pen.shape(ellipse(x, y, 2.8, 1.9), 'stone', 'light', 'hair');
    }
  }
}

function plankBridge(pen: Pen, deck: Deck, length: number, random: Random): void {
  castShadow(pen, deck, length * 0.16);
  const rail = (aside: number): void => {
    for (const share of steps(Math.round(length / 11)))
      pen.line(segment(deck(share, aside), deck(share, aside, 6)));
    pen.rod(curve(along(deck, aside, 6)), 0.7, 'thatch');
    for (const share of [0, 1])
      pen.rod(segment(deck(share, aside, -1), deck(share, aside, 9)), 2, 'wood');
  };
  rail(-6);
  const planks = steps(Math.round(length / 3.6));
  planks.slice(1).forEach((share, index) => {
    const [near, far] = [6 + random.spread(0.8), -6 + random.spread(0.8)];
    const edge = (aside: number): Point[] => [deck(planks[index], aside), deck(share, aside)];
    pen.shape(
      polygonBetween(edge(far), edge(near)),
      'wood',
      random.pick(['light', 'light', 'mid']),
      'hair',
    );
  });
  rail(6);
}

function stoneBridge(pen: Pen, deck: Deck, length: number): void {
  castShadow(pen, deck, 13);
  const pier = (share: number): number => -3 - 11 * Math.sin(share * Math.PI);
  const foot = (share: number): Point => deck(share, 7.5, pier(share));
  const arch = (from: number, to: number): void => {
    const opening = curve([foot(from), deck(from, 7.5, -3), deck(to, 7.5, -3), foot(to)]);
    pen.shape(trace`${opening}Z`, 'void', 'mid', 'hair');
  };
  pen.shape(polygonBetween(along(deck, 7.5), steps(10).map(foot)), 'stone', 'shade');
  if (length > 62) {
    arch(0.2, 0.47);
    arch(0.53, 0.8);
  } else arch(0.27, 0.73);
  pen.patch(polygonBetween(along(deck, -7), along(deck, 7)), 'stone', 'light');
  for (const share of steps(Math.round(length / 6)).slice(1, -1))
    pen.stroke(segment(deck(share, -4), deck(share, 4)), 0.4, 'stone', 'shade');
  for (const aside of [-7, 7]) {
    pen.rod(curve(along(deck, aside, 1.5)), 2.2, 'stone');
    for (const share of [0, 1]) pen.shape(ellipse(...deck(share, aside, 2), 2.3), 'stone', 'light');
  }
}
