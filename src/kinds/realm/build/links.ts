import { InputError } from '../../../errors.ts';
import type { Random } from '../../../random/random.ts';
import { resolveSpec } from '../../../spec/resolve.ts';
import type { Spec } from '../../../spec/types.ts';
import type { AnyTheme } from '../../../themes/traits.ts';
import { shareAKeyword } from '../../../words/names.ts';
import { tongueOf } from '../../../words/speaker.ts';
import { CAVE_V1 } from '../../cave/legacy/v1/plan.ts';
import { DUNGEON_V1 } from '../../dungeon/legacy/v1/plan.ts';
import type { MapRequest, TitledPlan } from '../../kind.ts';
import { planMap, streamOf } from '../../plan-map.ts';
import { REEF_V1 } from '../../reef/plan.ts';
import { TOWN_V1 } from '../../town/plan.ts';
import type { Picture, Unworded } from '../map.ts';
import type { RealmTheme } from '../themes.ts';
import { pictureOf, wishesOf, type Pins } from './wishes.ts';

/** A realm of this version leads to these versions for good, whatever comes later. */
const TARGETS: Record<'town' | 'harbour' | 'cave' | 'dungeon', TitledPlan> = {
  town: TOWN_V1,
  harbour: REEF_V1,
  cave: CAVE_V1,
  dungeon: DUNGEON_V1,
};
/** In code points: what a derived seed keeps of the realm's. A number from the whole of it follows. */
const SEED_STEM = 48;
/** After this many titles, one that only shares a word with another name will do. */
const CHOOSY_TITLES = 4;

/** Pins that no theme has. That does not depend on the seed, and is slow to find out again. */
const conflicts = new Set<string>();

/** Gives each town, harbour, cave and dungeon the map that it leads to, and that map's title for a name. */
export function linked(
  land: Unworded,
  { spec, theme, difficulty }: MapRequest<RealmTheme>,
  words: Random,
  random: Random,
): Unworded['places'] {
  const tongue = tongueOf(theme, words);
  const stem = [...spec.seed].slice(0, SEED_STEM).join('');
  const names: string[] = [];
  const shown: Picture[] = land.places
    .filter(({ type }) => type === 'sight')
    .map(({ picture }) => picture);
  return land.places.map((place) => {
    if (place.type === 'sight') return place;
    const target = TARGETS[place.type];
    const stream = random.fork(place.id);
    const wishes = wishesOf(place, land, theme, shown, stream.fork('wishes'));
    for (let titles = 0; ;) {
      const seed = `${stem}-${stream.int(100_000, 999_999)}`;
      const bare = resolveSpec({ kind: target.kind, version: target.version, seed, difficulty });
      if (tongueOf(theme, streamOf(bare).fork('words')) !== tongue) continue;
      const { leadsTo, planned } = fitted(target, bare, wishes);
      const name = target.title(planned, streamOf(leadsTo).fork('words'));
      const clashes = (other: string): boolean =>
        other === name || (titles < CHOOSY_TITLES && shareAKeyword(other, name));
      titles++;
      if (names.some(clashes)) continue;
      const picture = pictureOf(place, planned, shown);
      names.push(name);
      shown.push(picture);
      return { ...place, picture, leadsTo, name };
    }
  });
}

/** The spec with the first of the wishes that can be planned. Failing all, a whole theme is pinned that has the last. */
function fitted(
  target: TitledPlan,
  bare: Spec,
  wishes: readonly Pins[],
): { leadsTo: Spec; planned: AnyTheme } {
  const pinned = (theme: Pins): ReturnType<typeof fitted> => {
    const leadsTo = resolveSpec({ ...bare, theme });
    return { leadsTo, planned: planMap(target, leadsTo).theme };
  };
  const firstOf = (options: readonly Pins[]): ReturnType<typeof fitted> | undefined => {
    for (const pins of options) {
      const key = JSON.stringify([bare.kind, bare.version, pins]);
      if (conflicts.has(key)) continue;
      try {
        return pinned(pins);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        conflicts.add(key);
      }
    }
    return undefined;
  };
  const granted = firstOf(wishes);
  if (granted) return granted;
  const needs = wishes[wishes.length - 1];
  const { biome, temperature, season, water } = needs;
  const nearest =
    firstOf([{ biome, temperature, season }, { biome, water }, { biome }]) ?? pinned({});
  return pinned({ ...nearest.planned, ...needs });
}
