import { describe, expect, it } from 'vitest';
import { marksOf } from '../../site/lib/marks.ts';
import { contains, overlaps } from '../../src/geometry/box.ts';
import { compose } from '../../src/styles/shared/lettering/composition.ts';
import { glyphOf } from '../../src/styles/shared/lettering/fonts.ts';
import { drawLabels } from '../../src/styles/shared/lettering/labels.ts';
import { PAINTERS } from '../../src/draw/painters.ts';
import { canvasFor } from '../../src/draw/svg.ts';
import { generateMap } from '../../src/generate.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/spec/types.ts';

function lettered(map, options) {
  const canvas = canvasFor(map, options);
  const painting = PAINTERS[map.spec.kind].paint(canvas);
  const { labels } = compose(canvas, painting);
  return { labels, svg: drawLabels(canvas, labels, painting) };
}

/** The upright capitals from A to J in a sheet's lettering, each with the point where it starts. */
const capitalsIn = (svg) =>
  [...'ABCDEFGHIJ'].flatMap((letter) => {
    const use = `href="#${glyphOf('roman', letter).id}" transform="matrix\\((.*?)\\)`;
    return [...svg.matchAll(new RegExp(use, 'g'))].map(([, matrix]) => {
      const [x, y] = matrix.split(/[ ,]/).slice(-2).map(Number);
      return { letter, at: { left: x, right: x, top: y, bottom: y } };
    });
  });

describe.each(KINDS)('a %s', (kind) => {
  const map = generateMap({ kind, seed: 'key', size: 'small', difficulty: 'hard' });

  it.each(STYLES)('has its gates lettered in %s as in the key, but not for players', (style) => {
    const { labels, svg } = lettered(map, { style });
    const names = map.gates.map((gate) => {
      const [tag] = labels.find((label) => label.gate === gate).boxes;
      const within = capitalsIn(svg).filter(({ at }) => contains(tag, at));
      return `Gate ${within.map(({ letter }) => letter)}`;
    });
    expect(names.slice(0, 3)).toEqual(['Gate A', 'Gate B', 'Gate C']);
    expect(names).toEqual(marksOf(map).flatMap(({ id, name }) => (id[0] === 'g' ? name : [])));
    expect(capitalsIn(lettered(map, { style, players: true }).svg)).toEqual([]);
  });

  it('has marks whose pins hide no name, and whose reaches do not meet', () => {
    for (const seed of [0, 1, 2, 3]) {
      const other = generateMap({ kind, seed });
      const boxes = lettered(other).labels.flatMap((label) => label.boxes);
      const marks = marksOf(other);
      for (const { id, x, y, reach } of marks) {
        // The pin of Marks.astro, on a sheet 1,000 pixels wide.
        const pin = { left: x - 15, right: x + 15, top: y - 41, bottom: y - 1 };
        expect([seed, id, boxes.filter((box) => overlaps(box, pin))]).toEqual([seed, id, []]);
        const met = marks.filter((mark) => Math.hypot(mark.x - x, mark.y - y) < mark.reach + reach);
        expect(met.map((mark) => mark.id)).toEqual([id]);
      }
    }
  });
});

it('finds room for a tag at a gate that is hemmed in', () => {
  const map = generateMap({ kind: 'town', seed: 267 });
  expect(lettered(map).labels.flatMap(({ gate }) => gate ?? [])).toEqual(map.gates);
});
