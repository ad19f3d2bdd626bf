import { describe, expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { generateMap, mapToJson } from '../../src/generate.ts';
import { TOWN_TRAITS } from '../../src/kinds/town/themes.ts';
import { TILE } from '../../src/map/tiles.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { walkFrom } from '../support/walker.ts';
import {
  bodyOf,
  cellsWithin,
  lineEdges,
  meet,
  pointGap,
  stepsAlong,
  within,
} from './town-geometry.ts';

const maps = mapsOf('town');
describeEveryKind('town', maps);

const middle = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
const isOpen = ({ walkable }, [x, y]) => walkable[Math.floor(y)]?.[Math.floor(x)] === '1';
const isInside = ({ width, height }, [x, y]) => x > 3 && y > 3 && x < width - 3 && y < height - 3;
const footprintsOf = ({ buildings, places }) => [
  ...buildings.map(({ corners }) => corners),
  ...places.map(({ footprint }) => footprint),
];
const having = (trait, value) => {
  const some = maps.filter(({ theme }) => theme[trait] === value);
  expect(some.length).toBeGreaterThan(0);
  return some;
};
const count = (things, type) => things.filter((thing) => thing.type === type).length;

function overlapsOf(map) {
  const buildings = footprintsOf(map).map((ring) => bodyOf(ring, true));
  const strips = (name, line, reach) =>
    lineEdges(line).map((edge) => [name, bodyOf(edge, false, reach)]);
  const others = [
    ...map.streets.flatMap(({ rank, points, width }) => strips(rank, points, width / 2)),
    ...map.decks.flatMap(({ type, from, to, width }) => strips(type, [from, to], width / 2)),
    ...map.walls.flatMap(({ points }) => strips('wall', points, 0.5)),
    ...map.waters.map(({ type, outline }) => [type, bodyOf(outline, true)]),
    ...buildings.map((body) => ['building', body]),
  ];
  return buildings.flatMap((building, index) =>
    others
      .filter((other) => other[1] !== building && meet(building, other[1]))
      .map(([name]) => `${index} meets ${name}`),
  );
}

describe(`a town’s plan, over ${maps.length} seeds`, () => {
  it('has no building on a street, a wall, water or another building', () => {
    expectNone(maps, overlapsOf);
  });

  it('would be faulted if it had', () => {
    const [map] = having('water', 'river');
    const movedTo = ([x, y]) => ({
      ...map,
      buildings: [
        ...map.buildings,
        {
          corners: [
            [x, y],
            [x + 1, y],
            [x + 1, y + 1],
            [x, y + 1],
          ],
        },
      ],
    });
    expect(overlapsOf(movedTo(map.streets[0].points[1])).join()).toContain('road');
    expect(overlapsOf(movedTo(map.waters[0].outline[40])).join()).toContain('river');
    expect(overlapsOf(movedTo(map.buildings[0].corners[2])).join()).toContain('building');
  });

  it('turns houses to their street', () => {
    expectNone(maps, ({ buildings, streets }) => {
      const edges = streets.flatMap(({ points }) => lineEdges(points));
      const fronting = buildings.filter(({ backland }) => !backland);
      const facing = fronting.filter(({ corners: [a, b] }) =>
        edges.some((edge) => pointGap(middle(a, b), edge) < 4.5),
      );
      return facing.length < 0.97 * fronting.length || fronting.length < 0.5 * buildings.length;
    });
  });

  it('thins its houses out beyond its bounds', () => {
    expectNone(maps, ({ buildings, wards }) => {
      const town = wards.filter(({ urban }) => urban);
      const inner = buildings.filter(({ corners }) =>
        town.some(({ outline }) => within(corners[2], outline)),
      );
      return (
        buildings.length < 15 ||
        inner.length / town.length <=
          (buildings.length - inner.length) / (wards.length - town.length)
      );
    });
  });

  it('has one market, temple and seat, docks only by water, and no crafts beside temple or seat', () => {
    expectNone(maps, ({ wards }) =>
      ['market', 'temple', 'castle'].filter(
        (use) => wards.filter((ward) => ward.use === use).length !== 1,
      ),
    );
    expectNone(maps, ({ wards, waters }) =>
      wards.some(
        ({ use, outline }) =>
          use === 'docks' && !meet(bodyOf(outline, true, 1), bodyOf(waters[0].outline, true)),
      ),
    );
    expectNone(maps, ({ wards, waters }) => {
      const isDry = (corner) => !waters.some(({ outline }) => within(corner, outline));
      const shared = (a, b) =>
        a.outline.filter(
          (corner) => isDry(corner) && b.outline.some((own) => `${own}` === `${corner}`),
        );
      const grand = wards.filter(({ use }) => use === 'temple' || use === 'castle');
      return wards.some(
        (ward) => ward.use === 'crafts' && grand.some((other) => shared(ward, other).length > 1),
      );
    });
  });

  it('can be walked along every street and deck from the start', () => {
    expectNone(maps, (map) => {
      const reached = walkFrom(map, [map.places[0].x, map.places[0].y]);
      const ways = [
        ...map.streets,
        ...map.decks.map(({ type, from, to }) => ({ rank: type, points: [from, to] })),
      ];
      const isCut = (point) =>
        isInside(map, point) &&
        !reached.has(Math.floor(point[1]) * map.width + Math.floor(point[0]));
      return ways.filter(({ points }) => stepsAlong(points).some(isCut)).map(({ rank }) => rank);
    });
  });

  it('cannot be walked through a building or a wall, or over open water', () => {
    expectNone(maps, (map) =>
      footprintsOf(map)
        .flatMap(cellsWithin)
        .some((cell) => isOpen(map, cell)),
    );
    expectNone(maps, (map) =>
      map.walls.flatMap(({ points }) => stepsAlong(points)).some((point) => isOpen(map, point)),
    );
    expectNone(maps.slice(0, 20), (map) =>
      map.waters
        .flatMap(({ outline }) =>
          cellsWithin(outline.map(([x, y]) => [Math.max(-1, Math.min(x, map.width)), y])),
        )
        .filter(
          (cell) => isOpen(map, cell) && map.waters.some(({ outline }) => within(cell, outline)),
        )
        .some((cell) =>
          map.decks.every(({ from, to, width }) => pointGap(cell, [from, to]) > width / 2 + 0.01),
        ),
    );
  });

  it('shows each gate of the quest as a gateway', () => {
    expectNone(maps, ({ gates, gateways }) =>
      gates.some(({ cells }, index) => {
        const own = gateways.filter(({ gate }) => gate === index);
        return (
          own.length !== 1 ||
          cells.some(([x, y]) => pointGap([x + 0.5, y + 0.5], [own[0].from, own[0].to]) > 1)
        );
      }),
    );
    expect(
      new Set(
        maps.flatMap(({ gateways }) =>
          gateways.filter(({ gate }) => gate >= 0).map(({ type }) => type),
        ),
      ),
    ).toEqual(new Set(['town', 'bridge', 'precinct']));
  });

  it('gives a river bridges, a harbour piers, a wall towers and gates, and a hill town cliffs', () => {
    expectNone(having('water', 'river'), ({ decks }) => count(decks, 'bridge') === 0);
    expectNone(having('form', 'harbour'), ({ decks }) => count(decks, 'pier') < 2);
    expectNone(having('water', 'coast'), ({ decks }) => count(decks, 'pier') === 0);
    expectNone(
      having('defences', 'stone'),
      ({ towers, gateways }) => towers.length < 8 || count(gateways, 'town') === 0,
    );
    expectNone(having('form', 'hill-town'), ({ crags }) => crags.length === 0);
    expectNone(
      having('day', 'fair'),
      ({ fixtures }) => count(fixtures, 'tent') + count(fixtures, 'bunting') === 0,
    );
  });

  it('shows its water', () => {
    const wet = [TILE.water, TILE.deeps, TILE.ice].map((tile) => tile.toString(36));
    expectNone(maps, ({ tiles, theme }) => {
      const cells = [...tiles.join('')].filter((tile) => wet.includes(tile)).length;
      return theme.water === 'none' ? cells > 0 : cells < (theme.water === 'spring' ? 25 : 300);
    });
  });

  it('speaks of a spring only where there is one, whatever the season', () => {
    expectNone(maps, ({ theme, title, regions, inscription }) => {
      const words = [title, inscription.text, ...regions.map(({ name }) => name)].join();
      return (
        theme.water !== 'spring' && /Wells|Springs|Pool|Sweetwater|The Eye|who dug/.test(words)
      );
    });
  });

  it('says in the key what each need of a gate is for', () => {
    expectNone(maps, ({ gates, places }) =>
      gates
        .flatMap(({ needs }) => places.filter(({ id }) => needs.includes(id)))
        .filter(
          ({ note, text }) =>
            !/ (key|seal|password)\b/.test(note) || !/ for the (bridge|\w+ gate)/.test(text),
        )
        .map(({ note, text }) => `${note} / ${text}`),
    );
  });
});

describe('a town on a virtual table', () => {
  const tables = maps.slice(0, 10).map(({ spec }) => {
    const map = generateMap(spec);
    return { ...mapToJson(map), table: composerOf(map).tabletop(map) };
  });

  it('has an outline round every house, with no corner that is not on one', () => {
    expectNone(tables, ({ table, buildings }) => {
      const terraces = [...new Set(buildings.map(({ terrace }) => terrace))];
      return terraces.some((terrace, index) => {
        const ring = table.walls[index];
        const drawn = buildings
          .filter((building) => building.terrace === terrace)
          .flatMap(({ corners, height }) => [
            ...corners,
            ...corners.map(([x, y]) => [x, y - height]),
          ]);
        const isOn = (point) => lineEdges(ring).some((edge) => pointGap(point, edge) < 0.1);
        const isTight = (corner) =>
          drawn.some((a) => drawn.some((b) => pointGap(corner, [a, b]) < 0.1));
        return !drawn.every((point) => within(point, ring) || isOn(point)) || !ring.every(isTight);
      });
    });
  });

  it('has hundreds of outlines at most, a door in each gateway and a light at each lamp', () => {
    for (const { table, gateways, fixtures } of tables) {
      expect(table.walls.length).toBeLessThan(500);
      expect(table.doors).toHaveLength(gateways.length);
      expect(table.lights.length).toBeGreaterThanOrEqual(count(fixtures, 'lamp'));
      expect(count(fixtures, 'lamp')).toBeGreaterThan(0);
    }
  });

  it('leaves the middle of every street open', () => {
    expectNone(tables, ({ table, streets }) => {
      const walls = table.walls.map((line) => bodyOf(line, false));
      return streets
        .filter(({ points }) => walls.some((wall) => meet(wall, bodyOf(points, false))))
        .map(({ rank }) => rank);
    });
  });
});

describe('a town’s form', () => {
  it.each(TOWN_TRAITS.form)('can be %s, at the smallest size too', { tags: 'slow' }, (form) => {
    for (const size of ['small', '40x40']) {
      const map = mapToJson(generateMap({ kind: 'town', seed: form, size, theme: { form } }));
      expect(map.theme.form).toBe(form);
      expect(overlapsOf(map)).toEqual([]);
    }
  });
});
