import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { legendEntries } from '../../src/draw/stages/legend.ts';
import { explainMap } from '../../src/generate.ts';
import { COVER } from '../../src/kinds/realm/map.ts';
import { WATER } from '../../src/kinds/wilds/map.ts';
import { MARKS } from '../../src/map/stages.ts';
import { TILE, TILE_NAMES } from '../../src/map/tiles.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { rgb } from '../../src/styles/shared/colour.ts';
import { SEEDS } from '../support/effort.ts';

const JARGON =
  /hilbert|automat|voronoi|noise|solver|grammar|planner|trait\b|negative|bézier|octave|threshold|mission|\bcells?\b|\bgraph/i;
const SLIPS = /undefined|NaN|\bno \w+s\b|\b0 | {2}| [,.]|\.\.|^\W|^[a-z]|\. [a-z]|\ba [aeio]/;
/** In CIE76 units, of which about 2 can just be seen. */
const LEAST_DIFFERENCE = 18;
const NUMBERS = 'no a two three four five six seven eight nine ten eleven twelve'.split(' ');

const count = (things, type) => things.filter((thing) => thing.type === type).length;
const has = (map, tile) => map.tiles.includes(TILE[tile]);

/** For each kind, what the finished map says of a noun: how many there are, or whether there are any. */
const below = (map) => ({
  'locked gate': map.gates.length,
  bridge: map.bridges.length,
  trap: count(map.fixtures, 'trap'),
  guard: count(map.fixtures, 'guard'),
  lava: has(map, 'lava'),
  chasm: has(map, 'chasm'),
});
const FACTS = {
  wilds: (map) => ({
    gate: map.gates.length,
    'side road': map.roads.filter(({ rank }) => rank === 'branch').length,
    bridge: count(map.crossings, 'bridge'),
    ford: count(map.crossings, 'ford'),
    stream: map.waterfalls.length > 0,
    river: map.rivers.length > map.waterfalls.length,
    sea: map.water.includes(WATER.sea),
    lava: has(map, 'lava'),
    frozen: has(map, 'ice'),
    canyon: map.theme.topography === 'canyon',
    plateau: map.level.includes(1),
    seedling: map.theme.trees !== 'none',
  }),
  realm: (map) => ({
    province: map.gates.length + 1,
    river: map.rivers.length,
    'new bridge': map.bridges.length,
    'mountain pass': count(map.passages, 'pass'),
    harbour: count(map.places, 'harbour'),
    lake: map.cover.includes(COVER.lake),
    field: map.cover.includes(COVER.farmland),
    wood: map.cover.includes(COVER.forest),
    marsh: map.cover.includes(COVER.marsh),
    desert: map.cover.includes(COVER.desert),
    lava: has(map, 'lava'),
    freeze: has(map, 'ice'),
  }),
  cave: (map) => ({
    ...below(map),
    stream: map.theme.depths === 'stream',
    lake: map.theme.depths === 'lake',
  }),
  dungeon: (map) => ({
    ...below(map),
    room: map.rooms.length,
    'secret door': count(map.doors, 'secret'),
    'plain door': count(map.doors, 'door'),
    '(river|water)': has(map, 'water'),
  }),
  reef: (map) => ({
    'guarded gap': map.gates.length,
    place: map.places.length,
    leg: map.course.length,
    turn: map.course.reduce((sum, { tacks }) => sum + tacks, 0),
    coral: map.theme.waters === 'tropical',
    ice: has(map, 'ice'),
    pilot: map.gates.some(({ guard }) => guard === 'pilot'),
  }),
  town: (map) => ({
    landmark: map.places.length,
    house: count(map.buildings, 'house'),
    bridge: count(map.decks, 'bridge'),
    pier: count(map.decks, 'pier'),
    '(stone wall|palisade)': map.walls.some(({ rank }) => rank === 'town'),
    ...Object.fromEntries(
      ['sea', 'lake', 'river', 'spring'].map((type) => [type, count(map.waters, type) > 0]),
    ),
  }),
};

describe.each(KINDS)('the stages of a %s', (kind) => {
  const makings = Array.from({ length: Math.ceil(SEEDS / 2) }, (_, seed) =>
    explainMap({ kind, seed: `told ${seed}`, size: seed % 5 ? 'small' : undefined }),
  );
  const stages = makings.flatMap(({ map, stages }) => stages.map((stage) => ({ map, stage })));

  it('each change the picture', () => {
    const pictureOf = (stage) =>
      JSON.stringify([
        stage.tiles?.join(),
        stage.field?.join(),
        MARKS.map((mark) => stage[mark] ?? []),
      ]);
    for (const { map, stages } of makings)
      expect(new Set(stages.map(pictureOf)).size, map.spec.seed).toBe(stages.length);
  });

  it('speak of what the map has, in its numbers, and of nothing that it lacks', () => {
    for (const { map, stages } of makings) {
      const told = stages.map(({ text }) => text.toLowerCase()).join(' ');
      for (const [noun, fact] of Object.entries(FACTS[kind](map))) {
        const number = typeof fact === 'number' && fact > 0 ? `${NUMBERS[fact] ?? fact} ` : '';
        const isTold = new RegExp(`\\b${number}${noun}(e?s)?\\b`).test(told);
        expect(isTold, `${map.spec.seed}, ${number}${noun}: ${told}`).toBe(Boolean(fact));
      }
    }
  });

  it('are told in whole sentences with no jargon', () => {
    for (const { map, stage } of stages) {
      expect(stage.text).toMatch(/\.$/);
      const labels = legendEntries(map, stage).map(({ label }) => label);
      for (const words of [stage.title, stage.text, ...labels]) {
        expect(words).toMatch(/\w/);
        expect(words).not.toMatch(JARGON);
        expect(words).not.toMatch(SLIPS);
      }
    }
  });

  it('have a legend of exactly what they show, with no label twice', () => {
    for (const { map, stage } of stages) {
      const { tiles: named = {}, ...rest } = stage.legend;
      const tiles = TILE_NAMES.filter(
        (name) => stage.tiles?.includes(TILE[name]) && name !== stage.shaded,
      );
      const parts = ['field', ...MARKS].filter((part) => stage[part]?.length);
      expect([...Object.keys(named), ...Object.keys(rest)].sort(), stage.title).toEqual(
        [...tiles, ...parts].sort(),
      );
      const entries = legendEntries(map, stage);
      for (const key of ['label', 'look'])
        expect(new Set(entries.map((entry) => entry[key])).size).toBe(entries.length);
    }
  });

  it('use colours that can be told apart', async () => {
    const pairs = new Set(
      stages.flatMap(({ map, stage }) => {
        const { field, tiles } = stage.legend;
        const colours = legendEntries(map, { ...stage, legend: { field, tiles } }).map(
          ({ swatch }) => swatch[0].fill,
        );
        return colours.flatMap((one, at) => colours.slice(0, at).map((other) => `${one} ${other}`));
      }),
    );
    expect(pairs.size).toBeGreaterThan(5);
    for (const pair of pairs) {
      const pixels = Buffer.from(pair.split(' ').flatMap(rgb));
      const bytes = await sharp(pixels, { raw: { width: 2, height: 1, channels: 3 } })
        .toColourspace('lab')
        .raw({ depth: 'float' })
        .toBuffer();
      const lab = (at) => bytes.readFloatLE(4 * at);
      const difference = Math.hypot(...[0, 1, 2].map((at) => lab(at) - lab(at + 3)));
      expect.soft(difference, pair).toBeGreaterThan(LEAST_DIFFERENCE);
    }
  });
});

it('tells of no sea or lake in misty-vale, which has only a river', () => {
  const { stages } = explainMap({ seed: 'misty vale' });
  expect(stages.filter(({ text }) => /\b(sea|lakes?)\b/i.test(text))).toEqual([]);
  expect(stages.map(({ title }) => title)).toContain('A river and a stream');
});
