import { Journey } from '../../site/walk/rules/journey.ts';
import { levelOf } from '../../site/walk/rules/level.ts';
import { TILE } from '../../src/map/tiles.ts';

const TILES = { '#': TILE.rock, '~': TILE.water };

/**
 * A journey through a dungeon drawn in text: `#` is rock, `~` water, `S` the start and `G` the goal.
 * A digit is a place, and `gates` says which of those each other letter needs.
 */
export function journeyIn(rows, gates = {}, kind = 'dungeon') {
  const marks = rows.flatMap((row, y) => [...row].map((mark, x) => ({ mark, x, y })));
  const layer = (valueOf) => rows.map((row) => [...row].map(valueOf).join(''));
  const map = {
    spec: { kind, version: 1, seed: 'test' },
    title: 'The Test',
    width: rows[0].length,
    height: rows.length,
    walkable: layer((mark) => (mark in TILES ? 0 : 1)),
    tiles: layer((mark) => (TILES[mark] ?? TILE.floor).toString(36)),
    places: marks
      .filter(({ mark }) => /[SG\d]/.test(mark))
      .map(({ mark, x, y }) => {
        const role = { S: 'start', G: 'goal' }[mark] ?? 'room';
        return { id: mark, role, x, y, name: `The Room ${mark}`, note: 'A note', text: 'A text.' };
      }),
    gates: Object.entries(gates).map(([letter, needs]) => ({
      cells: marks.filter(({ mark }) => mark === letter).map(({ x, y }) => [x, y]),
      needs: [...needs],
    })),
  };
  return new Journey(levelOf(map));
}

export const [NORTH, EAST, SOUTH, WEST] = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
];

/** Steps one way so many times, and gives all that happened. */
export function go(journey, direction, times) {
  return Array.from({ length: times }, () => journey.stepTo(journey.neighbour(direction))).flat();
}

/** Lets a pilot run for so many sixtieths of a second, and gives all that happened. */
export function run(journey, pilot, frames, held = []) {
  const stepEvents = [];
  for (let frame = 0; frame < frames; frame++) {
    const cell = pilot.next(1 / 60, held);
    if (cell !== undefined) stepEvents.push(...journey.stepTo(cell));
  }
  return stepEvents;
}
