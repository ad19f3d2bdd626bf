import type { Source } from '../../planner/syntax.ts';
import { factOf, pascalCase } from '../trait-facts.ts';
import { BIOMES } from './biomes.ts';
import { CLIMATE } from './climate.ts';
import { HOMES, type Home } from './homes.ts';
import { LAND } from './land.ts';
import { PLANTS } from './plants.ts';
import { decided, ORDER, turnOf } from './turns.ts';
import { VOCABULARY } from './vocabulary.ts';

function centreAtHome({ landmark, where, grandeur }: Home): string {
  return `Action = Centre_${pascalCase(landmark)}()
  Weight = ${grandeur}
  Precondition = ${turnOf('landmark')}
    {AND} ${where}
  Effect = ${factOf('landmark', landmark)}
<ACT_END>`;
}

function chooseSize(size: string, weight: number): string {
  return `Action = Choose_${pascalCase(size)}()
  Weight = ${weight}
  Precondition = ${turnOf('size')}
  Effect = ${factOf('size', size)} {UNK}_Often(Trait) {UNK}_Seldom(Trait)
<ACT_END>`;
}

/** The themes of the wilds. Any change to its rules, weights or order changes maps. */
export const WILDS_LIBRARY: Source = {
  file: 'built-in library',
  text: `# Hinterland's themes. A plan decides one trait after another, in the order of the goal.
# The language is described in docs/planner.md. Try a change with: hinterland plan FILE

<<start>>
None

<<goal>>
${ORDER.map(decided).join('\n{AND} ')}

${VOCABULARY}

<<state>>
_Often(Trait)
_Seldom(Trait)

<<action>>
${BIOMES}

${CLIMATE}

${LAND}

${PLANTS}

# The centrepiece is mostly a landmark that is at home in the theme.
${HOMES.filter(({ grandeur }) => grandeur > 0)
  .map(centreAtHome)
  .join('\n\n')}

Action = Centre_Common(?landmark)
  Weight = 0.05
  Constraints = Common(?landmark)
  Precondition = ${turnOf('landmark')}
  Effect = _Landmark(?landmark)
<ACT_END>

Action = Centre_Rare(?landmark)
  Weight = 0.105
  Constraints = Rare(?landmark)
  Precondition = ${turnOf('landmark')}
  Effect = _Landmark(?landmark)
<ACT_END>

# Size comes last, and clears the biome's offers away.
${chooseSize('small', 1)}

${chooseSize('medium', 2)}

${chooseSize('large', 1)}
`,
};
