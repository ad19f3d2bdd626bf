import { describe, expect, it } from 'vitest';
import { assess } from '../../src/editor/assess.ts';
import { indecencyIn } from '../../src/editor/decency.ts';
import { measure } from '../../src/editor/metrics.ts';
import { noveltyOf } from '../../src/editor/novelty.ts';
import { reasonsFor, sentenceOf } from '../../src/editor/reasons.ts';
import { qualityOf, ranked } from '../../src/editor/taste.ts';
import { generateMap } from '../../src/generate.ts';
import { TILE } from '../../src/map/tiles.ts';
import { FACTS, KINDS } from '../../src/spec/kinds.ts';

const ROLES = { S: 'start', G: 'goal', T: 'room', q: 'room' };

/** S and G are the start and goal, T a treasure, q an empty place, $ a chest, # rock and ~ water. */
function sketch(...rows) {
  const [width, cells] = [rows[0].length, [...rows.join('')]];
  const spots = (signs) =>
    cells.flatMap((sign, cell) =>
      signs.includes(sign) ? { sign, x: cell % width, y: Math.floor(cell / width) } : [],
    );
  return {
    spec: { kind: 'cave' },
    width,
    height: rows.length,
    walkable: Uint8Array.from(cells, (sign) => Number(!'#~'.includes(sign))),
    tiles: Uint8Array.from(
      cells,
      (sign) => ({ '#': TILE.rock, '~': TILE.water })[sign] ?? TILE.floor,
    ),
    places: spots('SGTq').map(({ sign, x, y }) => {
      const content = sign === 'T' ? 'treasure' : 'quiet';
      return { x, y, content, role: ROLES[sign], centrepiece: sign === 'G' };
    }),
    fixtures: spots('$').map(({ x, y }) => ({ type: 'chest', x, y, w: 1, h: 1 })),
  };
}

describe('metrics', () => {
  it('measure a route against the straight line', () => {
    expect(measure(sketch('S.......G')).detour).toBe(1);
    const bend = sketch('S###G', '.###.', '.###.', '.###.', '.....');
    expect(measure(bend)).toMatchObject({ detour: 3, branches: 0, land: 0.52, rock: 0.48 });
  });

  it('measure the terrain, and the places on it', () => {
    expect(measure(sketch('S..G~~~~', '....####', '....~~~~'))).toMatchObject({
      land: 0.5,
      water: 0.333,
      cover: 0,
      rock: 0.167,
      balance: 0.815,
      shore: 1.17,
      elbowRoom: 0.351,
      centrality: 0.333,
    });
  });

  it.each([
    ['.', { branches: 0, deadEnds: 1 }],
    ['q', { branches: 1, deadEnds: 1 }],
    ['T', { branches: 1, deadEnds: 0 }],
    ['$', { branches: 0, deadEnds: 0 }],
  ])('count a passage that ends in "%s"', (end, expected) => {
    const wall = '#'.repeat(22);
    const map = sketch(
      `###${wall}`,
      `#S#${wall}`,
      `#${'.'.repeat(21)}${end}##`,
      `#G#${wall}`,
      `###${wall}`,
    );
    expect(measure(map)).toMatchObject(expected);
  });

  it('take a loop for no dead end', () => {
    const [wall, way] = ['#'.repeat(24), '.'.repeat(21)];
    const sides = Array(8).fill(`#.${'#'.repeat(20)}.#`);
    expect(measure(sketch(wall, `#S${way}#`, ...sides, `#G${way}#`, wall)).deadEnds).toBe(0);
  });

  it.each(KINDS)('of a %s are all numbers, and give it a middling or better mark', (kind) => {
    const map = assess(generateMap({ kind, seed: 'measured', size: 'small' }));
    expect(Object.values(map.metrics).filter((value) => !(value >= 0 && value < 50))).toEqual([]);
    const { land, water, cover, rock } = map.metrics;
    expect(land + water + cover + rock).toBeCloseTo(1, 2);
    expect(qualityOf(map)).toBeGreaterThan(0.2);
    expect(map.indecency).toBeUndefined();
  });
});

describe('taste', () => {
  const at = (end) =>
    Object.fromEntries(
      Object.entries(FACTS.wilds.editor.standards).map(([name, ends]) => [name, ends[end]]),
    );
  const wilds = (landmark, title, metrics = at(1)) => ({
    spec: { kind: 'wilds', seed: title },
    theme: { landmark, hydrography: 'coast', ground: 'grass', trees: 'birch' },
    title,
    metrics,
  });
  const [dragon, abbey] = [wilds('dragon', 'Ember Fell'), wilds('abbey', 'Quiet Cloister')];
  const seen = (map, daysAway) => ({ ...map, daysAway });

  it('marks from 0 to 1', () => {
    expect([0, 1].map((end) => qualityOf(wilds('abbey', '', at(end))))).toEqual([0, 1]);
    expect(noveltyOf(dragon, [])).toBe(1);
  });

  it('tires of what it has seen, the more the nearer and oftener', () => {
    const memories = [[1, 7], [1], [7], [60]].map((days) => days.map((away) => seen(dragon, away)));
    const novelties = memories.map((memory) => noveltyOf(dragon, memory));
    expect(novelties).toEqual([...new Set(novelties)].sort());
    expect(ranked([dragon, abbey], [seen(dragon, 6)])[0].title).toBe(abbey.title);
  });

  it('likes a river as well as a sea, and takes the sort of water that it has not seen', () => {
    const watered = (hydrography, water) => ({
      ...wilds(hydrography, hydrography, { ...at(1), water }),
      theme: { landmark: 'abbey', hydrography },
    });
    const [coast, rivers, dry] = [
      watered('coast', 0.3),
      watered('rivers', 0.05),
      watered('dry', 0),
    ];
    expect(qualityOf(rivers)).toBe(qualityOf(coast));
    const memory = [6, 12, 18, 24].map((away, day) => seen(day % 2 ? coast : rivers, away));
    expect(ranked([coast, rivers, dry], memory)[0].title).toBe('dry');
  });

  it('praises only what is good, and better than in the other candidates', () => {
    const dry = wilds('dragon', 'Dry Fell', { ...at(1), water: 0, branches: 3 });
    const memory = [6, 12, 18, 24, 30].map((away) => seen(dragon, away));
    expect(sentenceOf(2, reasonsFor(ranked([dry, abbey], memory), memory))).toBe(
      'Chosen from 2 candidates for seven side ways to explore, water over 4% of the sheet and being the least like the 5 maps nearest in date.',
    );
    const poor = [wilds('abbey', 'A', { ...at(0), water: 0.01 }), wilds('abbey', 'B', at(0))];
    expect(sentenceOf(2, reasonsFor(ranked(poor, []), []))).toBe(
      'Chosen from 2 candidates for the best score all round.',
    );
  });
});

describe('decency', () => {
  it.each([
    [{ title: 'The Bastard’s Keep' }, 'Bastard'],
    [{ caption: 'A road to Shítwick.' }, 'Shitwick'],
    [{ places: [{ name: 'Fine' }, { name: 'Upper Wanker' }] }, 'Wanker'],
    [{ regions: [{ name: 'The Chink Hills' }] }, 'Chink'],
    [{ spec: { seed: 'merry-twat-sings' } }, 'twat'],
  ])('finds the word in %j', (map, word) => {
    expect(indecencyIn(map)).toBe(word);
  });

  it('raises no false alarm on plain words or punctuation', () => {
    const alt =
      'A pass by the cliff (Kelverwen), a canal (Umbala), grass, a peacock and a compass.';
    expect(indecencyIn({ alt })).toBeUndefined();
  });
});
