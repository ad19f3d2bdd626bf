import { rightOf } from '../../../geometry/dial.ts';
import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { inUnits, runsOf } from '../../../scene/field.ts';
import { band, group, outline, shadow, solid, stroke, type Marks } from '../../../scene/marks.ts';
import { lighter } from '../../../scene/materials.ts';
import { curve, polygon, polyline, shifted, type Path } from '../../../scene/path.ts';
import { COVER, type Bridge, type Road } from '../map.ts';
import type { RealmContext } from './context.ts';

/** The highway as a ribbon, byways dashed, ferries dotted over the water, and a bridge at every crossing. */
export function drawRoads({ map, grid }: RealmContext): Marks {
  const units = (size: number): number => size * map.grain;
  const crossings = map.passages.filter(({ type }) => type === 'ferry');
  // A road may also graze the sea where it rounds a bay, and is drawn there.
  const isAfloat = (point: Point): boolean =>
    map.cover[grid.cellAt(...point)] === COVER.sea &&
    crossings.some(({ from, at, to }) => distance(point, at) <= distance(from, to));
  const pathOf = (rank: Road['rank']): Path =>
    map.roads
      .filter((road) => road.rank === rank)
      .flatMap(({ points }) =>
        runsOf(points, (index) => !isAfloat(points[index]), 1).map((run) =>
          run.map((index) => points[index]),
        ),
      )
      .map((points) => polyline(points.map(inUnits)));
  const [highway, byways] = [pathOf('highway'), pathOf('byway')];
  const ferries = crossings.map(({ from, to }) => polyline([from, to].map(inUnits)));

  const guarded = map.passages
    .filter(({ type }) => type === 'bridge')
    .map(({ from, at, to }) => {
      const way = heading(from, to);
      return { from: moved(at, way, -1.6 * map.grain), to: moved(at, way, 1.6 * map.grain) };
    });
  const spans = [
    ...map.bridges.map((bridge) => spanOf(bridge, units(3.9))),
    ...guarded.map((bridge) => spanOf(bridge, units(4.6))),
  ];
  const [decks, parapets] = [spans.map((span) => span.deck), spans.map((span) => span.parapets)];
  const stone = [
    solid(decks, 'stone', 'light'),
    outline(parapets, units(2.6)),
    stroke(parapets, 'stone', units(0.9)),
  ];
  return [
    band(byways, lighter('ground', 2.6), units(4), 0.5),
    stroke(byways, 'waymark', units(2.1), 1, [units(5), units(4.4)]),
    stroke(highway, 'waymark', units(7.4)),
    band(highway, 'highway', units(3.8)),
    stroke(ferries, 'highway', units(3.4), 1, [0.1, units(7)]),
    shadow(shifted(decks, units(1.5), units(2.5))),
    group({ lamplit: true }, stone),
  ];
}

function spanOf(bridge: Bridge, half: number): { deck: Path; parapets: Path } {
  const [from, to] = [inUnits(bridge.from), inUnits(bridge.to)];
  const way = heading(from, to);
  const length = distance(from, to);
  const at = (along: number, aside: number): Point =>
    moved(moved(from, way, along * length), rightOf(way), aside * half);
  return {
    deck: polygon([at(0, 1), at(1, 1), at(1, -1), at(0, -1)]),
    parapets: [1, -1].map((side) =>
      curve([at(-0.1, 1.7 * side), at(0.1, side), at(0.9, side), at(1.1, 1.7 * side)]),
    ),
  };
}
