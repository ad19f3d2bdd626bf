import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { styleOf } from '../../src/draw/image.ts';
import { generateMap } from '../../src/generate.ts';
import { Random } from '../../src/random/random.ts';
import { displaced } from '../../src/scene/skyline.ts';
import { FACTS, KINDS } from '../../src/spec/kinds.ts';
import { STYLES } from '../../src/styles/facts.ts';
import { FELL } from '../../src/styles/shared/lettering/fell.ts';
import { FIGURES } from '../../src/styles/shared/lettering/figures.ts';
import { framingOf, SHEET_WIDTH } from '../../src/styles/shared/sheet/frame.ts';
import { boundsOfPath } from '../../src/scene/path.ts';
import { sceneFor } from '../support/drawing.ts';

const techniques = STYLES.map((style) => [style, styleOf({ style }).technique]);

it.each(KINDS)('a %s takes at least 85% of its sheet at every named size', (kind) => {
  for (const [width, height] of Object.values(FACTS[kind].versions.at(-1).sizes)) {
    const { window, height: tall } = framingOf({ width, height });
    const area = (window.right - window.left) * (window.bottom - window.top);
    expect(area / (SHEET_WIDTH * tall)).toBeGreaterThanOrEqual(0.85);
  }
});

describe('a style', () => {
  it.each(techniques)('%s has three frames, and typefaces that no other has', (style, own) => {
    expect(own.frames.length).toBeGreaterThanOrEqual(3);
    const others = techniques.filter(([name]) => name !== style);
    expect(others.map(([, other]) => other.typefaces.capitals)).not.toContain(
      own.typefaces.capitals,
    );
  });

  it.each(techniques)('%s can letter every name, and has lining figures', (_, { typefaces }) => {
    const { roman, italic, capitals, figures = FIGURES } = typefaces;
    const wanted = [...'AZaz09.,;:!?-’“”éëïöüåøæ'].filter((letter) => FELL.roman.has(letter));
    for (const font of [roman, italic, capitals])
      expect(wanted.filter((letter) => !font.has(letter))).toEqual([]);
    const boxes = [...'0123456789'].map((digit) => boundsOfPath(figures.glyph(digit).outline));
    const tallest = Math.max(...boxes.map(({ top }) => -top));
    for (const { top, bottom } of boxes) {
      expect(-top).toBeGreaterThan(0.8 * tallest);
      expect(bottom).toBeLessThan(0.15 * tallest);
    }
  });
});

describe('a skyline', () => {
  it('keeps its pins, stays in its strip, and is split unevenly', async () => {
    const heights = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 2 });
    const property = fc.property(heights, fc.nat(), (all, seed) => {
      const pins = all.map((height, index) => [index / (all.length - 1), height]);
      const line = displaced(pins, new Random(String(seed)));
      const gaps = line.slice(1).map(([x], index) => x - line[index][0]);
      expect(line).toEqual(expect.arrayContaining(pins));
      expect(line.filter(([, up]) => up < 0 || up > 1)).toEqual([]);
      expect(Math.min(...gaps)).toBeGreaterThan(0);
      expect(Math.max(...gaps)).toBeGreaterThan(1.05 * Math.min(...gaps));
    });
    await fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it.each(KINDS)(
    'of a %s runs from start to goal, on the surface and for the game master alone',
    (kind) => {
      const map = generateMap({ kind, seed: 'skyline', size: 'small' });
      const signs = sceneFor(map)
        .skyline()
        ?.stops.map(({ sign }) => sign);
      const ends = ['start', 'goal'].map(
        (role) => map.places.findIndex((at) => at.role === role) + 1,
      );
      expect(signs).toEqual(
        FACTS[kind].underground ? undefined : expect.arrayContaining([...ends, 'A']),
      );
      expect(sceneFor(map, { players: true }).skyline()).toBeUndefined();
    },
  );

  it('rises where the ground does', () => {
    const map = generateMap({ kind: 'realm', seed: 'skyline', size: 'small' });
    const goal = map.places.find(({ role }) => role === 'goal');
    map.heights = map.heights.map((_, cell) =>
      Math.hypot((cell % map.width) - goal.x, cell / map.width - goal.y) < 4 ? 2000 : 0,
    );
    const { near } = sceneFor(map).skyline();
    expect([near[0][1], near.at(-1)[1]]).toEqual([0, 1]);
  });
});
