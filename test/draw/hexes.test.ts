import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { toSvg } from '../../src/draw/index.ts';
import { drawSvg, exportMap, generateMap, InputError } from '../../src/index.ts';
import { cellsPerHex, hexesOf } from '../../src/styles/shared/grid.ts';

it('covers a map of any size with hexes, each with a number of its own', async () => {
  const [side, share] = [fc.integer({ min: 40, max: 400 }), fc.nat(100)];
  await fc.assert(
    fc.property(side, side, share, share, (width, height, across, down) => {
      const [hexes, tall] = [hexesOf({ width, height }), cellsPerHex({ width, height }) * 10];
      const from = ([x, y]) => hexes.map(({ centre }) => Math.hypot(centre[0] - x, centre[1] - y));
      const radius = tall / Math.sqrt(3);
      const point = [(width * across) / 10, (height * down) / 10];
      expect(Math.min(...from(point))).toBeLessThan(radius + 1e-6);
      expect(new Set(hexes.map(({ number }) => /^\d{4}$/.exec(number)[0])).size).toBe(hexes.length);

      const centreOf = (wanted) => hexes.find(({ number }) => number === wanted).centre;
      expect(centreOf('0101')).toEqual([expect.closeTo(radius), tall / 2]);
      expect(centreOf('0201')).toEqual([expect.closeTo(2.5 * radius), tall]);
      expect(from(centreOf('0101')).filter((gap) => Math.abs(gap - tall) < 1e-6)).toHaveLength(6);
    }),
    { seed: 1 },
  );
});

it('numbers the hexes on a sheet, and only rules them on a bare picture', () => {
  const map = generateMap({ kind: 'reef', seed: 'ruled', size: 'small' });
  const added = (pattern, bare) => {
    const [plain, ruled] = [false, 'hex'].map((grid) =>
      drawSvg(map, { grid, bare }).split(pattern),
    );
    return ruled.length - plain.length;
  };
  // A figure and its halo are each used once. The map has 22 columns of 14 or 15.
  expect(added('<use', false) / 8).toBeGreaterThan(280);
  expect(added(/<use|<path/, true)).toBe(2);
});

it('refuses hexes on other kinds, and names those that have them', async () => {
  const map = generateMap({ kind: 'dungeon', seed: 'ruled', size: '40x40' });
  const options = { grid: 'hex' };
  expect(() => drawSvg(map, options)).toThrow(InputError);
  await expect(toSvg(map, options)).rejects.toThrow(/for a wilds, realm or reef map/);
  await expect(exportMap(map, 'uvtt', options)).rejects.toThrow(/for a wilds, realm or reef map/);
});
