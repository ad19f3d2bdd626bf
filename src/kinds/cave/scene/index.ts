import { boxAround } from '../../../geometry/box.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { crisp } from '../../../scene/marks.ts';
import type { Cavern } from '../../../scene/setting.ts';
import { undergroundComposer } from '../../../underground/scene/composer.ts';
import type { Look } from '../../../underground/scene/context.ts';
import type { Inclusion } from '../../../underground/scene/relics/index.ts';
import { drawBridges } from '../../../underground/scene/crossings.ts';
import type { CaveMap } from '../map.ts';
import { drawCaveFloor, drawSunbeams } from './floor.ts';

const COMMON = { height: 1.05, swell: 1.1, folk: 'goblin', growth: 'ash' } as const;
const LOOKS: Record<Cavern, Partial<Look> & Pick<Look, 'grain'>> = {
  limestone: { grain: 'strata', fringe: 'points' },
  ice: { grain: 'facets', fringe: 'points', growth: 'snow', hide: 'foam' },
  lava: { grain: 'columns', veined: true, hide: 'roof' },
  crystal: { grain: 'facets', fringe: 'points', veined: true, hide: 'metal' },
  fungal: { grain: 'cobbles', fringe: 'lobes', veined: true, growth: 'moss' },
  sea: { grain: 'strata', fringe: 'lobes', growth: 'moss' },
  roots: { grain: 'cobbles', fringe: 'points', veined: true, growth: 'moss' },
};
const BURIED: Record<Cavern, Inclusion[]> = {
  limestone: ['ammonite', 'shells', 'trilobite', 'crinoid', 'fish', 'tracks', 'swimmer', 'lizard'],
  ice: ['fish', 'sword', 'helm', 'grave', 'fern', 'tracks', 'mammoth'],
  lava: ['agate', 'gems', 'sword', 'helm', 'tracks', 'wyvern', 'serpent'],
  crystal: ['gems', 'agate', 'trilobite', 'crinoid', 'ammonite', 'serpent'],
  fungal: ['roots', 'fern', 'grave', 'pot', 'mask', 'lizard'],
  sea: ['shells', 'fish', 'ammonite', 'coins', 'crinoid', 'swimmer'],
  roots: ['roots', 'pot', 'grave', 'fern', 'coins', 'lizard'],
};

export const composer = undergroundComposer<CaveMap>({
  lookOf: ({ cavern }) => ({ ...COMMON, rock: cavern, buried: BURIED[cavern], ...LOOKS[cavern] }),
  sortOf: ({ cavern }) =>
    `${cavern === 'ice' ? 'An' : 'A'} ${cavern === 'roots' ? 'root' : cavern} cave`,
  pictureOf: (_context, { x, y }) => boxAround(inUnits([x + 0.5, y]), 2.4 * CELL, 2 * CELL),
  drawFloor: (context) => ({
    under: crisp(drawCaveFloor(context)),
    over: [drawBridges(context), drawSunbeams(context)],
  }),
});
