import type { Point } from '../../../geometry/point.ts';
import { depthIn } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import type { PropType } from '../../../map/props.ts';
import {
  amount,
  amounts,
  areaOf,
  commonest,
  prose,
  tally,
  type Legend,
  type Stage,
} from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Theme } from '../../../themes/traits.ts';
import { capitalise, listed } from '../../../words/english.ts';
import { WATER, type Land, type Terrain } from '../map.ts';
import type { Draft } from './draft.ts';
import type { PathTree } from './hilbert-path.ts';
import { GROWN } from './woods.ts';

type Liquid = Terrain['liquid'];
type Telling = Pick<Stage, 'title' | 'text' | 'method'>;
/** What a step is told from: the draft after it, and the stage before it. */
type Teller = (draft: Draft, liquid: Liquid, previous: Stage) => Telling | undefined;

const LAKES = { water: 'lake', ice: 'frozen lake', lava: 'lava lake' };
const RIVERS = { water: 'river', ice: 'frozen river', lava: 'river of lava' };
const STREAMS = { water: 'stream', ice: 'frozen stream', lava: 'lava stream' };
const TREES: Record<Theme['trees'], string> = {
  broadleaf: 'broadleaf trees',
  birch: 'birches',
  conifer: 'conifers',
  snowy: 'snow-laden trees',
  leafless: 'bare trees',
  acacia: 'acacias',
  cactus: 'cacti',
  palm: 'palms',
  jungle: 'jungle trees',
  mangrove: 'mangroves',
  none: 'trees',
};
const SCENERY: Partial<Record<PropType, string>> = {
  peak: 'peak',
  volcano: 'volcano',
  hill: 'hill',
  dune: 'dune',
  spire: 'rock spire',
  boulder: 'boulder',
  bush: 'bush',
  field: 'field',
};
/** In cells: so much of a height's edge is shown bare, or its woods would hide it. */
const RIM = 1.5;
/** In the last stage too, sand is open ground and roads are lines. */
const SHOWN_AS_GROUND: readonly number[] = [TILE.sand, TILE.road, TILE.bridge];

export function pathStage({ points, chains, curve }: PathTree): Stage {
  const branches = chains.length - 1;
  const lines = chains.map((chain) => chain.map((stop) => points[stop]));
  const isOnRoute = ([from, to]: Point[]): boolean =>
    lines.some(
      (line) =>
        line.includes(from) &&
        line.includes(to) &&
        Math.abs(line.indexOf(from) - line.indexOf(to)) === 1,
    );
  return {
    title: 'A route',
    text: prose(
      'The route comes before the land. Points are taken from one long, folded line, shaken a little, and joined up so that they make no loop.',
      `The longest run will be the main road${branches > 0 ? `, with ${amount(branches, 'side road')}` : ''}.`,
    ),
    method: 'a Hilbert curve, traced into a tree',
    guides: curve.filter((piece) => !isOnRoute(piece)),
    lines,
    dots: [...new Set(lines.flat())],
    legend: { guides: 'Unused piece of the line', lines: 'The route', dots: 'Point on the route' },
  };
}

const TELLERS = {
  roads: ({ gatehouses, places }) => ({
    title: `Roads and ${gatehouses.length === 1 ? 'a gate' : 'gates'}`,
    text: prose(
      `The route is bent into winding roads, with a village at the start and ${amount(places.length - 1, 'landmark')} to walk to.`,
      `The main road is barred by ${amount(gatehouses.length, 'gate')}.`,
      'Strips of land are closed off, so that nobody can take a short cut or slip round a gate.',
    ),
  }),

  base: () => ({
    title: 'Rough country',
    text: 'The closed strips spread into rough country. The further a spot lies from a road, the likelier it is to turn rough. Then each spot copies its neighbours until the edges are smooth.',
    method: 'a cellular automaton',
  }),

  ground: ({ patches, theme }) =>
    patches.includes(1)
      ? {
          title: 'Patchy ground',
          text: `Specks of a second colour are sprinkled over the ${theme.ground} and left to clump into patches. They block nobody: they only keep the ground from looking flat.`,
          method: 'a cellular automaton',
        }
      : undefined,

  water({ grid, water, level, theme }, liquid, previous) {
    const sea = water.includes(WATER.sea);
    const lakes = components(grid, (cell) => water[cell] === WATER.lake).length;
    if (!sea && lakes === 0) return undefined;
    const pooled = amount(lakes, LAKES[liquid]);
    const isFilled = areaOf(previous, TILE.chasm) > 0 && !level.includes(-1);
    return {
      title: capitalise(listed([...(sea ? ['the sea'] : []), ...(lakes > 0 ? [pooled] : [])])),
      text: prose(
        sea &&
          `The sea floods in and makes ${theme.hydrography === 'island' ? 'an island' : 'a coast'}.`,
        lakes > 0 && `${pooled} ${lakes === 1 ? 'spreads' : 'spread'} over the land.`,
        'The roads were there first, so they are left dry.',
        isFilled && 'The sunken ground lay too near, and is filled in again.',
      ),
    };
  },

  cliffs({ grid, level }) {
    const plateaus = components(grid, (cell) => level[cell] > 0).length;
    const chasms = components(grid, (cell) => level[cell] < 0).length;
    if (plateaus + chasms === 0) return undefined;
    return {
      title: 'Cliffs',
      text: prose(
        plateaus > 0 &&
          `Rough country is pushed up into ${amount(plateaus, 'plateau')}, edged with cliffs.`,
        level.includes(2) && 'Where there is room, a second tier rises on the first.',
        chasms > 0 &&
          `${plateaus > 0 ? 'Elsewhere it' : 'Rough country'} falls away into ${amount(chasms, 'chasm')}.`,
        'The roads keep to the level ground.',
      ),
    };
  },

  trees({ grid, treeAge, water, theme }) {
    const dry = grid.cells((cell) => !water[cell]);
    const grown = dry.filter((cell) => treeAge[cell] >= GROWN).length;
    if (grown === 0) return undefined;
    const percent = Math.round((100 * grown) / dry.length);
    return {
      title: capitalise(TREES[theme.trees]),
      text: `Seedlings are scattered, and the years go by. Each one that grows up seeds the ground around it, until ${TREES[theme.trees]} cover ${percent < 1 ? 'less than 1' : `about ${percent}`}% of the land.`,
      method: 'a cellular automaton whose cells age',
    };
  },

  rivers({ rivers, waterfalls, crossings, level, theme }, liquid) {
    const streams = waterfalls.length;
    const river = rivers.length > streams;
    const canyon = theme.topography === 'canyon' && level.includes(-2);
    if (!river && !canyon && streams === 0) return undefined;
    const types = crossings.map(({ type }) => type);
    const crossed = amounts(tally(types, { bridge: 'bridge', ford: 'ford' }));
    const made = {
      canyon: Number(canyon),
      [RIVERS[liquid]]: Number(river),
      [STREAMS[liquid]]: streams,
    };
    return {
      title: capitalise(amounts(made)),
      text: prose(
        canyon &&
          `A canyon is cut from one side of the map to the other${river ? `, with a ${RIVERS[liquid]} at the bottom` : ''}.`,
        river && !canyon && `A ${RIVERS[liquid]} takes the easiest way across the whole map.`,
        streams > 0 &&
          `${amount(streams, STREAMS[liquid])} ${streams === 1 ? 'leaves its source and drops' : 'leave their sources, and each drops'} over a cliff.`,
        crossed && `The roads are carried across by ${crossed}.`,
      ),
    };
  },

  trails({ places }) {
    const added = places.filter(({ role }) => role === 'wayside').length;
    if (added === 0) return undefined;
    return {
      title: 'Stops on the way',
      text: `Now that the land has its shape, room is found for ${amount(added, 'new stop')}, making ${amount(places.length, 'place')} in all. ${added === 1 ? 'It' : 'Each'} takes a spot that suits it, and is joined to the roads by a trail.`,
    };
  },
} satisfies Record<string, Teller>;

export type Step = keyof typeof TELLERS;

export function draftStage(
  step: Step,
  draft: Draft,
  liquid: Liquid,
  previous: Stage,
): Stage | undefined {
  const telling = TELLERS[step](draft, liquid, previous);
  if (!telling) return undefined;

  return {
    ...telling,
    tiles: draftTiles(draft, liquid),
    ...marksOf(draft),
    legend: {
      ...markNames(draft),
      tiles: {
        ...namesOf(draft),
        wall: 'Closed off',
        sand: 'Patch',
        rock: 'Plateau',
      },
    },
  };
}

export function sceneryStage(draft: Draft, land: Land): Stage {
  const types = land.props.map(({ type }) => type);
  const scenery = amounts(commonest(tally(types, SCENERY), 4));

  return {
    title: 'Scenery',
    text: prose(
      scenery && `The gaps are filled with scenery, including ${scenery}.`,
      `A trial walk has shown that every place can be reached, and that the gates cannot be dodged.`,
    ),

    tiles: land.tiles.map((tile) => (SHOWN_AS_GROUND.includes(tile) ? TILE.ground : tile)),
    ...marksOf(draft),
    legend: {
      ...markNames(draft),
      tiles: {
        ...namesOf(draft),
        rock: 'High ground',

        field: 'Field',
      },
    },
  };
}

function markNames({ ways }: Draft): Legend {
  const lines = ways.some(({ rank }) => rank === 'trail') ? 'Road or trail' : 'Road';
  return { lines, dots: 'Place', gates: 'Gate' };
}

function namesOf({ theme, water }: Draft): Legend['tiles'] {
  const [still, running] = [water.includes(WATER.lake), water.includes(WATER.river)];
  return {
    ground: `Open ${theme.ground}`,
    clutter: 'Rough country',
    deeps: 'Sea',
    water: still && !running ? 'Lake' : 'Fresh water',
    ice: 'Ice',
    lava: 'Lava',
    chasm: theme.topography === 'canyon' ? 'Canyon' : 'Chasm',
    trees: capitalise(TREES[theme.trees]),
  };
}

function marksOf({ ways, places, gatehouses }: Draft): Pick<Stage, 'lines' | 'dots' | 'gates'> {
  return {
    lines: ways.map(({ points }) => points),
    dots: places.map(({ x, y }): Point => [x + 0.5, y + 0.5]),
    gates: gatehouses.map(({ at }) => at),
  };
}

function draftTiles(draft: Draft, liquid: Liquid): Uint8Array {
  const { grid, negative, barrier, water, level, treeAge, patches } = draft;
  const fromRim = depthIn(grid, (cell) => level[cell] !== 0);
  return barrier.map((rough, cell) => {
    if (water[cell]) return water[cell] === WATER.sea ? TILE.deeps : TILE[liquid];
    if (treeAge[cell] >= GROWN && (level[cell] === 0 || fromRim[cell] > RIM)) return TILE.trees;
    if (level[cell] !== 0) return level[cell] > 0 ? TILE.rock : TILE.chasm;
    if (rough) return TILE.clutter;
    return negative[cell] ? TILE.wall : patches[cell] ? TILE.sand : TILE.ground;
  });
}
