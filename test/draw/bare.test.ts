import sharp from 'sharp';
import { expect, it } from 'vitest';
import { composerOf } from '../../src/draw/image.ts';
import { generateMap, renderImage } from '../../src/index.ts';
import { sceneOf } from '../../src/scene/scene.ts';
import { KINDS } from '../../src/spec/kinds.ts';

function textsIn(marks) {
  if (Array.isArray(marks)) return marks.flatMap(textsIn);
  if (marks.type !== 'group') return marks.type === 'label' ? [marks.text] : [];
  return textsIn(typeof marks.marks === 'function' ? marks.marks() : marks.marks);
}

function textsOn(kind, bare) {
  const map = generateMap({ kind, seed: 'alone', size: 'small' });
  const land = sceneOf(map, composerOf(map), { detail: 1, plan: false, bare }).land([]);
  return textsIn([land.ground, land.standing]);
}

it.each(KINDS)('a bare %s has no text on its land', (kind) => {
  expect(textsOn(kind, true)).toEqual([]);
});

it('a reef has soundings otherwise', () => {
  expect(textsOn('reef', false).length).toBeGreaterThan(0);
});

it('a small bare picture has a whole number of pixels to a cell', async () => {
  const map = generateMap({ kind: 'dungeon', seed: 'alone', size: '41x53' });
  const png = await renderImage(map, { bare: true, width: 300 });
  expect(await sharp(png).metadata()).toMatchObject({ width: 41 * 7, height: 53 * 7 });
});
