import { themeLibrary } from '../../themes/library/compose.ts';
import { turnOf } from '../../themes/library/turns.ts';
import { factOf, pascalCase } from '../../themes/trait-facts.ts';
import { TRAITS, type Trait } from '../../themes/traits.ts';
import type { VersionPlan } from '../kind.ts';
import { HOMES, type Home } from './homes.ts';

export const ORDER: Trait[] = [
  'biome',
  'temperature',
  'season',
  'ground',
  'hydrography',
  'topography',
  'cliffs',
  'vegetation',
  'trees',
  'landmark',
  'size',
];

function centreAtHome({ landmark, where, grandeur }: Home): string {
  return `Action = Centre_${pascalCase(landmark)}()
  Weight = ${grandeur}
  Precondition = ${turnOf('landmark')}
    {AND} ${where}
  Effect = ${factOf('landmark', landmark)}
<ACT_END>`;
}

const CENTREPIECES = `# The centrepiece is mostly a landmark that is at home in the theme.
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
<ACT_END>`;

const LIBRARY = themeLibrary(TRAITS, [CENTREPIECES], ORDER);

export const WILDS_V1: VersionPlan = { kind: 'wilds', version: 1, library: LIBRARY };
