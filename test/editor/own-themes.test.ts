import { expect, it } from 'vitest';
import { checkThemes, specsFrom } from '../../src/editor/own-themes.ts';
import { generateMap } from '../../src/generate.ts';
import { KINDS, versionOf } from '../../src/spec/kinds.ts';
import { parsePermalink, permalinkOf } from '../../src/spec/permalink.ts';
import { planOf } from '../../src/themes/plan-theme.ts';
import { libraryOf, SNOWY_CACTI } from '../support/own-themes.ts';

const source = (text) => ({ file: 'themes.txt', text });
const themesFrom = (text, kind, biomes, season = 'summer') =>
  specsFrom(source(text), { kind, biomes, season }, ['a', 'b', 'c']).map(({ theme }) => theme);

it.each(KINDS)('govern a %s against our own rules, and travel whole in its permalink', (kind) => {
  const request = { kind, biomes: ['forest', 'grassland'], season: 'summer' };
  const [spec] = specsFrom(source(SNOWY_CACTI), request, ['prickly']);
  expect([...Object.keys(spec.theme), 'size'].sort()).toEqual(
    Object.keys(versionOf({ kind }).traits).sort(),
  );
  const { theme } = generateMap(parsePermalink(permalinkOf(spec)).spec);
  expect(theme).toEqual({ ...spec.theme, size: 'small' });
  expect(theme).toMatchObject({
    biome: 'desert',
    ground: 'snow',
    trees: 'cactus',
    season: 'summer',
  });
});

it("follow the rota's biome and season where they can", () => {
  const builtIn = planOf('wilds').library.text;
  expect(themesFrom(builtIn, 'town', ['swamp', 'rainforest'], 'autumn')).toMatchObject(
    Array(3).fill({ biome: 'swamp', season: 'autumn' }),
  );
  const noSwamp = builtIn.replace(/Action = Choose_Swamp.*?<ACT_END>/s, '');
  expect(themesFrom(noSwamp, 'cave', ['swamp', 'rainforest'], 'autumn')).toMatchObject(
    Array(3).fill({ biome: 'rainforest', season: 'autumn' }),
  );
});

it("may set one kind's own traits alone, and leave the rest to the rota", () => {
  const crypts = libraryOf({ Purpose: ['Crypt'] });
  const rota = { biome: 'taiga', season: 'summer' };
  expect(themesFrom(crypts, 'dungeon', ['taiga'])).toMatchObject(
    Array(3).fill({ ...rota, purpose: 'crypt' }),
  );
  expect(themesFrom(crypts, 'reef', ['taiga'])).toMatchObject(Array(3).fill(rota));
});

it.each([
  [
    SNOWY_CACTI.replace('_Trees(TreesCactus)', '_Trees(TreesCactos)'),
    /^themes.txt:\d+:\d+: .*did you mean "TreesCactus"/,
  ],
  [
    SNOWY_CACTI.replace('_Trees(TreesCactus)', ''),
    /^themes.txt: no plan exists; unmet goal: _Trees/,
  ],
  [libraryOf({ Biome: ['Tiaga'] }), /^themes.txt:3:1: .*BiomeTiaga.*did you mean "BiomeTaiga"/],
  [libraryOf({ Mood: ['Grim'] }), /^themes.txt: a plan sets no trait/],
  [
    libraryOf({ Biome: ['Taiga', 'Polar'] }),
    /^themes.txt: a plan sets biome to both taiga and polar/,
  ],
])('are refused with the cause (%#)', (text, message) => {
  expect(() => checkThemes(source(text), KINDS)).toThrow(message);
});

it.each(KINDS)("may be the %s's built-in library", (kind) => {
  expect(() => checkThemes(planOf(kind).library, KINDS)).not.toThrow();
});
