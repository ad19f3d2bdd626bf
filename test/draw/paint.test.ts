import { createCanvas } from '@napi-rs/canvas';
import { expect, it } from 'vitest';
import { InputError, loadMap, paint, toSvg } from '../../src/draw/index.ts';
import { drawSvg, generateMap, mapToJson, renderImage } from '../../src/index.ts';
import { expectAlike } from '../support/alike.ts';

const options = { kind: 'cave', seed: 'paint', size: 'small' };
const map = generateMap(options);

it('loads the same map, and writes the same SVG, as the library', async () => {
  expect(mapToJson(await loadMap(options))).toEqual(mapToJson(map));
  expect((await toSvg(map, { style: 'night' })) === drawSvg(map, { style: 'night' })).toBe(true);
});

it('paints as wide as the canvas, and leaves its context as it was', async () => {
  const canvas = createCanvas(800, 600);
  const context = Object.assign(canvas.getContext('2d'), {
    lineWidth: 7,
    globalAlpha: 0.5,
    shadowBlur: 9,
    shadowColor: 'red',
  });
  expect(await paint(context, map)).toEqual({ width: 800, height: 600 });
  await expectAlike(canvas.toBuffer('image/png'), await renderImage(map, { width: 800 }));
  expect([context.lineWidth, context.getTransform().a]).toEqual([7, 1]);
});

it('paints from the context’s origin, and nowhere else', async () => {
  const context = createCanvas(400, 300).getContext('2d');
  context.translate(100, 100);
  await paint(context, map, { width: 200 });
  const opacityAt = ([x, y]) => context.getImageData(x, y, 1, 1).data[3];
  expect(
    [
      [99, 99],
      [100, 100],
      [299, 249],
      [300, 250],
    ].map(opacityAt),
  ).toEqual([0, 255, 255, 0]);
});

it.each([
  [() => paint(createCanvas(9, 9), map), /2D context first/],
  [() => paint(createCanvas(9, 9).getContext('2d'), mapToJson(map)), /generateMap/],
  [() => toSvg(map, { style: 'neon' }), /choose painted, ink/],
  [() => loadMap({ kind: 'moon', seed: 1 }), /Unknown kind/],
])('refuses bad input by rejecting: %#', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
  await expect(call()).rejects.toThrow(InputError);
});
