import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { rgb } from '../../src/styles/shared/colour.ts';
import { generateMap, TILE } from '../../src/generate.ts';
import { Grid } from '../../src/grid/grid.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { scratchFolder } from '../support/scratch.ts';
import { tiledOf } from '../support/tiled.ts';

/** Pixels to a cell in the render. */
const SIZE = 8;

it.each(KINDS)(
  'tmxrasterizer renders a %s map, with each terrain where it belongs',
  async (kind) => {
    const map = generateMap({ kind, seed: 'tiled', size: 'small' });
    const { files, tmj, layer } = await tiledOf(map);
    const folder = scratchFolder();
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
    const render = (...flags) => {
      execFileSync('tmxrasterizer', ['--tilesize', String(SIZE), ...flags, 'map.tmj', 'out.png'], {
        cwd: folder,
        env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' },
        stdio: 'pipe',
      });
      return sharp(join(folder, 'out.png'))
        .ensureAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true });
    };
    const { data, info } = await render();
    expect([info.width, info.height]).toEqual([map.width * SIZE, map.height * SIZE]);
    expect(data.every((value, at) => at % 4 < 3 || value === 255)).toBe(true);

    const grid = new Grid(map.width, map.height);
    const colourAt = (pixels, cell) => {
      const [x, y] = grid.centre(cell).map((cells) => cells * SIZE);
      return [...pixels.subarray((y * info.width + x) * 4).subarray(0, 3)];
    };
    const gap = (a, b) => Math.hypot(...a.map((channel, at) => channel - b[at]));
    const isBare = (cell) =>
      ['scenery', 'figures', 'marks'].every((name) => !layer(name)?.data[cell]);
    const checked = tmj.tilesets[0].wangsets.filter(({ name, colors: [{ color }] }) => {
      // Woodland is under its trees, and shallows and deeps are shared out anew.
      if (['trees', 'meadow', 'water', 'deeps'].includes(name)) return false;
      const amid = grid.cells((cell) => {
        const [x, y] = grid.centre(cell);
        return (
          isBare(cell) &&
          grid.every(x - 1, y - 1, x + 1, y + 1, (near) => map.tiles[near] === TILE[name])
        );
      });
      if (amid.length < 5) return false;
      const gaps = amid.map((cell) => gap(colourAt(data, cell), rgb(color))).sort((a, b) => a - b);
      expect(gaps[gaps.length >> 1], name).toBeLessThan(45);
      return true;
    });
    expect(checked.length).toBeGreaterThanOrEqual(2);

    const { data: unfurnished } = await render('--hide-layer', 'figures');
    const changed = grid.cells(
      (cell) => gap(colourAt(data, cell), colourAt(unfurnished, cell)) > 0,
    );
    expect(changed.length).toBeGreaterThan(20);
    expect(changed.filter((cell) => !layer('figures').data[cell])).toEqual([]);
  },
);
