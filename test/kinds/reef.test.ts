import { describe, expect, it } from 'vitest';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { alongCurve } from '../../src/geometry/bezier.ts';
import { dot } from '../../src/geometry/dial.ts';
import { distance, heading } from '../../src/geometry/point.ts';
import { REEF_V1 } from '../../src/kinds/reef/plan.ts';
import { pathOf } from '../../src/kinds/reef/scene/pilotage.ts';
import { REEF_TRAITS } from '../../src/kinds/reef/themes.ts';
import { GUARD_LORE } from '../../src/kinds/reef/words/guards.ts';
import { TILE } from '../../src/map/tiles.ts';
import { Random } from '../../src/random/random.ts';
import { CELL } from '../../src/scene/field.ts';
import { pointsOf } from '../../src/scene/path.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';
import { LIMITS } from '../../src/words/limits.ts';
import { marksIn, sceneFor } from '../support/drawing.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';

const maps = mapsOf('reef');
describeEveryKind('reef', maps);

const at = (layer, [x, y]) => layer[Math.floor(y)]?.[Math.floor(x)];
const isOpen = (map, point) => at(map.walkable, point) === '1';
const anchorage = ({ x, y }) => [x + 0.5, y + 0.5];
/** A leg as it is drawn, read back from its path, about every twentieth of a cell. */
const drawn = (leg) =>
  alongCurve(
    pointsOf(pathOf(leg)).map(([x, y]) => [x / CELL, y / CELL]),
    0.05,
  );

/** How far a course runs within 30 degrees of a wind's eye. */
function intoTheWind({ course }, wind) {
  const steps = course.flatMap(({ curve }) =>
    alongCurve(curve, 0.5).flatMap((point, index, all) =>
      index === 0
        ? []
        : {
            length: distance(all[index - 1], point),
            cosine: -dot(heading(all[index - 1], point), wind),
          },
    ),
  );
  return steps.reduce((sum, { length, cosine }) => sum + (cosine > 0.866 ? length : 0), 0);
}

describe('a reef’s course', () => {
  it('is drawn in open water throughout, at odd sizes too', { tags: 'slow' }, () => {
    const odd = ['40x40', '40x130', '400x40', '210x210'].map((size) =>
      mapToJson(generateMap({ kind: 'reef', seed: size, size })),
    );
    expectNone([...maps, ...odd], (map) =>
      map.course.flatMap(drawn).some((point) => !isOpen(map, point)),
    );
  });

  it('is the very curve in the picture, and is kept from players', () => {
    const map = generateMap(maps[0].spec);
    const courseIn = (options) =>
      marksIn(sceneFor(map, options)).find(({ surface }) => surface === 'course')?.path;
    expect(courseIn({})).toEqual(map.course.map(pathOf));
    expect(courseIn({ players: true }) ?? []).toEqual([]);
  });

  it('runs from the start to the goal, and meets no gate before calling where it must', () => {
    expectNone(maps, ({ course, places, gates }) => {
      const visited = [places[0]];
      return course.flatMap(({ to, curve }, index) => {
        const next = places.find(({ id }) => id === to);
        const cells = new Set(alongCurve(curve, 0.2).map((point) => String(point.map(Math.floor))));
        const early = gates.some(
          (gate) =>
            gate.cells.some((cell) => cells.has(String(cell))) &&
            !gate.needs.every((id) => visited.some((place) => place.id === id)),
        );
        const astray =
          distance(curve[0], anchorage(visited.at(-1))) + distance(curve.at(-1), anchorage(next)) >
          0.02;
        visited.push(next);
        return early || astray || (next.role === 'goal') !== (index === course.length - 1)
          ? `leg to ${to}`
          : [];
      });
    });
  });

  it('has no corner between one curve and the next', () => {
    expectNone(maps, ({ course }) =>
      course.some(({ curve }) =>
        curve.some((knot, index) => {
          const [before, after] = [curve[index - 1], curve[index + 1]];
          if (index % 3 !== 0 || !before || !after) return false;
          const measurable = Math.min(distance(before, knot), distance(knot, after)) > 0.05;
          return measurable && dot(heading(before, knot), heading(knot, after)) < 0.995;
        }),
      ),
    );
  });

  it(
    'changes with the wind over the same waters, and beats in tacks sooner than sail into it',
    { tags: 'slow' },
    () => {
      const totals = { heeding: 0, heedless: 0, tacks: 0 };
      for (const { spec, theme } of maps.slice(0, 8)) {
        const [west, east] = ['west', 'east'].map((wind) =>
          generateMap({ ...spec, theme: { ...theme, wind } }),
        );
        expect(west.wind[0]).toBeCloseTo(1);
        expect(east.walkable).toEqual(west.walkable);
        expect(east.course).not.toEqual(west.course);
        totals.heeding += intoTheWind(west, west.wind) + intoTheWind(east, east.wind);
        totals.heedless += intoTheWind(east, west.wind) + intoTheWind(west, east.wind);
        totals.tacks += [...west.course, ...east.course].reduce((sum, { tacks }) => sum + tacks, 0);
      }
      expect(totals.heeding).toBeLessThan(totals.heedless / 2);
      expect(totals.tacks).toBeGreaterThan(30);
    },
  );
});

describe('a reef’s chart', () => {
  it('has soundings that match the depths, all in open water', () => {
    expectNone(maps, ({ soundings }) => soundings.length < 20);
    expectNone(maps, (map) =>
      map.soundings.some(
        ({ at: point, fathoms }) =>
          !isOpen(map, point) || fathoms !== Math.round(at(map.depths, point) / 6),
      ),
    );
  });

  it('has layers that agree on what is open water, reef and land', () => {
    expectNone(maps, ({ walkable, depths, tones, tiles }) =>
      depths.some((row, y) =>
        row.some((feet, x) => {
          const tile = parseInt(tiles[y][x], 36);
          const [open, foul] = [walkable[y][x] === '1', tones[y][x] !== '0'];
          return (
            open !== feet > 6 ||
            foul !== (feet >= 0 && feet <= 6) ||
            open !== (tile === TILE.deeps || tile === TILE.water) ||
            foul !== (tile === TILE.reef || tile === TILE.ice)
          );
        }),
      ),
    );
  });

  it('keeps trees and hills ashore, and ships and beasts afloat', () => {
    expectNone(maps, (map) => map.props.some(({ x, y }) => at(map.depths, [x, y]) >= 0));
    expectNone(maps, (map) => map.sightings.some((sighting) => !isOpen(map, sighting.at)));
  });

  it('shows its ship, its theme’s monster, and a volcano in volcanic waters alone', () => {
    const has = (things, wanted) => things.some(({ type }) => type === wanted);
    expectNone(maps, ({ sightings }) => !has(sightings, 'ship'));
    expectNone(
      maps,
      ({ theme, sightings }) => theme.monster !== 'none' && !has(sightings, theme.monster),
    );
    expectNone(maps, ({ theme, props }) => has(props, 'volcano') !== (theme.waters === 'volcanic'));
  });

  it('names, in the key, the gate that each needed place opens', () => {
    expectNone(maps, ({ gates, places }) =>
      gates.some(({ guard, needs }) =>
        places.some(
          ({ id, note, text }) =>
            needs.includes(id) &&
            ![note, text].every((words) => words.includes(GUARD_LORE[guard].noun)),
        ),
      ),
    );
  });
});

describe('a reef’s themes', () => {
  const plan = (pins, seed) => planTheme('reef', pins, new Random(String(seed))).theme;
  const themes = Array.from({ length: 500 }, (_, seed) => plan({}, seed));

  it('use every value of the reef’s own traits, and each of the waters often', () => {
    for (const trait of ['waters', 'form', 'wind', 'weather', 'monster'])
      expect(new Set(themes.map((theme) => theme[trait]))).toEqual(new Set(REEF_TRAITS[trait]));
    for (const waters of REEF_TRAITS.waters)
      expect(themes.filter((theme) => theme.waters === waters).length).toBeGreaterThan(
        0.14 * themes.length,
      );
  });

  it('have no coral in the cold, no ice or kelp in the heat, and no summer gale', () => {
    const suits = {
      tropical: ['hot', 'scalding'],
      kelp: ['cold', 'temperate'],
      ice: ['freezing', 'cold'],
      volcanic: REEF_TRAITS.temperature,
    };
    expect(
      themes.filter(({ waters, temperature }) => !suits[waters].includes(temperature)),
    ).toEqual([]);
    expect(
      themes.filter(({ season, weather }) => season === 'summer' && weather === 'gale'),
    ).toEqual([]);
  });

  it('take any climate that the wilds can have', () => {
    for (let seed = 0; seed < 300; seed++) {
      const { biome, temperature, season } = planTheme('wilds', {}, new Random(String(seed))).theme;
      expect(plan({ biome, temperature, season }, seed)).toMatchObject({
        biome,
        temperature,
        season,
      });
    }
  });

  it('have titles that differ, and are short enough to label a harbour', () => {
    const titles = [...themes, ...themes].map((theme, seed) =>
      REEF_V1.title(theme, new Random(String(seed))),
    );
    expect(new Set(titles).size).toBeGreaterThanOrEqual(970);
    expect(
      titles.filter((title) => title.length > LIMITS.placeName || !title.includes(' ')),
    ).toEqual([]);
  });
});
