import type { Source } from '../../planner/syntax.ts';
import { declareTraits, factOf, pascalCase, type TraitTable } from '../trait-facts.ts';
import { TRAITS } from '../traits.ts';
import { BIOMES } from './biomes.ts';
import { GROUND, SEASON, TEMPERATURE } from './climate.ts';
import { CLIFFS, HYDROGRAPHY, TOPOGRAPHY } from './land.ts';
import { TREES, VEGETATION } from './plants.ts';
import { decided, inOrder, turnOf } from './turns.ts';
import { VOCABULARY } from './vocabulary.ts';

/** How each shared trait is decided, for any kind that has it. */
const SHARED_ACTIONS: Partial<Record<string, string>> = {
  biome: BIOMES,
  temperature: TEMPERATURE,
  season: SEASON,
  ground: GROUND,
  hydrography: HYDROGRAPHY,
  topography: TOPOGRAPHY,
  cliffs: CLIFFS,
  vegetation: VEGETATION,
  trees: TREES,
};

function chooseSize(size: string, weight: number): string {
  return `Action = Choose_${pascalCase(size)}()
  Weight = ${weight}
  Precondition = ${turnOf('size')}
  Effect = ${factOf('size', size)} {UNK}_Often(Trait) {UNK}_Seldom(Trait)
<ACT_END>`;
}

/**
 * A kind's planning library: the shared actions for those of `TRAITS` that it has, and
 * its own for the rest. Traits are decided in `order`, from biome to size. Each looks only at earlier
 * ones, so pinning a late trait leaves them be. Any change to rules, weights or order changes maps.
 */
export function themeLibrary(
  traits: TraitTable,
  ownActions: readonly string[],
  order: readonly string[] = Object.keys(traits),
): Source {
  const own = Object.entries(traits).filter(([trait]) => !(trait in TRAITS));
  const actions = [
    ...order.flatMap((trait) => SHARED_ACTIONS[trait] ?? []),
    ...ownActions,
    `# Size comes last, and clears the biome's offers away.\n${chooseSize('small', 1)}`,
    chooseSize('medium', 2),
    chooseSize('large', 1),
  ];
  return {
    file: 'built-in library',
    text: `# Hinterland's themes. A plan decides one trait after another, in the order of the goal.
# The language is described in docs/planner.md. Try a change with: hinterland plan FILE

<<start>>
None

<<goal>>
${order.map(decided).join('\n{AND} ')}

${own.length > 0 ? `${declareTraits(Object.fromEntries(own))}\n\n` : ''}${VOCABULARY}

<<state>>
_Often(Trait)
_Seldom(Trait)

<<action>>
${inOrder(actions.join('\n\n'), order)}
`,
  };
}
