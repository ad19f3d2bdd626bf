import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { boxAround, overlaps } from '../../src/geometry/box.ts';
import { generateMap } from '../../src/index.ts';
import { TILE } from '../../src/map/tiles.ts';
import { inUnits } from '../../src/scene/field.ts';
import { boundsOfPath, pointsOf, polygon, polyline } from '../../src/scene/path.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { paletteOf } from '../../src/styles/shared/palette/index.ts';
import { printOf } from '../../src/styles/woodcut/blocks.ts';
import { clearanceOf } from '../../src/styles/woodcut/clearance.ts';
import { style } from '../../src/styles/woodcut/index.ts';
import { inksFor } from '../../src/styles/woodcut/inks.ts';
import { keyLine } from '../../src/styles/woodcut/knife.ts';
import { mistBanks } from '../../src/styles/woodcut/mist.ts';
import { simplified } from '../../src/styles/woodcut/simplify.ts';

const coordinate = fc.integer({ min: -200, max: 200 });
const lines = fc.array(fc.tuple(coordinate, coordinate), { minLength: 2, maxLength: 8 });

it('a key line stays on its path, even where points repeat', async () => {
  await fc.assert(
    fc.property(lines, fc.integer({ min: 1, max: 6 }), fc.boolean(), (line, width, breaks) => {
      const path = polygon([line[0], ...line]);
      const { left, top, right, bottom } = boundsOfPath(path);
      const isNear = ([x, y]) =>
        x >= left - width && x <= right + width && y >= top - width && y <= bottom + width;
      expect(pointsOf(keyLine(path, width, breaks)).every(isNear)).toBe(true);
    }),
    { seed: 15 },
  );
});

it('simplifying keeps the reach of a line, and leaves out a speck', async () => {
  await fc.assert(
    fc.property(lines, (line) => {
      const path = polyline([[-300, 0], ...line, [300, 0]]);
      const after = boundsOfPath(simplified({ path, stroke: '#000000', width: 2 }, 3).path);
      for (const [side, value] of Object.entries(boundsOfPath(path)))
        expect(Math.abs(after[side] - value)).toBeLessThan(2);
    }),
    { seed: 15 },
  );
  const speck = polygon([
    [0, 0],
    [2, 0],
    [2, 2],
  ]);
  expect(simplified({ path: speck, fill: '#000000' }, 3)).toEqual([]);
});

it.each(['wilds', 'realm', 'town'])('mist on a %s hides no road, place or gate', (kind) => {
  let seen = 0;
  for (const seed of ['mist-1', 'mist-2', 'mist-3']) {
    const map = generateMap({ kind, seed, size: 'medium' });
    const scene = sceneOf(map, composerOf(map), style.view);
    const print = printOf(scene, inksFor(paletteOf(scene.setting), scene.setting));
    const bars = mistBanks(print, clearanceOf(scene, scene.land([]), [])).flat();
    const roads = scene.grid
      .cells((cell) => map.tiles[cell] === TILE.road)
      .map((cell) => boxAround(inUnits(scene.grid.centre(cell)), 1));
    const kept = [...roads, ...scene.labels.flatMap(({ box }) => box ?? [])];
    expect(bars.filter((bar) => kept.some((box) => overlaps(bar, box)))).toEqual([]);
    seen += bars.length;
  }
  expect(seen).toBeGreaterThan(0);
});
