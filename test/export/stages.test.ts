import sharp from 'sharp';
import { expect, it } from 'vitest';
import { legendEntries } from '../../src/draw/stages/legend.ts';
import { drawStage, explainMap, generateMap, InputError, renderStage } from '../../src/index.ts';
import { TILE, TILE_NAMES } from '../../src/map/tiles.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { rgb } from '../../src/styles/shared/colour.ts';
import { lostNumberIn } from '../support/drawing.ts';

it.each(KINDS)('draws each stage of a %s map differently', (kind) => {
  const { map, stages } = explainMap({ kind, seed: 'stages', size: 'small' });
  const drawings = stages.map((stage) =>
    drawStage(map, { ...stage, title: '', text: '' }, { legend: false }),
  );
  expect(new Set(drawings).size).toBe(stages.length);
  for (const svg of drawings) expect(lostNumberIn(svg)).toBeUndefined();
});

const tall = generateMap({ kind: 'cave', seed: 1, size: '40x80' });

it('is 4:3 whatever the map’s shape, and shows a field from dark to light', async () => {
  const field = Array.from({ length: 40 * 80 }, (_, cell) => (cell ? cell : -Infinity));
  const file = await renderStage(
    tall,
    { title: '', text: '', field },
    { width: 400, format: 'webp' },
  );
  expect(await sharp(file).metadata()).toMatchObject({ format: 'webp', width: 400, height: 300 });
  const grey = await sharp(file).greyscale().raw().toBuffer();
  expect(grey[280 * 400 + 200] - grey[20 * 400 + 200]).toBeGreaterThan(100);
});

it('keeps text as text, draws a flat field, and refuses a bad width or format', async () => {
  const stage = { title: '<script>', text: 'a & b', field: new Uint8Array(40 * 80) };
  expect(drawStage(tall, stage)).not.toMatch(/<script>|a & b|="[^"]{0,40}NaN/);
  await expect(renderStage(tall, stage, { width: 7 })).rejects.toThrow(InputError);
  await expect(renderStage(tall, stage, { format: 'gif' })).rejects.toThrow(InputError);
  await expect(renderStage(tall, stage, { legend: 'no' })).rejects.toThrow(InputError);
});

it('letters its legend in unless told not to, with labels kept as text', () => {
  const stage = { title: '', text: '', dots: [[3, 3]] };
  const legend = { dots: '<b>', lines: 'Absent' };
  const svg = drawStage(tall, { ...stage, legend });
  expect(svg.match(/<use /g)).toHaveLength('<b>'.length);
  expect(svg).not.toMatch(/<b>|Absent/);
  expect(drawStage(tall, { ...stage, legend }, { legend: false })).toBe(drawStage(tall, stage));
});

it.each(TILE_NAMES)('paints %s in the colour of its swatch, beside shading', async (name) => {
  const shaded = name === 'ground' ? 'deeps' : 'ground';
  const tiles = new Uint8Array(40 * 80).fill(TILE[shaded]).fill(TILE[name], 40 * 30);
  const stage = {
    title: '',
    text: '',
    tiles,
    field: tiles.map((_, cell) => cell / 40),
    shaded,
    legend: { tiles: { [name]: 'It' } },
  };
  const [{ swatch }] = legendEntries(tall, stage);
  const middle = await sharp(await renderStage(tall, stage, { width: 200 }))
    .extract({ left: 100, top: 90, width: 1, height: 1 })
    .raw()
    .toBuffer();
  expect([...middle]).toEqual(rgb(swatch[0].fill));
});
