import { between, type Point } from '../../../geometry/point.ts';
import {
  amount,
  amounts,
  commonest,
  prose,
  tally,
  type Legend,
  type Stage,
} from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import type { Ground } from '../../../map/types.ts';
import { capitalise, listed } from '../../../words/english.ts';
import type { Ward } from '../map.ts';
import { isVillage, type Draft } from './draft.ts';
import { fillRing, swung } from './tools.ts';

const WATERS = { sea: 'the sea', lake: 'a lake', river: 'a river', spring: 'a spring' };
const USES: Partial<Record<Ward['use'], string>> = {
  homes: 'homes',
  merchants: 'shops',
  crafts: 'workshops',
  docks: 'docks',
  gardens: 'gardens',
};
const BUILDINGS = {
  house: 'house',
  shop: 'shop',
  workshop: 'workshop',
  warehouse: 'warehouse',
  cottage: 'cottage',
  barn: 'barn',
};
const PLOTS = {
  strip: 'field strip',
  vines: 'vineyard',
  garden: 'garden',
  paddock: 'paddock',
  orchard: 'orchard',
};
const FIXTURES = { stall: 'stall', tent: 'tent', boat: 'boat', sailboat: 'boat', cart: 'cart' };

export function siteStage(draft: Draft): Stage {
  const { terrain, site } = draft;
  const { centre, radii, anchors } = site;
  const [water] = terrain.waters;
  const rooms = { castle: seatOf(draft), market: 'market', temple: 'holy place' };
  const kept = anchors.map(({ use }) => (use === 'pool' ? 'spring' : rooms[use]));
  return {
    title: 'A site',
    text: prose(
      `The land comes first${water ? `, with ${WATERS[water.type]}` : ''}.`,
      `The ${nounOf(draft)} takes the best spot that it can find near the middle, and keeps room for its ${listed(kept)}.`,
    ),
    field: terrain.height,
    tiles: waterTiles(draft),
    shaded: 'ground',
    lines: [
      Array.from({ length: 49 }, (_, step): Point => {
        const [x, y] = swung([1, 0], step / 48);
        return [centre[0] + x * radii[0], centre[1] + y * radii[1]];
      }),
    ],
    dots: anchors.map(({ at }) => at),
    legend: {
      field: ['Low ground', 'High ground'],
      tiles: namesOf(draft),
      lines: `Planned edge of the ${nounOf(draft)}`,
      dots: 'Reserved spot',
    },
  };
}

export function cellsStage(draft: Draft): Stage {
  const { grid } = draft.terrain;
  const dots = draft.mesh.cells
    .filter(({ wet, seed }) => !wet && grid.inset(...seed) > 0)
    .map(({ seed }) => seed);
  return {
    title: 'A patchwork',
    text: `${amount(dots.length, 'peg')} are driven into the ground, and each claims the land that is nearer to it than to any other. The edges of these patches are where streets can run.`,
    method: 'a Voronoi diagram',
    tiles: waterTiles(draft),
    guides: cellLines(draft),
    dots,
    legend: { tiles: namesOf(draft), guides: 'Edge of a patch', dots: 'Peg' },
  };
}

export function streetsStage(draft: Draft): Stage {
  const { streets, decks, walls, towers, gateways } = draft;
  const wall = walls[0]?.fabric === 'palisade' ? 'palisade' : 'stone wall';
  const fittings = amounts({ gateway: gateways.length, tower: towers.length });
  return {
    title: walls.length > 0 ? `Streets and a ${wall}` : 'Streets',
    text: prose(
      `Roads find their way out from the market along the edges of the patches${decks.length > 0 ? `, and cross the river by ${amount(decks.length, 'bridge')}` : ''}.`,
      streets.some(({ rank }) => rank === 'lane') && 'Other edges become lanes.',
      walls.length > 0 && `A ${wall} goes up${fittings && `, with ${fittings}`}.`,
    ),
    tiles: waterTiles(draft),
    guides: cellLines(draft),
    ...worksOf(draft),
    legend: {
      tiles: namesOf(draft),
      guides: 'Edge of a patch',
      barriers: capitalise(wall),
      lines: 'Street',
    },
  };
}

export function wardsStage(draft: Draft): Stage {
  const { terrain, wards, places, gates } = draft;
  const blocks = wards.filter(({ urban, block }) => urban && block.length > 0);
  const uses = Object.entries(USES).flatMap(([use, name]) =>
    blocks.some((ward) => ward.use === use) ? name : [],
  );
  return {
    title: 'Blocks and landmarks',
    text: prose(
      `The ${nounOf(draft)}’s ${amount(blocks.length, 'block')} are each given a use${uses.length > 0 ? `, such as ${listed(uses)}` : ''}.`,
      terrain.waters.some(({ type }) => type === 'spring') && 'The spring is dug.',
      `${amount(places.length, 'landmark')} go up, and the ${seatOf(draft)} is walled off.`,
      `The quest locks ${amount(gates.length, 'gate')}.`,
    ),
    method: 'a constraint solver',
    tiles: filledIn(
      draft,
      TILE.floor,
      blocks.map(({ block }) => block),
    ),
    ...worksOf(draft),
    ...questMarks(draft),
    legend: townLegend(draft, { floor: 'Block' }),
  };
}

export function housesStage(draft: Draft): Stage | undefined {
  const { buildings, decks } = draft;
  if (buildings.length === 0) return undefined;
  const types = buildings.map(({ type }) => type);
  const piers = decks.filter(({ type }) => type === 'pier').length;
  return {
    title: 'Buildings',
    text: prose(
      `The land along the streets is cut into plots and built on: ${amounts(commonest(tally(types, BUILDINGS), Infinity))}.`,
      piers > 0 && `The waterfront gets ${amount(piers, 'pier')}.`,
    ),
    tiles: filledIn(
      draft,
      TILE.building,
      buildings.map(({ corners }) => corners),
    ),
    ...worksOf(draft),
    ...questMarks(draft),
    legend: townLegend(draft, { building: 'Building' }),
  };
}

export function countryStage(draft: Draft, { tiles }: Ground): Stage {
  const { plots, fixtures, props, gardenTrees, decks } = draft;
  const types = [...plots, ...fixtures].map(({ type }) => type);
  const tree = [...props, ...gardenTrees].filter(({ type }) => type === 'tree').length;
  const added = amounts(commonest({ tree, ...tally(types, { ...PLOTS, ...FIXTURES }) }, 4));
  const built = new Set(decks.map(({ type }) => (type === 'mole' ? 'breakwater' : type)));
  return {
    title: 'Signs of life',
    text: prose(
      added && `The ground that is left is brought to life, with ${added}.`,
      'Then a trial walk shows that every street can be reached, and that no way leads round a locked gate.',
    ),
    tiles,
    ...questMarks(draft),
    legend: townLegend(draft, {
      ground: 'Open ground',
      ...(tiles.includes(TILE.deeps) && { water: 'Shallows' }),
      building: 'Building',
      road: 'Street',
      floor: 'Market square',
      bridge: capitalise([...built].join(' or ')),
      wall: wallName(draft),
      field: 'Tilled ground',
      trees: 'Trees',
      rock: 'Rock',
      clutter: 'No way through',
    }),
  };
}

function nounOf({ theme }: Draft): string {
  return isVillage(theme) ? 'village' : 'town';
}

function seatOf({ theme }: Draft): string {
  return theme.seat.replace('-', ' ');
}

function wallName({ walls }: Draft): string {
  const names = walls.map(({ fabric }) => (fabric === 'stone' ? 'wall' : fabric));
  return capitalise([...new Set(names)].join(' or '));
}

function namesOf({ terrain: { waters } }: Draft): Legend['tiles'] {
  const name = waters.map(({ type }) => type).join(' or ');
  return { ground: 'Land', water: capitalise(name), ice: `Frozen ${name}`, deeps: 'Open sea' };
}

function townLegend(draft: Draft, tiles: Legend['tiles']): Legend {
  return {
    tiles: { ...namesOf(draft), ...tiles },
    barriers: wallName(draft),
    lines: draft.decks.some(({ type }) => type === 'pier') ? 'Street or pier' : 'Street',
    dots: 'Landmark',
    gates: 'Locked gate',
  };
}

function waterTiles({ terrain: { shore, waters }, theme }: Draft): Uint8Array {
  const frozen = theme.temperature === 'freezing' && ['river', 'lake'].includes(waters[0]?.type);
  return Uint8Array.from(shore, (gap) => (gap >= 0 ? TILE.ground : frozen ? TILE.ice : TILE.water));
}

function filledIn(draft: Draft, tile: number, rings: readonly Point[][]): Uint8Array {
  const tiles = waterTiles(draft);
  for (const ring of rings)
    fillRing(
      draft.terrain.grid,
      ring,
      (cell) => tiles[cell] === TILE.ground && (tiles[cell] = tile),
    );
  return tiles;
}

function cellLines({ mesh }: Draft): Point[][] {
  return mesh.edges
    .filter(({ cells }) => cells.some(({ wet }) => !wet))
    .map(({ ends }) => mesh.pointsOf(ends));
}

function worksOf({ streets, decks, walls }: Draft): Pick<Stage, 'barriers' | 'lines'> {
  const piers = decks.filter(({ type }) => type === 'pier').map(({ from, to }) => [from, to]);
  return {
    barriers: walls.map(({ points }) => points),
    lines: [...streets.map(({ points }) => points), ...piers],
  };
}

function questMarks({ places, gateways }: Draft): Pick<Stage, 'dots' | 'gates'> {
  return {
    dots: places.map(({ at }) => at),
    gates: gateways.flatMap(({ gate, from, to }) =>
      gate === undefined ? [] : [between(from, to, 0.5)],
    ),
  };
}
