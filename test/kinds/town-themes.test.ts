import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random/random.ts';
import { TOWN_TRAITS } from '../../src/kinds/town/themes.ts';
import { planTheme } from '../../src/themes/plan-theme.ts';

const plan = (pins, seed) => planTheme('town', pins, new Random(`themes/${seed}`)).theme;
const themes = Array.from({ length: 600 }, (_, seed) => plan({}, seed));
const warm = ({ temperature }) => temperature === 'hot' || temperature === 'scalding';

const RULES = {
  'a harbour is on the sea or a lake': ({ form, water }) =>
    form !== 'harbour' || water === 'coast' || water === 'lake',
  'a crossing has a river': ({ form, water }) => form !== 'river-crossing' || water === 'river',
  'an oasis has a spring': ({ form, water }) => form !== 'oasis' || water === 'spring',
  'a hill town is walled in stone': ({ form, defences }) =>
    form !== 'hill-town' || defences === 'stone',
  'a village has no stone wall, castle, cathedral or palace': ({ form, defences, seat }) =>
    form !== 'farming-village' ||
    (defences !== 'stone' && !['castle', 'cathedral', 'palace'].includes(seat)),
  'nothing is farmed at the pole': ({ form, biome }) =>
    form !== 'farming-village' || biome !== 'polar',
  'desert roofs are flat': ({ biome, roofs }) => biome !== 'desert' || roofs === 'flat',
  'flat roofs and palaces are for the heat': (theme) =>
    warm(theme) || (theme.roofs !== 'flat' && theme.seat !== 'palace'),
  'turf and mead halls are not': (theme) =>
    !warm(theme) || (theme.roofs !== 'turf' && theme.seat !== 'mead-hall'),
};

describe('the themes of towns', () => {
  it.each(Object.keys(RULES))('keep the rule that %s', (rule) => {
    expect(themes.filter((theme) => !RULES[rule](theme))).toEqual([]);
  });

  it('use every value of the town’s own traits, and no form rarely', () => {
    for (const trait of ['water', 'form', 'streets', 'defences', 'roofs', 'seat', 'day'])
      expect(new Set(themes.map((theme) => theme[trait]))).toEqual(new Set(TOWN_TRAITS[trait]));
    for (const form of TOWN_TRAITS.form)
      expect(themes.filter((theme) => theme.form === form).length / themes.length).toBeGreaterThan(
        0.07,
      );
  });

  it('allow every water in every climate', () => {
    const climates = new Map(
      themes.map(({ biome, temperature, season }) => [
        `${biome} ${temperature} ${season}`,
        { biome, temperature, season },
      ]),
    );
    expect(climates.size).toBeGreaterThan(70);
    for (const climate of climates.values())
      for (const water of TOWN_TRAITS.water)
        expect(plan({ ...climate, water }, 0)).toMatchObject({ ...climate, water });
  });
});
