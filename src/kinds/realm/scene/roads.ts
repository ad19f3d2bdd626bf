import { distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { COVER, type Bridge, type Road } from '../map.ts';
import { blend, lit } from '../../../styles/shared/colour.ts';
import { inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { curve, polygon, polyline, round, type Path } from '../../../scene/path.ts';
import type { RealmCanvas } from './canvas.ts';

/** The highway as a ribbon, byways dashed, ferries dotted over the water, and a bridge at every crossing. */
export function drawRoads({ map, style, grid }: RealmCanvas): string {
  const { palette, coloured, dark } = style;
  const units = (size: number): number => round(size * map.grain);
  const isAfloat = (at: Point): boolean => map.cover[grid.cellAt(...at)] === COVER.sea;
  const pathOf = (rank: Road['rank']): Path =>
    map.roads
      .filter((road) => road.rank === rank)
      .flatMap(({ points }) => {
        const [first, last] = [points.findIndex(isAfloat), points.findLastIndex(isAfloat)];
        return first < 0 ? [points] : [points.slice(0, first), points.slice(last + 1)];
      })
      .map((points) => polyline(points.map(inUnits)))
      .join('');
  const [highway, byways] = [pathOf('highway'), pathOf('byway')];
  const ferries = map.passages
    .filter(({ type }) => type === 'ferry')
    .map(({ from, to }) => polyline([from, to].map(inUnits)))
    .join('');
  const pale = !coloured
    ? style.paper
    : dark
      ? '#d9c590'
      : lit(blend(palette.road, '#fff3d0', 0.7));
  const red = !coloured ? style.ink : dark ? '#e0b060' : '#8a3522';

  const guarded = map.passages
    .filter(({ type }) => type === 'bridge')
    .map(({ from, at, to }) => {
      const way = heading(from, to);
      return { from: moved(at, way, -1.6 * map.grain), to: moved(at, way, 1.6 * map.grain) };
    });
  const spans = [
    ...map.bridges.map((bridge) => spanOf(bridge, units(3.3))),
    ...guarded.map((bridge) => spanOf(bridge, units(4.6))),
  ];
  const [decks, parapets] = (['deck', 'parapets'] as const).map((part) =>
    spans.map((span) => span[part]).join(''),
  );
  return (
    stroked(byways, pale, units(4), dark ? 0.1 : coloured ? 0.5 : 1) +
    stroked(
      byways,
      red,
      units(coloured ? 1.45 : 1.7),
      dark ? 0.8 : 1,
      `${units(4.2)} ${units(3.8)}`,
    ) +
    stroked(highway, dark ? style.ink : red, units(coloured ? 4.4 : 5.4), coloured ? 0.9 : 1) +
    stroked(highway, pale, units(2.4)) +
    stroked(ferries, coloured ? pale : style.ink, units(2.2), 1, `0.1 ${units(5)}`) +
    (coloured
      ? `<path d="${decks}" transform="translate(${units(1.5)} ${units(2.5)})" ${style.shadow}/>`
      : '') +
    filled(decks, style.lamplit.fill('stone', 'light')) +
    stroked(parapets, style.ink, units(2.6)) +
    stroked(parapets, style.lamplit.fill('stone', 'mid'), units(0.9))
  );
}

function spanOf(bridge: Bridge, half: number): { deck: Path; parapets: Path } {
  const [from, to] = [inUnits(bridge.from), inUnits(bridge.to)];
  const way = heading(from, to);
  const length = distance(from, to);
  const at = (along: number, aside: number): Point =>
    moved(moved(from, way, along * length), [-way[1], way[0]], aside * half);
  return {
    deck: polygon([at(0, 1), at(1, 1), at(1, -1), at(0, -1)]),
    parapets: [1, -1]
      .map((side) =>
        curve([at(-0.1, 1.7 * side), at(0.1, side), at(0.9, side), at(1.1, 1.7 * side)]),
      )
      .join(''),
  };
}
