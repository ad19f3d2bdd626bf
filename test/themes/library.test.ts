import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { planSights } from '../../src/kinds/wilds/sights.ts';
import { Random } from '../../src/random/random.ts';
import { LANDMARK_SITES, LANDMARKS } from '../../src/themes/landmarks.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';
import { TRAITS } from '../../src/themes/traits.ts';
import { faultsOf, suits } from './coherence.ts';

const RARE = ['dragon', 'portal', 'floating-isle', 'fallen-star'];
const themes = Array.from(
  { length: 4000 },
  (_, seed) => planTheme('wilds', {}, new Random(`${seed}`)).theme,
);
const planned = themes
  .slice(0, 1000)
  .map((theme, seed) => ({ theme, sights: planSights(theme, new Random(`${seed}`)) }));

const percentOf = (items, has) => (100 * items.filter(has).length) / items.length;
const percent = (trait, value) => percentOf(themes, (theme) => theme[trait] === value);

test.each([
  ...TRAITS.biome.map((biome) => ['biome', biome, 6.5, 10]),
  ...RARE.map((landmark) => ['landmark', landmark, 0.5, 1.6]),
  ...['cave', 'mine', 'graveyard', 'watchtower'].map((landmark) => ['landmark', landmark, 0.2, 2]),
  ['hydrography', 'dry', 6, 10],
  ['ground', 'snow', 15, 18.5],
  ['size', 'small', 22, 28],
  ['size', 'medium', 47, 53],
  ['topography', 'raised', 27, 33],
  ['topography', 'doubly-raised', 25, 31],
  ['topography', 'mixed', 17, 23],
  ['topography', 'sunken', 7, 11],
  ['topography', 'canyon', 11, 15],
])('%s %s is between %d and %d percent', (trait, value, least, most) => {
  expect(percent(trait, value)).toBeGreaterThan(least);
  expect(percent(trait, value)).toBeLessThan(most);
});

test('every value of every trait comes up', () => {
  for (const [trait, values] of Object.entries(TRAITS)) {
    expect(new Set(themes.map((theme) => theme[trait]))).toEqual(new Set(values));
  }
});

test('every biome has every season', () => {
  expect(new Set(themes.map(({ biome, season }) => biome + season)).size).toBe(12 * 4);
});

test('only barren biomes are treeless', () => {
  const biomes = themes.filter(({ trees }) => trees === 'none').map(({ biome }) => biome);
  expect(new Set(biomes)).toEqual(new Set(['polar', 'desert', 'volcanic']));
});

test('any theme, coherent or not, has ten sights that suit it', () => {
  const random = new Random('jumble');
  const jumbled = Array.from({ length: 500 }, () => {
    const theme = Object.fromEntries(
      Object.entries(TRAITS).map(([trait, values]) => [trait, random.pick(values)]),
    );
    return { theme, sights: planSights(theme, random) };
  });
  expect(jumbled.flatMap(({ theme }) => faultsOf(theme)).length).toBeGreaterThan(500);
  for (const { theme, sights } of [...planned, ...jumbled]) {
    expect(sights).toHaveLength(10);
    expect(new Set([...sights, theme.landmark]).size).toBe(11);
    expect(sights.slice(3).filter((sight) => LANDMARK_SITES[sight] !== 'open')).toEqual([]);
    expect(sights.filter((sight) => !suits(sight, theme))).toEqual([]);
  }
});

test.each([
  [['watermill']],
  [['lighthouse']],
  [['wreck']],
  [['stilt-hut']],
  [['mine', 'cave', 'rock-tomb']],
  [['pyramid']],
  [['step-temple']],
])('%s: usually offered where it suits', (group) => {
  const fitting = planned.filter(
    ({ theme }) => suits(group[0], theme) && !group.includes(theme.landmark),
  );
  expect(
    percentOf(fitting, ({ sights }) => sights.some((sight) => group.includes(sight))),
  ).toBeGreaterThan(75);
});

test('every landmark is a sight somewhere, and the rare ones seldom', () => {
  expect(new Set(planned.flatMap(({ sights }) => sights))).toEqual(new Set(LANDMARKS));
  for (const rare of RARE)
    expect(percentOf(planned, ({ sights }) => sights.includes(rare))).toBeLessThan(3);
});

test('themes and sights stay as they are, for permalinks depend on them', () => {
  const digest = createHash('sha256').update(JSON.stringify(planned)).digest('hex');
  expect(digest.slice(0, 16)).toMatchInlineSnapshot(`"3d00525334a0fb34"`);
});
