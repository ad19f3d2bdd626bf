import { describe, expect, it } from 'vitest';
import { inPlainWords, themeText } from '../../site/lib/decisions.ts';
import { specsFrom } from '../../src/editor/own-themes.ts';
import { planMap } from '../../src/kinds/plan-map.ts';
import { Random } from '../../src/random/random.ts';
import { KINDS, versionOf } from '../../src/spec/kinds.ts';
import { resolveSpec } from '../../src/spec/resolve.ts';
import { choicesOf } from '../../src/themes/choices.ts';
import { planOf, planTheme } from '../../src/themes/plan-theme.ts';

function choicesFor(options) {
  const spec = resolveSpec(options);
  const { theme, decisions } = planMap(planOf(spec.kind, spec.version), spec);
  return choicesOf({ spec, theme }, decisions);
}

const themeOf = (choices) => Object.fromEntries(choices.map(({ trait, value }) => [trait, value]));
const wordsFor = (options) => inPlainWords(options.kind ?? 'wilds', choicesFor(options));
const reasonFor = (trait, theme, seed = 'a') =>
  wordsFor({ seed, theme }).find((words) => words.trait === trait).reason;

describe.each(KINDS)('the choices of a %s', (kind) => {
  const { traits } = versionOf({ kind });

  it('hold just the values that turn up, as often as said', () => {
    const pins = KINDS.indexOf(kind) % 3;
    const random = new Random(`${kind} ${pins}`);
    const whole = Object.entries(planTheme(kind, {}, random).theme);
    const theme = Object.fromEntries(random.shuffled(whole).slice(0, pins));
    const choices = choicesFor({ kind, version: 'latest', seed: 'odds', theme });
    expect(choices.map(({ trait }) => trait).sort()).toEqual(Object.keys(traits).sort());
    expect(themeOf(choices.filter(({ possible }) => !possible))).toEqual(theme);

    const THROWS = 50;
    for (const [turn, { trait, possible }] of choices.entries()) {
      if (!possible) continue;
      const settled = themeOf(choices.slice(0, turn));
      const thrown = Array.from(
        { length: THROWS },
        () => planTheme(kind, settled, random).theme[trait],
      );
      expect(possible.map(({ value }) => value)).toEqual(expect.arrayContaining(thrown));
      for (const { value, chance } of possible) {
        const share = thrown.filter((own) => own === value).length / THROWS;
        expect(Math.abs(share - chance), `${trait} ${value}`).toBeLessThan(0.25);
        expect(() => planTheme(kind, { ...settled, [trait]: value }, random)).not.toThrow();
      }
    }
  });

  it('are all given in a whole theme, even one that the planner would refuse', () => {
    const theme = { ...themeOf(choicesFor({ kind, seed: 1 })), biome: 'desert', ground: 'snow' };
    const words = wordsFor({ kind, seed: 2, theme });
    expect(new Set(words.map(({ reason }) => reason))).toEqual(new Set(['Given in advance.']));
    expect(themeText(words)).toContain('every answer was given in advance');
  });
});

it('throws no dice for an operator’s own theme', () => {
  const request = { kind: 'wilds', biomes: ['taiga'], season: 'winter' };
  const [spec] = specsFrom(planOf('wilds').library, request, ['own']);
  expect(themeText(wordsFor(spec))).toContain('no dice were thrown');
});

it('says that a choice was forced, by an earlier one or by a later pin', () => {
  expect(reasonFor('climate', { biome: 'rainforest' })).toMatch(/^Forced/);
  expect(reasonFor('country', { landmark: 'pyramid' })).toMatch(/^Forced/);
});

it('gives the first throw to the first trait that had a choice', () => {
  const first = (theme) =>
    wordsFor({ seed: 'a', theme }).flatMap(({ trait, reason }) =>
      reason.includes('first throw') ? trait : [],
    );
  expect(first({})).toEqual(['country']);
  expect(first({ biome: 'taiga' })).toEqual(['climate']);
  expect(first({ biome: 'rainforest' })).toEqual(['season']);
});

it('calls usual and rare what is so after the earlier choices', () => {
  // Taiga offers moss often, but in a cold winter snow is far likelier.
  const theme = { biome: 'taiga', temperature: 'cold', season: 'winter' };
  const said = Array.from({ length: 16 }, (_, seed) => {
    const { value, reason } = wordsFor({ seed, theme }).find(({ trait }) => trait === 'ground');
    return `${value === 'snow' ? value : 'other'} ${/usual|rare/.exec(reason)}`;
  });
  expect(new Set(said)).toEqual(new Set(['snow usual', 'other rare']));
});
