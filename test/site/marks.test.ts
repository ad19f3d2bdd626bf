import { describe, expect, it } from 'vitest';
import { marksOf } from '../../site/lib/marks.ts';
import { drawSheet } from '../../src/draw/image.ts';
import { generateMap } from '../../src/generate.ts';
import { boxAround, contains, overlaps } from '../../src/geometry/box.ts';
import { KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/spec/types.ts';
import { FIGURES } from '../../src/styles/shared/lettering/figures.ts';
import { letteringOf, shapesIn } from '../support/drawing.ts';
import { scaled } from '../support/effort.ts';

/** The upright capitals from A to J that lie within a box of a sheet. */
function capitalsIn(shapes, box, font) {
  return [...'ABCDEFGHIJ'].filter((letter) =>
    shapes.some(
      ({ path, matrix }) =>
        path === font.glyph(letter).outline && contains(box, boxAround(matrix.slice(4), 0)),
    ),
  );
}

const tagsOf = (map, options) =>
  letteringOf(map, options).names.flatMap(({ label, boxes }) =>
    label.role === 'gate' ? boxes[0] : [],
  );

describe.each(KINDS)('a %s', (kind) => {
  const map = generateMap({ kind, seed: 'key', size: 'small', difficulty: 'hard' });

  it.each(STYLES.slice(0, scaled(STYLES.length)))(
    'has its gates lettered in %s as in the key, but not for players',
    (style) => {
      const shapes = shapesIn(drawSheet(map, { style }).picture.drawing);
      const { figures = FIGURES } = letteringOf(map, { style }).typefaces;
      const names = tagsOf(map, { style }).map((tag) => `Gate ${capitalsIn(shapes, tag, figures)}`);
      expect(names.slice(0, 3)).toEqual(['Gate A', 'Gate B', 'Gate C']);
      expect(names).toEqual(marksOf(map).flatMap(({ id, name }) => (id[0] === 'g' ? name : [])));
      expect(tagsOf(map, { style, players: true })).toEqual([]);
    },
  );

  it('has marks whose pins hide no name, and whose reaches do not meet', () => {
    for (let seed = 0; seed < scaled(4); seed++) {
      const other = generateMap({ kind, seed });
      const boxes = letteringOf(other).names.flatMap((label) => label.boxes);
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
  expect(tagsOf(map)).toHaveLength(map.gates.length);
});
