import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { pixelsPerSquare } from '../../src/draw/squares.ts';
import { TABLETOP_KINDS } from '../../src/export/endings.ts';
import { nearestOnWalls, simplified, WALL_TOLERANCE } from '../../src/export/walls.ts';
import { COMPOSERS } from '../../src/generated/eager.ts';
import { piecesOf } from '../../src/geometry/convex.ts';
import { endingsOf, exportMap, generateMap, InputError } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { SEEDS } from '../support/effort.ts';
import { expectNone } from '../support/every-kind.ts';
import { secretiveDungeon } from './support.ts';

const uvttOf = async (map, options) => JSON.parse(await exportMap(map, 'uvtt', options));
const imageOf = ({ image }) => sharp(Buffer.from(image, 'base64'));

const mapsOf = (kind) =>
  Array.from({ length: Math.ceil(SEEDS / 10) }, (_, seed) => generateMap({ kind, seed }));
const drawn = (map) => composerOf(map).tabletop(map);

/** By the even-odd rule. */
const isEnclosed = (walls, [x, y]) =>
  walls
    .flatMap(piecesOf)
    .filter(
      ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay),
    ).length %
    2 ===
  1;

describe.each(TABLETOP_KINDS)('the table for a %s', (kind) => {
  const maps = mapsOf(kind);

  it('has few pieces of wall, which keep to the drawn ones', { tags: 'slow' }, () => {
    expectNone(maps, (map) => {
      const [exact, { walls }] = [drawn(map), simplified(drawn(map), map)];
      const { length } = walls.flatMap(piecesOf);
      // Each of a town's terraces and towers needs an outline, and a large one has hundreds.
      const most = kind === 'town' ? 10 * walls.length : 999;
      if (length < 20 || length > most) return `${length} pieces`;
      return exact.walls
        .flat()
        .some((corner) => !nearestOnWalls(walls, corner, WALL_TOLERANCE + 1e-6));
    });
  });

  it('is a file of the format, whose picture is exactly its squares', async () => {
    const { width, height } = maps[0];
    const file = await uvttOf(maps[0], { width: width * 5 + 3 });
    expect(file).toMatchObject({
      format: 0.3,
      resolution: {
        map_origin: { x: 0, y: 0 },
        map_size: { x: width, y: height },
        pixels_per_grid: 5,
      },
    });
    expect(await imageOf(file).metadata()).toMatchObject({ width: width * 5, height: height * 5 });
    expect(file.portals.length).toBeGreaterThan(0);
    for (const {
      position,
      bounds: [a, b],
      rotation,
      closed,
    } of file.portals) {
      expect(position.x).toBeCloseTo((a.x + b.x) / 2);
      expect(Math.sin(rotation) * Math.hypot(b.x - a.x, b.y - a.y)).toBeCloseTo(b.y - a.y, 1);
      expect(closed).toBe(true);
    }
    expect(file.lights.length).toBeGreaterThan(0);
    for (const { color } of file.lights) expect(color).toMatch(/^ff[\da-f]{6}$/);
  });
});

it.each(['cave', 'dungeon'])(
  'in a %s, hangs each door on its walls, with the places and lights inside',
  (kind) => {
    expectNone(mapsOf(kind), (map) => {
      const { walls, doors, lights } = simplified(drawn(map), map);
      return [
        ...doors
          .flatMap(({ from, to }) => [from, to])
          .filter((jamb) => !nearestOnWalls(walls, jamb, 1e-6))
          .map((at) => `door at ${at}`),
        ...[...lights.map(({ at }) => at), ...map.places.map(({ x, y }) => [x + 0.5, y + 0.5])]
          .filter((at) => !isEnclosed(walls, at))
          .map((at) => `${at} is walled out`),
      ];
    });
  },
);

describe('secrets on the table', () => {
  const map = secretiveDungeon();
  const options = { width: map.width * 8 };
  const secretDoors = map.doors.filter(({ type }) => type === 'secret');

  it('makes a secret door a wall of its own, with a room behind it that players do not get', async () => {
    const [full, players] = [
      await uvttOf(map, options),
      await uvttOf(map, { ...options, players: true }),
    ];
    const lines = ({ line_of_sight }) =>
      line_of_sight.map((wall) => wall.map(({ x, y }) => [x, y]));
    expect(lines(full).slice(-secretDoors.length)).toEqual(
      secretDoors.map(({ from, to }) => [from, to]),
    );
    expect(full.portals).toHaveLength(map.doors.length - secretDoors.length);

    const { x, y } = map.places.find(({ secret }) => secret);
    expect(isEnclosed(lines(full).slice(0, -secretDoors.length), [x + 0.5, y + 0.5])).toBe(true);
    expect(isEnclosed(lines(players), [x + 0.5, y + 0.5])).toBe(false);
    const shade = async (file) => {
      const pixels = await imageOf(file)
        .extract({ left: x * 8, top: y * 8, width: 8, height: 8 })
        .raw()
        .toBuffer();
      return pixels.reduce((sum, value) => sum + value) / pixels.length;
    };
    expect(Math.abs((await shade(full)) - (await shade(players)))).toBeGreaterThan(20);
  });

  it('draws no trap, and gives the same bytes under either ending', async () => {
    const disarmed = { ...map, fixtures: map.fixtures.filter(({ type }) => type !== 'trap') };
    const [one, other] = [
      await exportMap(map, 'uvtt', options),
      await exportMap(disarmed, 'dd2vtt', options),
    ];
    expect(one.equals(other)).toBe(true);
  });
});

it.each([
  [48, 36, undefined, 70],
  [140, 105, undefined, 29],
  [84, 63, undefined, 50],
  [240, 180, undefined, 20],
  [48, 36, 3200, 66],
  [40, 400, 6000, 15],
  [400, 400, 200, 4],
])(
  'a map of %i by %i at a width of %s has %i pixels to a square',
  (across, down, width, square) => {
    expect(pixelsPerSquare({ width: across, height: down }, { width })).toBe(square);
  },
);

it('offers Universal VTT for just the kinds that have walls, and refuses the rest by name', async () => {
  for (const kind of KINDS)
    expect(endingsOf(kind).includes('uvtt')).toBe('tabletop' in COMPOSERS[kind]);
  const map = generateMap({ seed: 1, size: 'small' });
  await expect(exportMap(map, 'uvtt')).rejects.toThrow(/wilds map .* cave, dungeon or town/);
  await expect(exportMap(map, 'tiff')).rejects.toThrow(InputError);
  await expect(exportMap({}, 'zip')).rejects.toThrow(InputError);
});
