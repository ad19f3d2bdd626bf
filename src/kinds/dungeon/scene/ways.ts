import { offset, resampled, tangentAt } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import type { DungeonMap } from '../map.ts';
import { TILE } from '../../../map/tiles.ts';
import { blend, shaded } from '../../../styles/shared/colour.ts';
import { inUnits } from '../../../scene/field.ts';
import { filled, stroked } from '../../../draw/markup.ts';
import { polyline, type Path } from '../../../scene/path.ts';
import { strip } from '../../../underground/scene/crossings.ts';
import type { Scene } from '../../../underground/scene/scene.ts';

/** Drawing units between steps, and between sleepers. */
const TREAD = 2.9;
const SLEEPER_GAP = 4.2;

/** In a temple, a runner along every way. */
export function drawCarpets({ map, style }: Scene<DungeonMap>): string {
  if (map.theme.purpose !== 'temple' || !style.coloured) return '';
  const path = map.lanes.map((lane) => polyline(lane.map(inUnits))).join('');
  const { cloth, gold } = style.palette;
  const layers =
    stroked(path, shaded(cloth, 1.4), 7.2) + stroked(path, gold, 6.2) + stroked(path, cloth, 4.8);
  return `<g stroke-linejoin="miter" stroke-linecap="square">${layers}</g>${stroked(path, gold, 1.1, 0.9, '.1 4.9')}`;
}

/** Flights that darken as they go down. */
export function drawStairs({ map, style, look }: Scene<DungeonMap>): string {
  return map.stairs
    .flatMap((flight) => {
      const [top, foot] = flight.map(inUnits);
      const count = Math.round(distance(top, foot) / TREAD);
      return Array.from({ length: count }, (_, step) => {
        const [from, to] = [
          between(top, foot, step / count),
          between(top, foot, (step + 1) / count),
        ];
        if (!style.coloured)
          return (
            filled(strip(from, to, 5), style.paper) +
            filled(strip(from, between(from, to, 0.2), 5 - (3 * step) / count), style.ink)
          );
        const tread = blend(look.floor, look.rock, (0.6 * step) / count);
        return (
          filled(strip(from, to, 5), tread) +
          filled(strip(from, between(from, to, 0.32), 5), shaded(tread, 1.5))
        );
      });
    })
    .join('');
}

/** Planks across each bridged square, running on a little onto the dry land at either end. */
export function drawBoardwalks({ map, grid, style }: Scene<DungeonMap>): string {
  const isSpan = ([x, y]: Point): boolean =>
    [-0.1, 0.1].some((shift) => map.tiles[grid.cellAt(x + shift, y + shift)] === TILE.bridge);
  const lines = map.bridges.map((bridge) => polyline(bridge.filter(isSpan).map(inUnits))).join('');
  const planks = grid
    .cells((cell) => map.tiles[cell] === TILE.bridge)
    .flatMap((cell) => {
      const [x, y] = inUnits(grid.centre(cell));
      const open = (step: number): number =>
        (map.tiles[cell + step] === TILE.bridge ? 2 : 0) + map.walkable[cell + step];
      const eastward = open(1) + open(-1) > open(grid.width) + open(-grid.width);
      return [-3.75, -1.25, 1.25, 3.75].map((along) =>
        polyline(
          eastward
            ? [
                [x + along, y - 4],
                [x + along, y + 4],
              ]
            : [
                [x - 4, y + along],
                [x + 4, y + along],
              ],
        ),
      );
    });
  const deck = [
    style.coloured
      ? `<g transform="translate(1.2 2.4)">${stroked(lines, style.ink, 9, 0.3)}</g>`
      : '',
    stroked(lines, style.ink, 9.4) +
      stroked(lines, style.fill('wood', 'mid'), 8.2) +
      stroked(lines, style.fill('wood', 'light'), 6.2),
    stroked(planks.join(''), style.ink, 0.4, style.coloured ? 0.7 : 1),
  ];
  return `<g stroke-linejoin="miter" stroke-linecap="square">${deck.join('')}</g>`;
}

/** A lane with each corner eased into a curve. */
function eased(lane: readonly Point[]): Point[] {
  return lane.flatMap((corner, index) => {
    if (index === 0 || index === lane.length - 1) return [corner];
    const [before, after] = [lane[index - 1], lane[index + 1]].map((other) =>
      moved(corner, heading(corner, other), 4.9),
    );
    return [0, 0.25, 0.5, 0.75, 1].map((share) =>
      between(between(before, corner, share), between(corner, after, share), share),
    );
  });
}

/** A mine's tramway, with a turntable where lines meet. */
export function drawRails({ map, style }: Scene<DungeonMap>): string {
  const [sleepers, rails]: Path[][] = [[], []];
  const tables = new Set<string>();
  for (const lane of map.lanes) {
    const line = eased(lane.map(inUnits));
    const ties = resampled(line, SLEEPER_GAP);
    ties.forEach((tie, index) => {
      const [dx, dy] = tangentAt(ties, index);
      sleepers.push(polyline([moved(tie, [dy, -dx], 3.3), moved(tie, [dy, -dx], -3.3)]));
    });
    for (const side of [-1.9, 1.9]) rails.push(polyline(offset(resampled(line, 2.5), () => side)));
    for (const end of [line[line.length - 1], ...(lane === map.lanes[0] ? [] : [line[0]])])
      tables.add(polyline([end, end]));
  }
  const [wood, iron] = [style.fill('wood', 'mid'), style.fill('metal', 'light')];
  const [track, turntables] = [rails.join(''), [...tables].join('')];
  return [
    stroked(
      sleepers.join(''),
      style.coloured ? shaded(wood, 0.6) : style.ink,
      style.coloured ? 1.5 : 0.5,
    ),
    stroked(track, style.ink, style.coloured ? 1.1 : 0.6) +
      (style.coloured ? stroked(track, iron, 0.45) : ''),
    stroked(turntables, style.ink, 9.4) +
      stroked(turntables, iron, 8.4) +
      stroked(turntables, style.ink, 6.8) +
      stroked(turntables, wood, 6) +
      stroked(turntables, style.ink, 1.6),
  ].join('');
}
