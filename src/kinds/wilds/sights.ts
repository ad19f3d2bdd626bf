import { loadLibrary, type Library } from '../../planner/library.ts';
import { solve } from '../../planner/search.ts';
import type { Source } from '../../planner/syntax.ts';
import { describeFailure } from '../../planner/track.ts';
import type { Random } from '../../random/random.ts';
import {
  LANDMARK_SITES,
  LANDMARKS,
  type Landmark,
  type LandmarkSite,
} from '../../themes/landmarks.ts';
import { VOCABULARY } from '../../themes/library/vocabulary.ts';
import { factOf, pascalCase, valueName } from '../../themes/trait-facts.ts';
import { TRAITS, type Theme, type Trait } from '../../themes/traits.ts';
import { HOMES, type Home } from './homes.ts';

/** Weights of landmarks that are at home. A site is a chance that few maps offer, so take it. */
const WEIGHTS: Record<LandmarkSite, number> = {
  open: 8,
  cliff: 40,
  river: 600,
  lake: 600,
  shore: 600,
  headland: 600,
};

function sightFact(landmark: Landmark): string {
  return `_Sight(${valueName('landmark', landmark)})`;
}

const wanted = (slot: string, landmark: string): string =>
  `_Empty(${slot}) {AND} {UNK}_Sight(${landmark}) {AND} {UNK}_Landmark(${landmark})`;

function addAtHome({ landmark, where }: Home): string {
  const site = LANDMARK_SITES[landmark];
  return `Action = Add_${pascalCase(landmark)}()
  Weight = ${WEIGHTS[site]}
  Precondition = ${wanted(site === 'open' ? 'Slot' : 'Free', valueName('landmark', landmark))}
    {AND} ${where}
  Effect = ${sightFact(landmark)} {UNK}_Empty(Slot)
<ACT_END>`;
}

/** Starts from a theme's facts. There are enough `Common` landmarks to fill every slot in any theme. */
export const SIGHTS_LIBRARY: Source = {
  file: 'built-in sights',
  text: `${VOCABULARY}

# Ten slots are opened and filled in turn. Only the free ones take a landmark with a special site.
>Slot/Free
1st 2nd 3rd
>Slot/OpenGround
4th 5th 6th 7th 8th 9th 10th

<<state>>
_Opened(Slot)
_Empty(Slot)
_Sight(Landmark)

<<goal>>
_Opened(1st) {AND} _Opened(2nd) {AND} _Opened(3rd) {AND} _Opened(4th) {AND} _Opened(5th)
{AND} _Opened(6th) {AND} _Opened(7th) {AND} _Opened(8th) {AND} _Opened(9th) {AND} _Opened(10th)
{AND} {UNK}_Empty(Slot)

<<action>>
Action = Open_Slot(?slot)
  Precondition = {UNK}_Opened(?slot) {AND} {UNK}_Empty(Slot)
    {AND} [Free(?slot) {OR} [_Opened(1st) {AND} _Opened(2nd) {AND} _Opened(3rd)]]
  Effect = _Opened(?slot) _Empty(?slot)
<ACT_END>

Action = Add_Common(?landmark)
  Constraints = Common(?landmark)
  Precondition = ${wanted('Slot', '?landmark')}
  Effect = _Sight(?landmark) {UNK}_Empty(Slot)
<ACT_END>

Action = Add_Rare(?landmark)
  Weight = 0.03
  Constraints = Rare(?landmark)
  Precondition = _Empty(Slot) {AND} {UNK}_Sight(Rare) {AND} {UNK}_Landmark(Rare)
  Effect = _Sight(?landmark) {UNK}_Empty(Slot)
<ACT_END>

${HOMES.map(addAtHome).join('\n\n')}
`,
};

const SIGHT_FACTS = new Map(LANDMARKS.map((landmark) => [sightFact(landmark), landmark]));
let sights: Library | undefined;

/**
 * Ten landmarks besides the centrepiece, for any theme. Only the first three can need a special
 * site, and the ones that suit the theme best tend to come early.
 */
export function planSights(theme: Theme, random: Random): Landmark[] {
  sights ??= loadLibrary([SIGHTS_LIBRARY]);
  const given = (Object.keys(TRAITS) as Trait[]).map((trait) => factOf(trait, theme[trait]));
  const result = solve(sights, random, { given });
  if (!result.solved) throw new Error(`The sights library failed: ${describeFailure(result)}`);
  return result.actions.flatMap(({ facts }) =>
    facts.flatMap((fact) => SIGHT_FACTS.get(fact) ?? []),
  );
}
