/** Walks a map knowing only the public JSON contract. Cells are indexes, row by row. */
export function walkFrom(json, [x, y], shut = new Set()) {
  const { width, height, walkable } = json;
  const cameFrom = new Map([[y * width + x, -1]]);
  for (const cell of cameFrom.keys()) {
    const [column, row] = [cell % width, Math.floor(cell / width)];
    for (const [nextX, nextY] of [
      [column + 1, row],
      [column - 1, row],
      [column, row + 1],
      [column, row - 1],
    ]) {
      const next = nextY * width + nextX;
      if (
        nextY < 0 ||
        nextY >= height ||
        walkable[nextY][nextX] !== '1' ||
        cameFrom.has(next) ||
        shut.has(next)
      )
        continue;
      cameFrom.set(next, cell);
    }
  }
  return cameFrom;
}

const cellOf = (json, { x, y }) => y * json.width + x;
const cellsOf = (json, gates) =>
  new Set(gates.flatMap(({ cells }) => cells.map(([x, y]) => cellOf(json, { x, y }))));
const placeOf = (json, role) => json.places.find((place) => place.role === role);

/** The ids of the places within reach of the start while these gates are shut. */
export function placesReached(json, shutGates) {
  const { x, y } = placeOf(json, 'start');
  const reached = walkFrom(json, [x, y], cellsOf(json, shutGates));
  return json.places.filter((place) => reached.has(cellOf(json, place))).map(({ id }) => id);
}

/** The shortest walk from start to goal with every gate open, as cell centres. */
export function shortestWalk(json) {
  const { x, y } = placeOf(json, 'start');
  const cameFrom = walkFrom(json, [x, y]);
  const walk = [];
  for (let cell = cellOf(json, placeOf(json, 'goal')); cell >= 0; cell = cameFrom.get(cell)) {
    walk.unshift([(cell % json.width) + 0.5, Math.floor(cell / json.width) + 0.5]);
  }
  return walk;
}

/** All that is wrong with a map's quest, in words. A valid map gives an empty list. */
export function questFaults(json) {
  const faults = [];
  for (const role of ['start', 'goal']) {
    if (json.places.filter((place) => place.role === role).length !== 1)
      return [`not exactly one ${role}`];
  }
  if (json.gates.length === 0) faults.push('no gate');
  for (const [x, y] of [
    ...json.places.map(({ x, y }) => [x, y]),
    ...json.gates.flatMap(({ cells }) => cells),
  ]) {
    if (json.walkable[y]?.[x] !== '1') faults.push(`${x},${y} is not walkable`);
  }

  let shut = json.gates;
  let visited = placesReached(json, shut);
  const opens = ({ needs }) => needs.every((id) => visited.includes(id));
  while (shut.some(opens)) {
    shut = shut.filter((gate) => !opens(gate));
    visited = placesReached(json, shut);
  }
  if (shut.length > 0) faults.push('a gate never opens');
  for (const { id } of json.places)
    if (!visited.includes(id)) faults.push(`${id} cannot be reached`);

  json.gates.forEach((gate, index) => {
    if (gate.needs.length === 0) faults.push(`gate ${index} needs nothing`);
    if (placesReached(json, [gate]).length === json.places.length)
      faults.push(`gate ${index} shuts off no place`);
  });
  if (placesReached(json, json.gates).includes(placeOf(json, 'goal').id))
    faults.push('no gate guards the goal');
  return faults;
}
