import { generateMap } from '../../src/generate.ts';

/** The first small dungeon that has a secret room and a trap. */
export function secretiveDungeon() {
  for (let seed = 0; seed < 100; seed++) {
    const map = generateMap({ kind: 'dungeon', seed, size: 'small' });
    if (map.places.some(({ secret }) => secret) && map.fixtures.some(({ type }) => type === 'trap'))
      return map;
  }
  throw new Error('No dungeon has both a secret room and a trap.');
}
