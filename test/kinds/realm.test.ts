import { describe, expect, it } from 'vitest';
import { generateMap, mapToJson, TILE } from '../../src/generate.ts';
import { planMap, streamOf } from '../../src/kinds/plan-map.ts';
import { COVER } from '../../src/kinds/realm/map.ts';
import { REALM_TRAITS } from '../../src/kinds/realm/themes.ts';
import { Random } from '../../src/random/random.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { planOf, planTheme } from '../../src/themes/plan-theme.ts';
import { tongueOf } from '../../src/words/speaker.ts';
import { scaled } from '../support/effort.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { placesReached } from '../support/walker.ts';

const maps = mapsOf('realm');
describeEveryKind('realm', maps);

const at = (layer, [x, y]) => {
  const value = layer[Math.floor(y)]?.[Math.floor(x)];
  return typeof value === 'string' ? parseInt(value, 36) : value;
};
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const coverNear = (map, [x, y], reach) => {
  const found = new Set();
  for (let dy = -Math.ceil(reach); dy <= reach; dy++)
    for (let dx = -Math.ceil(reach); dx <= reach; dx++)
      if (Math.hypot(dx, dy) <= reach) found.add(at(map.cover, [x + dx, y + dy]));
  return found;
};
const count = ({ places }, type) => places.filter((place) => place.type === type).length;
const linksOf = ({ places }) => places.filter(({ leadsTo }) => leadsTo);
const themeOf = (spec) => planMap(planOf(spec.kind, spec.version), spec).theme;
const wordsOf = (spec) => streamOf(spec).fork('words');

describe('a realm’s land', () => {
  it('has rivers, and none climbs or narrows', () => {
    expectNone(maps, ({ rivers }) => rivers.length === 0);
    expectNone(maps, ({ rivers, heights }) =>
      rivers.some(({ points }) => {
        const bed = points
          .map((point) => at(heights, point))
          .filter((metres) => metres !== undefined);
        return bed.some((metres, index) => metres > bed[index - 1]);
      }),
    );
    expectNone(maps, ({ rivers }) =>
      rivers.some(({ widths }) => widths.some((width, index) => width < widths[index - 1])),
    );
  });

  it('ends every river in what it says', () => {
    expectNone(maps, (map) =>
      map.rivers.flatMap((river) => {
        const mouth = river.points.at(-1);
        const ends = {
          sea: () => at(map.cover, mouth) === COVER.sea,
          beyond: () => at(map.cover, mouth) === undefined,
          river: () =>
            map.rivers.some(
              (other) => other !== river && other.points.some((point) => gap(point, mouth) < 1.5),
            ),
        };
        return ends[river.into]() ? [] : `no ${river.into} at ${mouth}`;
      }),
    );
  });

  it('is above sea level exactly where it is not sea, and highest in the mountains', () => {
    expectNone(maps, ({ heights, cover }) =>
      heights.some((row, y) =>
        row.some((metres, x) => metres < 0 !== (at(cover, [x, y]) === COVER.sea)),
      ),
    );
    expectNone(maps, ({ heights, cover }) => {
      const kinds = cover.join('');
      const [plains, hills, mountains] = [COVER.plain, COVER.hills, COVER.mountains].map((kind) => {
        const own = heights.flat().filter((_, cell) => kinds[cell] === String(kind));
        return own.reduce((sum, metres) => sum + metres, 0) / own.length;
      });
      return !(plains < hills && hills < mountains && mountains > 400);
    });
  });

  it('has the outline that its theme names', () => {
    expectNone(maps, ({ theme, cover }) => {
      const rim = [cover[0], cover.at(-1), ...cover.map((row) => row[0] + row.at(-1))].join('');
      const seaShare = (cells) =>
        [...cells].filter((kind) => kind === String(COVER.sea)).length / cells.length;
      const [edge, all] = [seaShare(rim), seaShare(cover.join(''))];
      return !{
        island: edge > 0.95,
        archipelago: edge > 0.95,
        coast: edge > 0.15 && edge < 0.9,
        'inland-sea': all > 0.15 && edge < 0.35,
        valley: all === 0,
      }[theme.outline];
    });
  });

  it('bars sea, lakes and mountains but for roads, and opens every road', () => {
    const barred = [COVER.sea, COVER.lake, COVER.mountains, COVER.lava];
    expectNone(maps, ({ cover, walkable, tiles }) =>
      walkable.some((row, y) =>
        [...row].some(
          (open, x) =>
            open === '1' &&
            barred.includes(at(cover, [x, y])) &&
            ![TILE.road, TILE.bridge].includes(at(tiles, [x, y])),
        ),
      ),
    );
    expectNone(maps, ({ roads, walkable }) =>
      roads.some(({ points }) => points.some((point) => !at(walkable, point))),
    );
  });

  it('leads a road to every place', () => {
    expectNone(maps, (map) => {
      const walkable = map.tiles.map((row) =>
        [...row]
          .map((tile) => Number([TILE.road, TILE.bridge, TILE.floor].includes(parseInt(tile, 36))))
          .join(''),
      );
      return placesReached({ ...map, walkable }, []).length < map.places.length;
    });
  });

  it('sets each gate in a range, on a river or on the sea', () => {
    const setting = { pass: COVER.mountains, bridge: COVER.river, ferry: COVER.sea };
    expectNone(maps, (map) =>
      map.passages.flatMap(({ type, at: spot }, index) =>
        coverNear(map, spot, type === 'pass' ? 5 * map.grain : 1).has(setting[type]) &&
        map.gates[index].cells.every((cell) => gap(cell, spot) < 4)
          ? []
          : type,
      ),
    );
    expect(new Set(maps.flatMap(({ passages }) => passages.map(({ type }) => type))).size).toBe(3);
  });

  it('shows the wilderness that its theme names', () => {
    const covers = {
      forest: COVER.forest,
      fens: COVER.marsh,
      sands: COVER.desert,
      lakes: COVER.lake,
    };
    expectNone(maps, ({ theme: { wilderness }, cover, sights }) =>
      wilderness === 'volcano'
        ? !sights.some(({ type }) => type === 'volcano')
        : !cover.join('').includes(String(covers[wilderness])),
    );
  });

  it('says in the key which places open a gate', () => {
    expectNone(maps, ({ gates, passages, places }) =>
      gates.flatMap(({ needs }, index) =>
        places.flatMap(({ id, note, text }) =>
          needs.includes(id) && ![note, text].every((words) => words.includes(passages[index].type))
            ? note
            : [],
        ),
      ),
    );
  });
});

describe('a realm as a hub', () => {
  it('has a cave, a dungeon, two towns, and a harbour if it has a sea', () => {
    expectNone(
      maps,
      (map) => count(map, 'cave') < 1 || count(map, 'dungeon') < 1 || count(map, 'town') < 2,
    );
    expectNone(
      maps,
      (map) => count(map, 'harbour') !== Number(map.cover.join('').includes(String(COVER.sea))),
    );
  });

  const linkFaults = (map) =>
    map.places.flatMap(({ type, name, leadsTo, water }) => {
      if (leadsTo?.kind !== { sight: undefined, harbour: 'reef' }[type] && leadsTo?.kind !== type)
        return `${name} leads astray`;
      if (!leadsTo) return [];
      expect(resolveSpec(leadsTo)).toEqual(leadsTo);
      const theme = themeOf(leadsTo);
      const checks = {
        climate: ['biome', 'temperature', 'season'].every(
          (trait) => theme[trait] === map.theme[trait],
        ),
        water: type !== 'town' || theme.water === water,
        title: planOf(leadsTo.kind, leadsTo.version).title(theme, wordsOf(leadsTo)) === name,
        tongue: tongueOf(theme, wordsOf(leadsTo)) === tongueOf(map.theme, wordsOf(map.spec)),
      };
      return Object.keys(checks)
        .filter((check) => !checks[check])
        .map((check) => `${name}: ${check}`);
    });

  it('leads to maps of the same name, climate, water and tongue', () => {
    expectNone(maps, linkFaults);
  });

  it('does so from the longest seed, and in a climate that no other kind would plan', () => {
    const senseless = { ...maps[0].theme, biome: 'polar', temperature: 'scalding' };
    const odd = [
      { seed: '🐉'.repeat(64) },
      { seed: `${'a'.repeat(47)}-${'b'.repeat(16)}` },
      { seed: 1, theme: senseless },
    ];
    expectNone(
      odd.map((options) => mapToJson(generateMap({ kind: 'realm', ...options }))),
      linkFaults,
    );
  });

  it('leads elsewhere from seeds that differ only at the end', () => {
    const [one, other] = ['a', 'b'].map((end) =>
      linksOf(generateMap({ kind: 'realm', seed: 'x'.repeat(63) + end })).map(
        ({ leadsTo }) => leadsTo.seed,
      ),
    );
    expect(one.filter((seed) => other.includes(seed))).toEqual([]);
  });

  it('stands each town and harbour by the water that it claims', () => {
    const covers = { coast: COVER.sea, lake: COVER.lake, river: COVER.river };
    expectNone(maps, (map) =>
      map.places.flatMap(({ type, name, x, y, water }) => {
        if (type === 'harbour' && water !== 'coast') return name;
        if (type !== 'town') return [];
        const near = coverNear(map, [x, y], (water in covers ? 8.5 : 4) * map.grain);
        return (
          water in covers
            ? near.has(covers[water])
            : !Object.values(covers).some((kind) => near.has(kind))
        )
          ? []
          : name;
      }),
    );
  });
});

describe('the realm’s themes', () => {
  const themes = Array.from(
    { length: 300 },
    (_, seed) => planTheme('realm', {}, new Random(`${seed}`)).theme,
  );

  it('use every value of the realm’s own traits', () => {
    for (const trait of ['outline', 'relief', 'frontier', 'wilderness', 'seat'])
      expect(new Set(themes.map((theme) => theme[trait]))).toEqual(new Set(REALM_TRAITS[trait]));
  });

  it('are coherent', () => {
    const absurd = themes.filter(
      ({ outline, frontier, wilderness, seat, trees, ground, biome, temperature, relief }) =>
        (outline === 'archipelago' && frontier !== 'straits') ||
        (outline === 'valley' && frontier === 'straits') ||
        (trees === 'none' && (wilderness === 'forest' || seat === 'great-tree')) ||
        (wilderness === 'sands' &&
          (ground === 'snow' || temperature === 'cold' || biome === 'swamp')) ||
        (wilderness === 'fens' && (biome === 'desert' || ground === 'snow')) ||
        (biome === 'highland' && relief === 'gentle'),
    );
    expect(absurd).toEqual([]);
  });

  it('exist for every climate that the wilds have, in every outline', () => {
    const climates = new Set(
      Array.from({ length: 300 }, (_, seed) => {
        const { biome, temperature, season } = planTheme('wilds', {}, new Random(`${seed}`)).theme;
        return JSON.stringify({ biome, temperature, season });
      }),
    );
    for (const climate of climates)
      for (const outline of REALM_TRAITS.outline) {
        const pins = { ...JSON.parse(climate), outline };
        expect(planTheme('realm', pins, new Random(climate)).theme).toMatchObject(pins);
      }
  });
});

describe('a realm’s places', () => {
  it('are the maps that they lead to', () => {
    for (const place of maps.slice(0, scaled(4)).flatMap(linksOf)) {
      const { title, theme } = generateMap(place.leadsTo);
      expect(title).toBe(place.name);
      if (place.type !== 'town') continue;
      expect(theme.water).toBe(place.water);
      expect(theme.defences === 'stone').toBe(['walled-town', 'capital'].includes(place.picture));
    }
  });

  it('are each read aloud in words of their own', () => {
    expectNone(maps, ({ places }) => new Set(places.map(({ text }) => text)).size < places.length);
    expectNone(maps, ({ places }) => places.some(({ text }) => !/^You .*\. .*\.$/.test(text)));
  });
});
