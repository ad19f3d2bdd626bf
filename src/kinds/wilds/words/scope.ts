import type { Land, WildsPlace } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import { inProse } from '../../../words/english.ts';
import type { Scope } from '../../../words/grammar.ts';
import { LORE } from './lore/index.ts';
import type { Naming } from './naming.ts';

/** What a title or caption may speak of once everything has a name. */
export function namedScope(land: Land, naming: Naming, random: Random): Scope {
  const { places, regions, centrepiece } = naming;
  const nameOf = (role: WildsPlace['role'], orCentrepiece = false): string | undefined => {
    const found = places.filter(
      (place) => place.role === role && (orCentrepiece || place !== centrepiece),
    );
    return found.length > 0 ? inProse(random.pick(found).name) : undefined;
  };
  const crossed = land.crossings.filter(({ along }) => along !== undefined);
  return {
    rules: LORE[centrepiece.landmark].rules,
    texts: {
      ...Object.fromEntries(regions.map(({ type, name }) => [type, inProse(name)])),
      place: inProse(centrepiece.name),
      start: nameOf('start', true),
      goal: nameOf('goal'),
      sideSight: nameOf('reward'),
      roadSight: nameOf('wayside'),
    },
    facts: [
      ...(centrepiece.role === 'goal' ? ['destination'] : []),
      ...crossed.map(({ type, over }) =>
        type === 'ford' ? 'forded' : over === 'chasm' ? 'chasmBridged' : 'bridged',
      ),
    ],
  };
}
