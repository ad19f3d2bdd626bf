import type { Point } from '../../../geometry/point.ts';
import type { PropType } from '../../../map/props.ts';
import type { Theme } from '../../../themes/traits.ts';
import { bearingOf, BEARINGS } from '../../../words/compass.ts';
import { capitalise, counted, inProse, listed } from '../../../words/english.ts';
import { LIMITS } from '../../../words/limits.ts';
import { WATER, type Land, type WildsPlace, type WildsRegion } from '../map.ts';
import { LORE } from './lore/index.ts';

export interface Seen {
  land: Land;
  theme: Theme;
  facts: ReadonlySet<string>;
  title: string;
  places: readonly WildsPlace[];
  /** Each with what it is: "a frozen lake". */
  regions: readonly (WildsRegion & { sight: string })[];
}

/** What is given up, in this order, until the text fits. */
const ECONOMIES = ['nothing', 'region names', 'place names', 'small things', 'other places'];

const COUNTRY: Record<Theme['biome'], string> = {
  grassland: 'grassland',
  forest: 'lowland',
  rainforest: 'wet tropical country',
  taiga: 'northern country',
  tundra: 'tundra',
  polar: 'polar country',
  savannah: 'savannah',
  desert: 'desert',
  swamp: 'swampland',
  volcanic: 'volcanic country',
  highland: 'highland',
  badlands: 'badlands',
};
const GROUND: Record<Theme['ground'], string> = {
  grass: 'grass',
  moss: 'moss',
  heath: 'heath',
  dirt: 'bare earth',
  mud: 'mud',
  sand: 'sand',
  ash: 'ash',
  snow: 'snow',
};
const TREES: Record<Theme['trees'], string> = {
  broadleaf: 'broadleaf trees',
  birch: 'birches',
  conifer: 'conifers',
  snowy: 'snow-laden trees',
  leafless: 'leafless trees',
  acacia: 'acacias',
  cactus: 'cacti',
  palm: 'palms',
  jungle: 'jungle trees',
  mangrove: 'mangroves',
  none: '',
};
const SMALL_THINGS: Partial<Record<PropType, string>> = {
  volcano: 'volcano',
  ship: 'ship',
  serpent: 'sea serpent',
};
const FALLS = { water: 'waterfall', ice: 'frozen waterfall', lava: 'lava fall' };
/** The share of an edge that must be sea for the sea to lie on that side. */
const SEAWARD_SHARE = 0.6;

/** Tells someone who cannot see the map what is where. It names no colour, so it serves every style. */
export function altText(seen: Seen): string {
  let text = '';
  for (let last = 0; last < ECONOMIES.length; last++) {
    const without = ECONOMIES.slice(0, last + 1);
    text = [overview(seen), ...waters(seen), ...road(seen), ...byBearing(seen, without)].join(' ');
    if (text.length <= LIMITS.alt) return text;
  }
  return text.slice(0, text.lastIndexOf('. ', LIMITS.alt - 1) + 1);
}

function overview({ theme, facts, title }: Seen): string {
  const country = `${facts.has('island') ? 'an island of ' : ''}${COUNTRY[theme.biome]}`;
  const cover = [
    ...(theme.ground === 'grass' && theme.biome === 'grassland' ? [] : [GROUND[theme.ground]]),
    ...(facts.has(theme.trees) ? [TREES[theme.trees]] : []),
    ...(facts.has(`${theme.cliffs}-cliffs`) ? [`cliffs of ${theme.cliffs}`] : []),
    ...(facts.has('spire') ? ['rock spires'] : []),
  ];
  const covered = cover.length > 0 ? `, with ${listed(cover)}` : '';
  return `A fantasy map titled “${title}”. It shows ${country} in ${theme.season}${covered}.`;
}

function waters({ land, facts, regions }: Seen): string[] {
  const sentences: string[] = [];
  if (facts.has('sea')) {
    const sea = regions.find(({ type }) => type === 'sea');
    const named = sea ? `The sea (${inProse(sea.name)})` : 'The sea';
    const floes = facts.has('floe') ? ', with ice floes' : '';
    sentences.push(`${named} lies ${seaward(land)}${floes}.`);
  }
  for (const { type, spine, sight, name } of regions) {
    if (type !== 'river') continue;
    const [source, mouth] = [spine[0], spine[spine.length - 1]].map((end) => bearingOf(end, land));
    const course = source === mouth ? `in the ${source}` : `from the ${source} to the ${mouth}`;
    sentences.push(`${capitalise(sight)} (${inProse(name)}) runs ${course}.`);
  }
  return sentences;
}

function seaward(land: Land): string {
  const { width, height, water } = land;
  const isSea = (first: number, stride: number, count: number): boolean => {
    let cells = 0;
    for (let step = 0; step < count; step++)
      if (water[first + step * stride] === WATER.sea) cells++;
    return cells >= count * SEAWARD_SHARE;
  };
  const sides = Object.entries({
    north: isSea(0, 1, width),
    east: isSea(width - 1, width, height),
    south: isSea(width * (height - 1), 1, width),
    west: isSea(0, width, height),
  }).flatMap(([side, wet]) => (wet ? [side] : []));
  if (sides.length === 4) return 'all round';
  if (sides.length > 0) return `to the ${listed(sides)}`;
  const cells = [...water.keys()].filter((cell) => water[cell] === WATER.sea);
  const middle = cells[Math.floor(cells.length / 2)];
  return `in the ${bearingOf([middle % width, Math.floor(middle / width)], land)}`;
}

function road({ land, places }: Seen): string[] {
  const located = ({ name, landmark, x, y }: WildsPlace): string =>
    `${LORE[landmark].sight} (${inProse(name)}) in the ${bearingOf([x, y], land)}`;
  const [start, goal] = ['start', 'goal'].map((end) => places.find(({ role }) => role === end));
  const centrepiece = places.find((place) => place.centrepiece);
  const crossings = (['bridge', 'ford'] as const).flatMap((kind) => {
    const onRoad = land.crossings.filter(({ type, along }) => type === kind && along !== undefined);
    return onRoad.length > 0 ? [counted(onRoad.length, kind)] : [];
  });
  if (land.gates.length > 0) crossings.push(counted(land.gates.length, 'locked gate'));
  const sentences: string[] = [];
  if (centrepiece) sentences.push(`The centrepiece is ${located(centrepiece)}.`);
  if (start && goal) {
    const middle = land.route.flat();
    const halfway = middle.length > 0 && bearingOf(middle[Math.floor(middle.length / 2)], land);
    const isEnd = [start, goal].some(({ x, y }) => bearingOf([x, y], land) === halfway);
    const through = halfway && !isEnd ? ` through the ${halfway}` : '';
    const over = crossings.length > 0 ? `, by way of ${listed(crossings)}` : '';
    const end = goal === centrepiece ? 'the centrepiece' : located(goal);
    sentences.push(`A road winds from ${located(start)}${through} to ${end}${over}.`);
  }
  return sentences;
}

/** Everything not yet told, ninth by ninth. */
function byBearing({ land, places, regions }: Seen, without: readonly string[]): string[] {
  const things: { at: Point; text: string }[] = [];
  const named = (sight: string, name: string, economy: string): string =>
    without.includes(economy) ? sight : `${sight} (${inProse(name)})`;
  for (const { role, centrepiece, landmark, name, x, y } of places) {
    if (centrepiece || role === 'start' || role === 'goal' || without.includes('other places'))
      continue;
    things.push({ at: [x, y], text: named(LORE[landmark].sight, name, 'place names') });
  }
  for (const { type, spine, sight, name } of regions) {
    if (type === 'sea' || type === 'river') continue;
    things.push({
      at: spine[Math.floor(spine.length / 2)],
      text: named(sight, name, 'region names'),
    });
  }
  const small = without.includes('small things') ? [] : smallThings(land);

  return BEARINGS.flatMap((bearing) => {
    const isHere = ({ at }: { at: Point }): boolean => bearingOf(at, land) === bearing;
    const nouns = small.filter(isHere).map(({ noun }) => noun);
    const here = [
      ...things.filter(isHere).map(({ text }) => text),
      ...[...new Set(nouns)].map((noun) =>
        counted(nouns.filter((other) => other === noun).length, noun),
      ),
    ];
    return here.length > 0 ? [`${capitalise(bearing)}: ${listed(here)}.`] : [];
  });
}

function smallThings({ props, waterfalls, liquid }: Land): { at: Point; noun: string }[] {
  const things = waterfalls.map(({ at }) => ({ at, noun: FALLS[liquid] }));
  for (const { type, x, y } of props) {
    const noun = SMALL_THINGS[type];
    if (noun) things.push({ at: [x, y], noun });
  }
  return things;
}
