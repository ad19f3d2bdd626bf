import { NONE, type Level } from './level.ts';

/**
 * The shortest walk from the start to the goal that opens each gate before passing it, as cells,
 * the start's included. It is exact: a breadth-first search over a cell and the keys in hand.
 */
export function shortestTour(level: Level): number[] {
  const { map, grid, walkable, gates, gateAt, placeAt, start, goal } = level;
  const keys = [...new Set(gates.flatMap(({ needs }) => needs))];
  const keyOf = map.places.map((place) => (keys.includes(place) ? 1 << keys.indexOf(place) : 0));
  const locks = gates.map(({ needs }) =>
    needs.reduce((lock, place) => lock | keyOf[map.places.indexOf(place)], 0),
  );
  const stateAt = (cell: number, held: number): number =>
    (held | (placeAt[cell] === NONE ? 0 : keyOf[placeAt[cell]])) * grid.size + cell;

  const cameFrom = new Map([[stateAt(grid.cellAt(start.x, start.y), 0), NONE]]);
  for (const state of cameFrom.keys()) {
    const [cell, held] = [state % grid.size, Math.floor(state / grid.size)];
    if (map.places[placeAt[cell]] === goal) {
      const tour: number[] = [];
      for (let step = state; step !== NONE; step = cameFrom.get(step) ?? NONE)
        tour.push(step % grid.size);
      return tour.reverse();
    }
    grid.neighbours(cell, (next) => {
      if (!walkable[next] || (gateAt[next] !== NONE && locks[gateAt[next]] & ~held)) return;
      const reached = stateAt(next, held);
      if (!cameFrom.has(reached)) cameFrom.set(reached, state);
    });
  }
  throw new Error('The goal of this map cannot be reached.');
}
