import type { Guard } from '../map.ts';
import type { Rules } from '../../../words/grammar.ts';
import { phrasebook } from '../../../words/phrases.ts';

export interface GuardLore {
  /** What the key calls it, and what a reader who cannot see it is told. */
  noun: string;
  sight: string;
  /** The things that open it, in sets: one for each place that it needs. */
  tokens: readonly (readonly [string, string])[];
  rules: Rules;
}

const lore = (noun: string, sight: string, tokens: string, passing: string): GuardLore => ({
  noun,
  sight,
  tokens: tokens.split(' / ').map((set) => set.split(', ') as [string, string]),
  rules: phrasebook({ passing }),
});

export const GUARD_LORE: Record<Guard, GuardLore> = {
  boom: lore(
    'boom',
    'a chain boom',
    'the crank, the pawl / the iron key, the brass key / the windlass bar, the grease',
    `With #token# we lowered the boom, which took all morning and most of our language.
      The boom went down with a groan, and came up behind us with a lobster on it.
      We crossed the boom with an inch to spare, and the carpenter has since found the inch.
      The chain sank link by link, and we went over before it could reconsider.`,
  ),
  fort: lore(
    'fort',
    'a fort',
    'the password, the countersign / a safe-conduct, the seal / the signal flags, the code book / a bribe, a second bribe',
    `The fort was satisfied with #token#, and fired only a little.
      We passed under the guns of the fort, smiling until it hurt.
      The fort saluted us, we think; the ball went well over.
      We gave the fort #token#, and the sentry looked disappointed.`,
  ),
  whirlpool: lore(
    'whirlpool',
    'a whirlpool',
    'the tide table, a true clock / a calming charm, a cask of oil / the almanac, the sandglass',
    `Thanks to #token# we took the whirlpool asleep, and went round only twice.
      We crossed the whirlpool at slack water, and saw a mast go by underneath.
      The whirlpool let us through, but kept the jolly boat.
      We came out of the whirlpool stern first, and called it seamanship.`,
  ),
  guardian: lore(
    'crab',
    'a giant crab',
    'a lullaby, the conch / ripe bait, a long pole / a larger shell, a kind word',
    `We tried #token# on the crab, which moved aside, sideways.
      The great crab raised one claw and we went under it, hats off.
      The crab let us pass, and snipped the ensign as a receipt.
      The crab looked at us with one eye, then the other, and could not agree.`,
  ),
  pilot: lore(
    'blind pass',
    'an uncharted channel',
    'a pilot, a pilot’s fee / the old rutter, a lead line / a pilot, a spyglass',
    `With #token# we threaded the blind pass, touching only what we could spare.
      We took the blind pass by inches, with rocks going by like furniture in the dark.
      Nobody breathed in the blind pass, which may have lightened the ship.
      We saw nothing of the blind pass, and are told it is very fine.`,
  ),
};
