import { WATER, type Land } from '../map.ts';
import type { Theme } from '../../../themes/traits.ts';

/** Fewer trees than this do not set the scene. */
const TREES_WORTH_A_MENTION = 12;

/**
 * What is true of a map, for the guards of rules. Things come from the land as it was built, since
 * a theme may ask for what there proved to be no room for.
 */
export function factsOf(land: Land, theme: Theme): Set<string> {
  const facts = new Set<string>([theme.biome, theme.temperature, theme.season, theme.ground]);
  const note = (fact: string, holds: boolean): void => void (holds && facts.add(fact));

  note('sea', land.water.includes(WATER.sea));
  note('lake', land.water.includes(WATER.lake));
  note('river', land.rivers.length > 0);
  note(land.liquid, facts.has('lake') || facts.has('river'));
  note('island', facts.has('sea') && theme.hydrography === 'island');
  note('waterfall', land.waterfalls.length > 0 && land.liquid === 'water');
  note('raised', land.level.includes(1) || land.level.includes(2));
  note('gorge', land.level.includes(-2));
  note('sunken', facts.has('gorge') || land.level.includes(-1));
  note(`${theme.cliffs}-cliffs`, facts.has('raised') || facts.has('sunken'));

  let trees = 0;
  for (const { type } of land.props) {
    if (type === 'tree') trees++;
    else facts.add(type);
  }
  const wooded = trees >= TREES_WORTH_A_MENTION && theme.trees !== 'none';
  note(theme.trees, wooded);
  note('trees', wooded && theme.trees !== 'cactus');

  const wintry = theme.temperature === 'temperate' && theme.season === 'winter';
  note('chilly', facts.has('freezing') || facts.has('cold') || wintry || facts.has('snow'));
  note('sultry', !facts.has('chilly') && (facts.has('hot') || facts.has('scalding')));
  note('mild', !facts.has('chilly') && !facts.has('sultry'));
  return facts;
}
