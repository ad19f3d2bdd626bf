import { boxAround } from '../../../geometry/box.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { crisp } from '../../../scene/marks.ts';
import { undergroundComposer } from '../../../underground/scene/composer.ts';
import type { Look } from '../../../underground/scene/context.ts';
import { drawBridges } from '../../../underground/scene/crossings.ts';
import type { CaveMap } from '../map.ts';
import type { CaveTheme } from '../themes.ts';
import { drawCaveFloor, drawSunbeams } from './floor.ts';

const COMMON = { height: 1.05, swell: 1.2, folk: 'goblin', growth: 'ash' } as const;
const LOOKS: Record<CaveTheme['cavern'], Partial<Look> & Pick<Look, 'grain' | 'buried'>> = {
  limestone: {
    grain: 'strata',
    fringe: 'points',
    buried: ['ammonite', 'fish', 'serpent', 'ammonite'],
  },
  ice: {
    grain: 'facets',
    fringe: 'points',
    growth: 'snow',
    hide: 'foam',
    buried: ['fish', 'serpent', 'bones', 'sword'],
  },
  lava: {
    grain: 'columns',
    veined: true,
    hide: 'roof',
    buried: ['serpent', 'sword', 'gems', 'bones'],
  },
  crystal: {
    grain: 'facets',
    fringe: 'points',
    veined: true,
    hide: 'metal',
    buried: ['gems', 'serpent', 'gems', 'ammonite'],
  },
  fungal: {
    grain: 'cobbles',
    fringe: 'lobes',
    veined: true,
    growth: 'moss',
    buried: ['roots', 'roots', 'bones', 'pot'],
  },
};

export const composer = undergroundComposer<CaveMap>({
  lookOf: ({ cavern }) => ({ ...COMMON, rock: cavern, ...LOOKS[cavern] }),
  sortOf: ({ cavern }) => `${cavern === 'ice' ? 'An' : 'A'} ${cavern} cave`,
  pictureOf: (_context, { x, y }) => boxAround(inUnits([x + 0.5, y]), 2.4 * CELL, 2 * CELL),
  drawFloor: (context) => ({
    under: crisp(drawCaveFloor(context)),
    over: [drawBridges(context), drawSunbeams(context)],
  }),
});
