import { boxAround, overlaps, type Box } from '../../geometry/box.ts';
import { distance, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import { group, solid, stroke, type Marks } from '../../scene/marks.ts';
import { mixed, type Material } from '../../scene/materials.ts';
import { ellipse, placing, polygon, polygonBetween, polyline } from '../../scene/path.ts';
import type { Cartoon } from './cartoon.ts';
import { colourAt } from './pavement.ts';

const BACKS: readonly Material[] = ['crab', 'fish', 'shark', 'turtle', 'kraken'];
const TRIES = 70;

/** A fish about 50 pixels long, that faces left: a dark back, a bright flank and a white belly. */
function fishOf(random: Random): Marks {
  const [depth, bend, fork] = [random.between(5.5, 9.5), random.spread(4), random.between(6, 9)];
  const back = random.pick(BACKS);
  const at = (along: number, side: number): Point => [
    42 * along - 25,
    bend * Math.sin(along * 4) + side * (depth * Math.sin(2.9 * along ** 0.7) + 0.4),
  ];
  const line = (side: number): Point[] =>
    Array.from({ length: 11 }, (_, step) => at(step / 10, side));
  const [x, y] = at(1, 0);
  const fin = (along: number, side: number, length: number): Point[] => {
    const [tipX, tipY] = at(along + 0.8 * length, side);
    return [at(along, 0.8 * side), [tipX, tipY + 6 * side], at(along + length, 0.8 * side)];
  };
  const tail: Point[] = [
    [x - 3, y],
    [x + 10, y - fork],
    [x + 6, y],
    [x + 10, y + fork],
  ];
  return [
    solid([tail, fin(0.3, -1, random.between(0.2, 0.45)), fin(0.45, 1, 0.2)].map(polygon), 'crab'),
    solid(polygonBetween(line(-1), line(-0.35)), back, 'shade'),
    solid(polygonBetween(line(-0.35), line(0.35)), mixed(back, 'bone', 0.25)),
    solid(polygonBetween(line(0.35), line(1)), 'bone'),
    stroke(polyline([at(0.24, -0.6), at(0.28, 0), at(0.24, 0.7)]), 'crust', 1.4),
    solid(ellipse(...at(0.12, -0.15), 1.4), 'void'),
  ];
}

/** A few fish in wide blue water, as in the Jordan at Madaba. `scale` is in pixels to a drawing unit. */
export function fishIn(
  cartoon: Cartoon,
  scale: number,
  names: readonly Box[],
  random: Random,
): Marks {
  const isOpen = (box: Box): boolean => {
    for (let y = box.top; y <= box.bottom; y += 5)
      for (let x = box.left; x <= box.right; x += 5) {
        const { subject, broad } = cartoon.pieceAt(x, y);
        if (subject.sort !== 'water' || !broad) return false;
      }
    return !names.some((name) => overlaps(name, box));
  };
  const spots: Point[] = [];
  const wanted = random.int(2, 5);
  for (let tries = 0; tries < TRIES && spots.length < wanted; tries++) {
    const at: Point = [
      random.between(45, cartoon.width - 45),
      random.between(30, cartoon.height - 30),
    ];
    const [red, , blue] = colourAt(cartoon.pieceAt(...at).colour, ...at);
    // Lava is red, and ice is pale.
    const isLiquid = blue > red && red < 130;
    if (
      isLiquid &&
      spots.every((spot) => distance(spot, at) > 130) &&
      isOpen(boxAround(at, 44, 28))
    )
      spots.push(at);
  }
  return spots.map(([x, y]) => {
    const size = random.between(0.85, 1.15) / scale;
    const [a, b, ...rest] = placing([x / scale, y / scale], size, random.spread(0.35));
    const hand = random.pick([-1, 1]);
    return group({ feature: 'furniture', matrix: [a * hand, b * hand, ...rest] }, fishOf(random));
  });
}
