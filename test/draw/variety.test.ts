import { createCanvas, Path2D } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { contains } from '../../src/geometry/box.ts';
import { creature } from '../../src/kinds/reef/scene/creatures.ts';
import { windRose } from '../../src/kinds/reef/scene/rose.ts';
import { SEAMARKS } from '../../src/kinds/reef/scene/seamarks.ts';
import { pathData } from '../../src/output/path-data.ts';
import { Random } from '../../src/random/random.ts';
import { materialOf } from '../../src/scene/materials.ts';
import { boundsOfPath, ellipse } from '../../src/scene/path.ts';
import { Pen } from '../../src/scene/pen.ts';
import { dragonFromAbove } from '../../src/symbols/beasts/dragon.ts';
import { kraken, krakenInPool } from '../../src/symbols/beasts/kraken.ts';
import { serpent } from '../../src/symbols/beasts/serpent.ts';
import { crab, isleTurtle } from '../../src/symbols/beasts/shelled.ts';
import { leviathan } from '../../src/symbols/beasts/whales.ts';
import { form } from '../../src/symbols/kit/forms.ts';
import { ivy } from '../../src/symbols/kit/plants.ts';
import { rock } from '../../src/symbols/kit/rocks.ts';
import { drawSymbol } from '../../src/symbols/kit/symbol-pen.ts';
import { drawLandmark, LANDMARK_BOX } from '../../src/symbols/landmarks/index.ts';
import { herd } from '../../src/symbols/props/living.ts';
import { boat, hulk, ship } from '../../src/symbols/ships/ship.ts';
import { LANDMARKS, SETTLEMENTS } from '../../src/themes/landmarks.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';

const { theme } = planTheme('wilds', { biome: 'forest', season: 'autumn' }, new Random('theme'));
const SEEDS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
const SIDE = 40;
/** Of the area that two outlines cover, the share that only one does. Jitter gives less. */
const LEAST_DIFFERENCE = 0.15;

function drawn(draw, seed) {
  const pen = new Pen();
  draw(pen, new Random(seed));
  return pen;
}

const freehand = (draw) => (pen, random) =>
  drawSymbol(pen, { theme, random, box: LANDMARK_BOX }, draw);

/** Centred and brought to one size, so that neither a shift nor a scale counts as a difference. */
function silhouetteOf(pen) {
  const solids = pen.marks.filter(({ role }) => role === 'solid').map(({ path }) => path);
  const { left, right, top, bottom } = boundsOfPath(solids);
  const context = createCanvas(SIDE, SIDE).getContext('2d');
  const scale = SIDE / Math.max(right - left, bottom - top);
  context.translate(SIDE / 2, SIDE / 2);
  context.scale(scale, scale);
  context.translate(-(left + right) / 2, -(top + bottom) / 2);
  for (const path of solids) context.fill(new Path2D(pathData(path, 1)));
  return context.getImageData(0, 0, SIDE, SIDE).data.filter((_, index) => index % 4 === 3);
}

/** A mirror image is no different. */
function difference(one, other) {
  const against = (isMirrored) => {
    let [both, either] = [0, 0];
    one.forEach((ink, at) => {
      const facing = other[isMirrored ? at + SIDE - 1 - 2 * (at % SIDE) : at];
      both += Math.min(ink, facing);
      either += Math.max(ink, facing);
    });
    return 1 - both / either;
  };
  return Math.min(against(false), against(true));
}

function medianDifference(draw) {
  const all = SEEDS.map((seed) => silhouetteOf(drawn(draw, seed)));
  const pairs = all.flatMap((one, index) =>
    all.slice(0, index).map((other) => difference(one, other)),
  );
  return pairs.sort((a, b) => a - b)[pairs.length >> 1];
}

const byName = (names, drawOf) => Object.fromEntries(names.map((name) => [name, drawOf(name)]));
const FREEHAND = {
  ...{ dragonFromAbove, kraken, krakenInPool, serpent, crab, isleTurtle, leviathan, hulk },
  ...SEAMARKS,
  ...byName(
    ['dolphins', 'sharks', 'orcas', 'narwhals', 'seals', 'whale', 'turtle', 'ray', 'fish'],
    (type) => (art) => creature(art, type),
  ),
  ...byName(
    ['ocean', 'eastern', 'northern', 'whaling', 'desert'],
    (tradition) => (art) => ship(art, tradition),
  ),
  boat: (art) => boat(art, 'ocean'),
  rose: (art) => windRose(art, [1, 0], 2),
};
const SYMBOLS = {
  ...byName(
    [...LANDMARKS, ...SETTLEMENTS],
    (name) => (pen, random) =>
      drawLandmark(pen, name, { theme, random, side: 1, centrepiece: false }),
  ),
  ...byName(Object.keys(FREEHAND), (name) => freehand(FREEHAND[name])),
  herd: (pen, random) => herd(pen, 26, theme, random),
};

describe('no symbol is a sticker', () => {
  it.each(Object.keys(SYMBOLS))('%s has another outline from another seed', (name) => {
    expect(medianDifference(SYMBOLS[name])).toBeGreaterThan(LEAST_DIFFERENCE);
  });

  it('does not count jitter, mirroring or size as another outline', () => {
    const sticker = freehand((given) => {
      const art = given.at(0, 0, given.random.between(0.6, 1)).mirrored(given.random.chance(0.5));
      rock(art.at(-15, 0), 40, 60);
      form(art, ellipse(20, -20, 22, 20), 'leaf');
    });
    expect(medianDifference(sticker)).toBeLessThan(LEAST_DIFFERENCE);
  });
});

it.each(LANDMARKS)('%s keeps under a low headroom', (name) => {
  const setting = { theme, side: 1, centrepiece: true, headroom: 55 } as const;
  const pen = drawn((own, random) => drawLandmark(own, name, { ...setting, random }), name);
  expect(contains({ ...LANDMARK_BOX, top: -55 }, pen.bounds())).toBe(true);
});

it('lights a form from the west however it is turned or mirrored', () => {
  for (const angle of [0, 1, 2, 3, 4, 5]) {
    const turned = (art) =>
      form(art.mirrored(angle % 2 === 1).tilted(angle), ellipse(0, 0, 20), 'stone');
    const { marks } = drawn(freehand(turned), 'light');
    const middleOf = (wanted) => {
      const { left, right } = boundsOfPath(
        marks.find(({ role, tone }) => role === 'solid' && tone === wanted).path,
      );
      return (left + right) / 2;
    };
    expect(middleOf('light')).toBeLessThan(-2);
    expect(middleOf('shade')).toBeGreaterThan(2);
  }
});

it('keeps ivy green in autumn', () => {
  const { marks } = drawn(
    freehand((art) => ivy(art, 10, 30)),
    'ivy',
  );
  expect(new Set(marks.map(({ surface }) => materialOf(surface)))).toEqual(
    new Set(['moss', 'moss2']),
  );
});
