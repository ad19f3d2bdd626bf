import sharp from 'sharp';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tileContextOf } from '../../src/export/tiled/context.ts';
import { drawFigures } from '../../src/export/tiled/figures.ts';
import { depthAt, shapeAt, SHAPES } from '../../src/export/tiled/shapes.ts';
import { drawSprites } from '../../src/export/tiled/sprites.ts';
import { generateMap } from '../../src/generate.ts';
import { Grid } from '../../src/grid/grid.ts';
import { writeSvg } from '../../src/output/svg.ts';
import { Random } from '../../src/random/random.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { permalinkOf } from '../../src/spec/permalink.ts';
import { lostNumberIn } from '../support/drawing.ts';
import { tiledOf } from '../support/tiled.ts';
import { secretiveDungeon } from './support.ts';

const valuesOf = ({ properties }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));

it.each([false, true])('has 47 shapes whose edges meet at every seam (built: %s)', (built) => {
  const [grid, random] = [new Grid(60, 60), new Random('seams')];
  const mask = grid.mask(() => random.chance(0.68));
  const shapes = new Set(grid.cells((cell) => mask[cell]).map((cell) => shapeAt(grid, mask, cell)));
  expect([SHAPES.length, shapes.size]).toEqual([47, 47]);

  // Nothing is drawn by a depth of more than half a tile.
  const depth = (cell, x, y) => Math.min(0.5, depthAt(shapeAt(grid, mask, cell), x, y, built));
  const gaps = grid
    .cells((cell) => mask[cell] && grid.inset(...grid.centre(cell)) > 1)
    .flatMap((cell) =>
      [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((along) => [
        mask[cell + 1] ? depth(cell, 1, along) - depth(cell + 1, 0, along) : 0,
        mask[cell + 60] ? depth(cell, along, 1) - depth(cell + 60, along, 0) : 0,
      ]),
    );
  expect(gaps.filter((gap) => Math.abs(gap) > 1e-6)).toEqual([]);
});

it.each(KINDS)('draws the figures and sprites of a %s map with no number missing', (kind) => {
  const context = tileContextOf(generateMap({ kind, seed: 'tiled', size: 'small' }), {});
  for (const drawing of [drawFigures(context), drawSprites(context)]) {
    const svg = writeSvg({ width: 1, height: 1, drawing }, [1, 1]);
    expect(svg).toContain('<path');
    expect(lostNumberIn(svg)).toBeUndefined();
  }
});

describe('a zip for Tiled', () => {
  it('holds a map whose collision, places and gates are the map’s own', async () => {
    const map = generateMap({ kind: 'realm', seed: 1, size: 'small' });
    const { files, tmj, layer } = await tiledOf(map);
    expect(Object.keys(files)).toEqual(['map.tmj', ...tmj.tilesets.map(({ image }) => image)]);
    for (const { image, imagewidth: width, imageheight: height } of tmj.tilesets)
      expect(await sharp(files[image]).metadata()).toMatchObject({ width, height });
    const { firstgid, tilecount } = tmj.tilesets.at(-1);
    for (const { data } of tmj.layers.filter(({ type }) => type === 'tilelayer')) {
      expect(data).toHaveLength(map.width * map.height);
      expect(data.every((gid) => gid >= 0 && gid < firstgid + tilecount)).toBe(true);
    }
    expect(
      layer('collision')
        .data.map((gid) => Number(!gid))
        .join(''),
    ).toBe(map.walkable.join(''));
    expect(
      layer('places').objects.map((object) => [
        object.name,
        object.type,
        object.x / 32,
        object.y / 32,
        valuesOf(object).leadsTo,
      ]),
    ).toEqual(
      map.places.map(({ name, role, x, y, leadsTo }) => [
        name,
        role,
        x,
        y,
        leadsTo && permalinkOf(leadsTo),
      ]),
    );
    expect(layer('gates').objects.map((gate) => valuesOf(gate).needs.split(','))).toEqual(
      map.gates.map(({ needs }) => needs),
    );
    const ids = tmj.layers.flatMap(({ objects = [] }) => objects.map(({ id }) => id));
    expect(new Set([...ids, tmj.nextobjectid]).size).toBe(ids.length + 1);
  });

  const dungeon = secretiveDungeon();

  it('is the same bytes at another time, in another zone', { tags: 'slow' }, async () => {
    const { zip } = await tiledOf(dungeon);
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    vi.useFakeTimers({ now: new Date('2031-06-01'), toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers().unstubAllEnvs());
    expect((await tiledOf(dungeon)).zip.equals(zip)).toBe(true);
  });

  it('gives players no secret room, secret door or key', async () => {
    const { x, y, name } = dungeon.places.find(({ secret }) => secret);
    const { tmj, layer } = await tiledOf(dungeon, { players: true, style: 'ink' });
    expect(JSON.stringify(tmj)).not.toContain(name);
    expect(JSON.stringify(tmj.layers)).not.toMatch(/"(secret|needs|note|text)"/);
    expect(layer('collision').data[y * dungeon.width + x]).toBeGreaterThan(0);
  });
});
