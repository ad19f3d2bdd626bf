import { components } from '../../../grid/search.ts';
import { amount, amounts, prose, tally, type Legend, type Stage } from '../../../map/stages.ts';
import { TILE } from '../../../map/tiles.ts';
import { capitalise, listed } from '../../../words/english.ts';
import { COVER } from '../map.ts';
import type { RealmTheme } from '../themes.ts';
import { tilesOf } from './walkability.ts';
import { linesOf, type Plot } from './plot.ts';
import type { Ranges } from './ranges.ts';
import { bridgesOf } from './roads.ts';
import type { Sketch } from './sketch.ts';
import type { Territory, Settled, Watershed } from './steps.ts';

const OUTLINES: Record<RealmTheme['outline'], string> = {
  island: 'A ragged island is lifted out of the sea.',
  archipelago: 'A group of islands is lifted out of the sea.',
  coast: 'A ragged coast parts the land from the sea.',
  'inland-sea': 'The land is laid round an inland sea.',
  valley: 'This realm is a valley, so the land runs from edge to edge.',
};
const PASSAGES = { pass: 'mountain pass', bridge: 'bridge', ferry: 'ferry' };
const PLACES = {
  town: 'settlement',
  harbour: 'harbour',
  cave: 'cave',
  dungeon: 'dungeon',
  sight: 'landmark',
};
const GROWTHS = [
  { cover: COVER.forest, name: 'woods', text: 'woods grow where it is damp' },
  { cover: COVER.farmland, name: 'fields', text: 'fields are ploughed where people live' },
  { cover: COVER.marsh, name: 'marsh', text: 'low, wet ground turns to marsh' },
  { cover: COVER.desert, name: 'desert', text: 'dry ground turns to desert' },
  { cover: COVER.lava, name: 'lava', text: 'lava runs downhill' },
];
const LEGEND: Legend = {
  field: ['Low ground', 'High ground'],
  tiles: {
    ground: 'Land',
    deeps: 'Sea',
    water: 'Fresh water',
    ice: 'Ice',
    rock: 'Mountains',
    trees: 'Woods',
    field: 'Fields',
    clutter: 'Marsh',
    sand: 'Desert',
    lava: 'Lava',
  },
  barriers: 'Border',
  dots: 'Place',
  gates: 'Gate',
};

export function outlineStage({ theme }: Plot, territory: Territory): Stage {
  const { homes, passages, stretches } = territory;
  const types = passages.map(({ type }) => type);
  return {
    title: 'Land and borders',
    text: prose(
      OUTLINES[theme.outline],
      `It is split into ${amount(homes.length, 'province')}, one for each leg of the quest.`,
      `Getting from the first to the last takes ${amounts(tally(types, PASSAGES))}, ${passages.length > 1 ? 'each ' : ''}barred by a gate.`,
    ),
    method: 'gradient noise, and a warped Voronoi diagram',
    ...landOf(territory),
    barriers: linesOf(stretches),
    legend: LEGEND,
  };
}

export function planStage(
  territory: Territory,
  { crests, lines, waypoints }: Sketch & Ranges,
): Stage {
  return {
    title: 'A rough plan',
    text: prose(
      `${amount(waypoints.length, 'place')} are spread over the provinces, and straight lines show where roads will be wanted.`,
      crests.length > 0 && 'The mountains are pencilled in too.',
    ),
    ...landOf(territory),
    guides: crests,
    lines,
    dots: waypoints.map(({ at }) => at),
    legend: { ...LEGEND, guides: 'Planned mountains', lines: 'Planned road' },
  };
}

export function reliefStage(
  territory: Territory,
  { crests, lines }: Sketch & Ranges,
  heights: ArrayLike<number>,
): Stage {
  return {
    title: 'High ground and low',
    text: prose(
      'The flat land is given gentle swells.',
      crests.length > 0 &&
        'Mountains rise where they were pencilled in, but they stay low near a planned road, so that it can get through.',
    ),
    method: 'layers of gradient noise',
    ...landOf(territory),
    field: heights,
    shaded: 'ground',
    lines,
    legend: { ...LEGEND, lines: 'Planned road' },
  };
}

export function riversStage(plot: Plot, { rivers, heights, cover }: Watershed): Stage | undefined {
  const lakes = components(plot.grid, (cell) => cover[cell] === COVER.lake).length;
  if (rivers.length + lakes === 0) return undefined;
  return {
    title: 'Rain',
    text: prose(
      'Rain falls, runs downhill and wears valleys as it goes.',
      `It gathers into ${amounts({ river: rivers.length, lake: lakes })}.`,
      plot.theme.temperature === 'freezing' && 'In this cold, it all freezes.',
    ),
    method: 'drainage and erosion',
    field: heights,
    tiles: coverOf(plot, cover).map((tile) => (tile === TILE.rock ? TILE.ground : tile)),
    shaded: 'ground',
    legend: LEGEND,
  };
}

export function roadsStage(
  plot: Plot,
  { passages }: Territory,
  { cover, rivers }: Watershed,
  { sites, roads }: Settled,
): Stage {
  const types = sites.map(({ type }) => type);
  const bridges = bridgesOf(plot, cover, roads, rivers, passages).length;
  return {
    title: 'Places and roads',
    text: prose(
      `Each place settles on a spot that suits it: ${amounts(tally(types, PLACES))}.`,
      `Roads take the easiest way between them${bridges > 0 ? `, and need ${amount(bridges, 'new bridge')}` : ''}.`,
    ),
    method: 'least-cost paths',
    tiles: coverOf(plot, cover),
    lines: linesOf(roads),
    dots: sites.map(({ at }) => at),
    gates: passages.map(({ at }) => at),
    legend: {
      ...LEGEND,
      lines: passages.some(({ type }) => type === 'ferry') ? 'Road or ferry' : 'Road',
    },
  };
}

export function coverStage(plot: Plot, cover: Uint8Array, previous: Stage): Stage | undefined {
  const growths = GROWTHS.filter((growth) => cover.includes(growth.cover));
  if (growths.length === 0) return undefined;
  return {
    ...previous,
    title: capitalise(listed(growths.slice(0, 3).map(({ name }) => name))),
    text: prose(
      'Height, slope and wetness decide what covers the land.',
      `${listed(growths.map(({ text }) => text))}.`,
    ),
    method: undefined,
    tiles: coverOf(plot, cover),
    legend: {
      ...LEGEND,
      tiles: { ...LEGEND.tiles, ground: 'Open land' },
      lines: previous.legend?.lines,
    },
  };
}

function landOf({ land, passages }: Territory): Pick<Stage, 'tiles' | 'gates'> {
  return {
    tiles: land.map((dry) => (dry ? TILE.ground : TILE.deeps)),
    gates: passages.map(({ at }) => at),
  };
}

/** The tiles with no roads, which the stages draw as lines. */
function coverOf(plot: Plot, cover: Uint8Array): Uint8Array {
  return tilesOf(plot, cover, new Uint8Array(cover.length));
}
