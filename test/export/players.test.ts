import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { endingsOf, exportMap, generateMap, TILE } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { IN_FULL, scaled } from '../support/effort.ts';

const SEED = 'tell-tale';
const HIDDEN_FIXTURES = ['key', 'lever', 'trap', 'rats', 'bats', 'spider', 'guard', 'champion'];
const SECRET_SPACE = 4;

/** The same map to look at, with every secret changed, and with fields that no release has yet. */
function withOtherSecrets(map) {
  const other = structuredClone(map);
  Object.assign(other, { travelogue: 'Other.', alt: 'Other.', history: ['secret'] });
  other.spec.difficulty = 'easy';
  other.places = other.places
    .filter(({ secret }) => !secret)
    .map((place) => ({
      ...place,
      ...{ id: `${place.id}0`, note: 'Other.', text: 'Other.', gm: 'secret' },
      ...{ content: 'champion', objective: 'key', behind: 2, leadsTo: map.spec },
      role: place.role === 'call' ? 'reward' : place.role,
    }));
  for (const gate of other.gates) gate.needs = ['p10', 'p20', 'p30'];
  if (other.course) other.course = other.course.slice(1);
  if (other.space) fillInSecrets(other);
  return other;
}

function fillInSecrets(map) {
  const cellAt = (x, y) => Math.floor(y) * map.width + Math.floor(x);
  const isOpen = (x, y) => map.space[cellAt(x, y)] !== SECRET_SPACE;
  const isPlotOpen = ({ x, y, w, h }) => isOpen(x + w / 2, y + h / 2);
  for (const { type, x, y, w, h } of map.fixtures) {
    if (type !== 'key' && type !== 'lever') continue;
    for (let index = 0; index < w * h; index++) {
      const cell = cellAt(x + (index % w), y + index / w);
      [map.tiles[cell], map.walkable[cell]] = [TILE.floor, 1];
    }
  }
  map.fixtures = map.fixtures.filter(
    (each) => isPlotOpen(each) && !HIDDEN_FIXTURES.includes(each.type),
  );
  map.doors = map.doors
    .filter(
      ({ type, from, to }) =>
        type !== 'secret' && isOpen((from[0] + to[0]) / 2, (from[1] + to[1]) / 2),
    )
    .map((door) => ({ ...door, type: door.type === 'gate' ? 'door' : door.type }))
    .reverse();
  map.gates = [];
  if (map.rooms) map.rooms = map.rooms.filter(isPlotOpen);
  map.space.forEach((space, cell) => {
    if (space === SECRET_SPACE)
      [map.space[cell], map.tiles[cell], map.walkable[cell]] = [0, TILE.rock, 0];
  });
}

const forPlayers = (map, ending) => exportMap(map, ending, { players: true, width: 400 });

describe.each(KINDS)('the players’ %s', (kind) => {
  it('is the same whatever the secrets are', async () => {
    const property = fc.asyncProperty(fc.nat(), async (seed) => {
      const map = generateMap({ kind, seed, size: 'small' });
      const other = await forPlayers(withOtherSecrets(map), 'json');
      expect(JSON.parse(await forPlayers(map, 'json'))).toEqual(JSON.parse(other));
    });
    await fc.assert(property, { seed: 13, numRuns: scaled(12) });
  });

  // Every format is written from one view of the map, so only a full run tries them all.
  const endings = endingsOf(kind).filter(
    (ending) => IN_FULL || ending === 'json' || (ending === 'svg' && kind === 'dungeon'),
  );
  it.each(endings)('has the same bytes as .%s, and no way to the game master’s', async (ending) => {
    const theme = kind === 'dungeon' ? { purpose: 'prison' } : {};
    const map = generateMap({ kind, seed: SEED, size: 'small', difficulty: 'hard', theme });
    expect(map.places.some(({ secret }) => secret)).toBe(kind === 'dungeon');
    const file = await forPlayers(map, ending);
    expect(file.equals(await forPlayers(withOtherSecrets(map), ending))).toBe(true);
    const text = Buffer.from(ending === 'zip' ? unzipSync(file)['map.tmj'] : file).toString(
      'latin1',
    );
    expect(text).not.toMatch(new RegExp(`${SEED}|/map/`));
  });
});

it('leaves the game master’s map as it was', async () => {
  const map = generateMap({ kind: 'dungeon', seed: SEED, size: 'small' });
  const before = structuredClone(map);
  await forPlayers(map, 'json');
  expect(map).toEqual(before);
});
