import type { Point } from '../../geometry/point.ts';
import { TILE } from '../../map/tiles.ts';
import { isSlight, type FixtureType, type Plot } from '../map.ts';
import type { Content } from '../../missions/contents.ts';
import type { ObjectiveType } from '../../missions/grammar.ts';
import type { Random } from '../../random/random.ts';
import { cellsOf, isOnSheet, isWalkable, plotAround, type Level } from './level.ts';
import type { Station } from './stations.ts';

/** A fixture, with the cells it takes across and down. */
export type Piece = readonly [type: FixtureType, w?: number, h?: number];

/** Whether all who could cross a plot could still walk round it: its open sides lie on one unbroken arc. */
export function leavesWayRound(level: Level, { x, y, w, h }: Plot): boolean {
  const { grid } = level;
  const sides = [
    [w + 1, 1, 0],
    [h + 1, 0, 1],
    [w + 1, -1, 0],
    [h + 1, 0, -1],
  ];
  const ring: { open: boolean; corner: boolean }[] = [];
  let [column, row] = [x - 1, y - 1];
  for (const [length, dx, dy] of sides) {
    for (let step = 0; step < length; step++, column += dx, row += dy) {
      const open =
        grid.inset(column + 0.5, row + 0.5) > 0 && isWalkable(level, row * grid.width + column);
      ring.push({ open, corner: step === 0 });
    }
  }
  // An open corner with both its neighbours shut never led across the plot.
  const arcs = ring.filter(
    ({ open, corner }, index) =>
      open && !ring.at(index - 1)?.open && !(corner && !ring[index + 1].open),
  );
  return arcs.length <= 1;
}

/** Stands a fixture on a plot, unless that is taken or it would cut a way. */
export function put(level: Level, type: FixtureType, plot: Plot, onLane: boolean = false): boolean {
  if (!isOnSheet(level.grid, plot)) return false;
  const cells = cellsOf(level.grid, plot);
  if (cells.some((cell) => level.tiles[cell] !== TILE.floor || (level.kept[cell] && !onLane)))
    return false;
  if (!isSlight(type) && !leavesWayRound(level, plot)) return false;
  stand(level, type, plot);
  return true;
}

/** Stands a fixture on a plot, whatever is there. */
export function stand(level: Level, type: FixtureType, plot: Plot): void {
  for (const cell of cellsOf(level.grid, plot)) {
    if (isSlight(type)) level.kept[cell] = 1;
    else level.tiles[cell] = TILE.clutter;
  }
  level.fixtures.push({ type, ...plot });
}

/** Stands a piece at the first of these cells that will take it. */
export function putAmong(
  level: Level,
  [type, w = 1, h = w]: Piece,
  cells: readonly number[],
): boolean {
  return cells.some((cell) => put(level, type, plotAround(level.grid.centre(cell), w, h)));
}

/** What shows each objective and each content. */
export interface Tokens {
  objectives: Partial<Record<ObjectiveType, Piece>>;
  /** For something to find that opens no gate. */
  clue: Piece;
  contents: Partial<Record<Content, Piece>>;
}

export const TOKENS: Tokens = {
  objectives: { key: ['key'], find: ['lever'], chest: ['chest'] },
  clue: ['stele'],
  contents: {
    lore: ['lectern'],
    supplies: ['crates'],
    treasure: ['hoard'],
    healing: ['fountain'],
    hazard: ['trap'],

    foes: ['guard'],
    champion: ['champion'],
  },
};

/**
 * Shows what a numbered place holds, as near its heart as may be. The words will speak of these
 * things, so it gives false if one finds no room.
 */
export function showStation(
  level: Level,
  { objective, needed, content }: Station,
  { heart, cells }: { heart: Point; cells: readonly number[] },
  tokens: Tokens,
  random: Random,
): boolean {
  const nearness = new Map(
    cells.map((cell) => {
      const [x, y] = level.grid.centre(cell);
      return [cell, Math.abs(x - heart[0]) + 1.6 * Math.abs(y - heart[1]) + random.next()];
    }),
  );
  const near = cells.toSorted((a, b) => (nearness.get(a) ?? 0) - (nearness.get(b) ?? 0));
  const clue = objective === 'find' && !needed;
  const [aim, held] = [
    clue ? tokens.clue : objective && tokens.objectives[objective],
    tokens.contents[content],
  ];
  return [aim, held, content === 'foes' ? held : undefined].every(
    (piece) => !piece || putAmong(level, piece, near) || putAmong(level, [piece[0]], near),
  );
}
