import { describe, expect, it } from 'vitest';
import { lengthOf } from '../../src/geometry/line.ts';
import { REWARDS } from '../../src/missions/contents.ts';
import { LANDMARK_SITES, LANDMARKS } from '../../src/themes/landmarks.ts';
import { describeEveryKind, expectNone, mapsOf } from '../support/every-kind.ts';
import { shortestWalk } from '../support/walker.ts';

const maps = mapsOf('wilds');
describeEveryKind('wilds', maps);

const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const at = (json, layer, [x, y]) => json[layer][Math.floor(y)]?.[Math.floor(x)];
const near = (json, layer, { x, y }, radius, value) =>
  json[layer]
    .slice(Math.max(0, y - radius), y + radius + 1)
    .some((row) => row.slice(Math.max(0, x - radius), x + radius + 1).includes(value));
const none = (isFaulty) => expectNone(maps, isFaulty);

describe('the wilds', () => {
  it('no layer blocks a road', () => {
    none((json) =>
      json.roads.some(({ points }) => points.some((point) => at(json, 'walkable', point) !== '1')),
    );
  });

  it("the shortest walk passes through the main path's stretches in order", () => {
    none((json) => {
      const nearestStretch = (step) => {
        const gaps = json.route.map((stretch) =>
          Math.min(...stretch.map((point) => gap(point, step))),
        );
        return gaps.indexOf(Math.min(...gaps));
      };
      const met = [...new Set(shortestWalk(json).map(nearestStretch))];
      return met.join() !== json.route.map((_, index) => index).join();
    });
  });

  it('every road ends at a place, and the path branches', () => {
    none(({ roads, places }) =>
      roads.some(({ points }) =>
        places.every(({ x, y }) => gap(points.at(-1), [x + 0.5, y + 0.5]) > 1),
      ),
    );
    none(({ roads }) => roads.length < 3);
  });

  it('the path comes into every quarter of an inland sheet', () => {
    none(({ theme, roads, width, height }) => {
      const quarters = new Set(
        roads.flatMap(({ points }) => points.map(([x, y]) => `${x < width / 2}${y < height / 2}`)),
      );
      return !['island', 'coast'].includes(theme.hydrography) && quarters.size < 4;
    });
  });

  it('water and chasms are walked only at a bridge or a ford', () => {
    none((json) =>
      json.walkable.some((row, y) =>
        [...row].some((open, x) => {
          if (open === '0' || (json.water[y][x] === '0' && json.level[y][x] === 0)) return false;
          return json.crossings.every(
            ({ from, to }) =>
              gap(from, [x + 0.5, y + 0.5]) + gap(to, [x + 0.5, y + 0.5]) > gap(from, to) + 2.5,
          );
        }),
      ),
    );
    none(({ theme, crossings }) => theme.hydrography === 'rivers' && crossings.length === 0);
  });

  it('rivers widen and never climb', () => {
    none(({ rivers }) => rivers.some(({ widths }) => widths[0] >= widths.at(-1)));
    none((json) =>
      json.rivers.some(({ points }) => {
        const levels = points
          .map((point) => at(json, 'level', point))
          .filter((level) => level !== undefined);
        return levels.some((level, index) => level > levels[index - 1]);
      }),
    );
  });

  it('nothing solid stands in water or on walkable ground', () => {
    const solid = ['tree', 'bush', 'boulder', 'peak', 'volcano', 'hill', 'dune', 'spire'];
    none((json) =>
      json.props.some(
        ({ type, x, y }) =>
          solid.includes(type) &&
          (at(json, 'water', [x, y]) !== '0' || at(json, 'walkable', [x, y]) === '1'),
      ),
    );
  });

  it("the theme's water and topography are on the map", () => {
    const water = { island: '1', coast: '1', ponds: '2', rivers: '3' };
    const levels = {
      raised: [1],
      'doubly-raised': [2],
      mixed: [1, -1],
      sunken: [-1],
      canyon: [-2],
    };
    none((json) =>
      json.theme.hydrography === 'dry'
        ? /[123]/.test(json.water.join(''))
        : !json.water.join('').includes(water[json.theme.hydrography]),
    );
    none((json) =>
      levels[json.theme.topography].some((level) => !json.level.flat().includes(level)),
    );
  });

  it('a centrepiece on open ground keeps out of the margins', () => {
    none(({ places, width, height }) =>
      places.some(
        ({ centrepiece, role, x, y }) =>
          centrepiece &&
          role === 'goal' &&
          Math.min(x / width, 1 - x / width, y / height, 1 - y / height) < 0.11,
      ),
    );
  });

  it('a long trail ends at an objective or a reward', () => {
    none(({ roads, places }) =>
      places.some(
        ({ x, y, objective, content }) =>
          !objective &&
          !REWARDS.includes(content) &&
          roads.some(
            ({ rank, points }) =>
              rank === 'trail' &&
              gap(points.at(-1), [x + 0.5, y + 0.5]) < 1 &&
              lengthOf(points) > 12.1,
          ),
      ),
    );
  });

  it('each landmark stands where it belongs, and one is the centrepiece', () => {
    const needs = {
      river: ['water', '3'],
      lake: ['water', '2'],
      shore: ['water', '1'],
      headland: ['water', '1'],
      cliff: ['level', 1],
    };
    none((json) =>
      json.places.some((place) => {
        const [layer, value] = needs[LANDMARK_SITES[place.landmark]] ?? [];
        return layer && !near(json, layer, place, Math.max(7, Math.ceil(place.span * 0.6)), value);
      }),
    );
    none(
      ({ places, theme }) =>
        places
          .filter(({ centrepiece }) => centrepiece)
          .map(({ landmark }) => landmark)
          .join() !== theme.landmark,
    );
    const seen = maps.flatMap(({ places }) => places.map(({ landmark }) => landmark));
    expect(LANDMARKS.filter((landmark) => seen.includes(landmark)).length).toBeGreaterThanOrEqual(
      24,
    );
  });
});
