import sharp from 'sharp';
import { expect, it } from 'vitest';
import { drawStage, explainMap, generateMap, InputError, renderStage } from '../../src/index.ts';
import { KINDS } from '../../src/spec/kinds.ts';

it.each(KINDS)('draws each stage of a %s map differently', (kind) => {
  const { map, stages } = explainMap({ kind, seed: 'stages', size: 'small' });
  const drawings = stages.map((stage) => drawStage(map, { ...stage, title: '', text: '' }));
  expect(new Set(drawings).size).toBe(stages.length);
  for (const svg of drawings)
    expect(svg.replace(/base64,[^"]*/g, '').match(/NaN|undefined|Infinity/)?.[0]).toBeUndefined();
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
});
