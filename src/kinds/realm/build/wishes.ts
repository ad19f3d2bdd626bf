import { distance } from '../../../geometry/point.ts';
import { Grid } from '../../../grid/grid.ts';
import { COVER, type Picture, type Unworded } from '../map.ts';
import type { Random } from '../../../random/random.ts';
import type { RealmTheme } from '../themes.ts';
import type { AnyTheme } from '../../../themes/traits.ts';

import { isWarm } from './plot.ts';

export type Pins = Partial<Record<string, string>>;
type Place = Unworded['places'][number];

/** What lies about a place. */
interface Surroundings {
  has(cover: keyof typeof COVER): boolean;
  volcanic: boolean;
}

/** The chance that a town has walls, where it might go without. */
const WALLED = 0.25;
const NEARBY = 8;
const VOLCANO_REACH = 30;
/** How a dungeon's door may look, for each purpose. */
const DOORS: Partial<Record<string, readonly Picture[]>> = {
  crypt: ['barrow', 'rock-tomb'],
  temple: ['step-temple', 'rock-tomb'],
  prison: ['ruined-keep'],
  mine: ['mine'],
  'flooded-vault': ['rock-tomb', 'ruined-keep'],
};

/** Pins for the map that a place leads to, from all that would suit the spot down to the least that must hold. */
export function wishesOf(
  place: Place,
  land: Unworded,
  theme: RealmTheme,
  shown: readonly Picture[],
  random: Random,
): Pins[] {
  const { biome, temperature, season, ground, cliffs, vegetation, trees } = theme;
  const climate = { biome, temperature, season };
  const around = surroundingsOf(place, land, theme);
  const country = { ...climate, ground, cliffs, vegetation, trees };
  if (place.type === 'town') {
    const { water } = place;
    const isCapital = place.picture === 'capital';
    const walled = isCapital || random.chance(WALLED);
    const towns = formsOf(place, around, random).map((form) => ({
      ...country,
      water,
      form,
      defences: form === 'hill-town' || (walled && form !== 'farming-village') ? 'stone' : 'open',
      size: isCapital ? 'large' : undefined,
    }));
    return [...towns, { ...country, water }, { ...climate, water }];
  }
  const [trait, values] =
    place.type === 'harbour'
      ? ['waters', watersOf(theme, around)]
      : place.type === 'cave'
        ? ['cavern', cavernsOf(theme, around, random)]
        : ['purpose', purposesOf(around, shown, random)];
  return [...values.map((value) => ({ ...country, [trait]: value })), country, climate];
}

/** How a place is drawn, given the theme of the map that it leads to. */
export function pictureOf(
  { type, picture }: Place,
  planned: AnyTheme,
  shown: readonly Picture[],
): Picture {
  if (type === 'dungeon') {
    const doors = (DOORS[planned.purpose] ?? [picture]).filter(
      (door) => door !== 'step-temple' || isWarm(planned),
    );
    return doors.find((door) => !shown.includes(door)) ?? doors[0];
  }
  if (type !== 'town' || picture === 'capital') return picture;
  if (planned.defences === 'stone') return 'walled-town';
  return planned.form === 'harbour' || planned.form === 'river-crossing'
    ? 'market-town'
    : 'village';
}

function surroundingsOf(
  { x, y }: Place,
  { width, height, grain, cover, sights }: Unworded,
  { biome }: RealmTheme,
): Surroundings {
  const near = new Set<number>();
  new Grid(width, height).disc([x + 0.5, y + 0.5], NEARBY * grain, (cell) => near.add(cover[cell]));
  return {
    has: (kind) => near.has(COVER[kind]),
    volcanic:
      biome === 'volcanic' ||
      sights.some(
        ({ type, at }) => type === 'volcano' && distance(at, [x, y]) < VOLCANO_REACH * grain,
      ),
  };
}

function formsOf({ water, picture }: Place, { has }: Surroundings, random: Random): string[] {
  const own = {
    coast: 'harbour',
    river: 'river-crossing',
    spring: 'oasis',
    lake: 'harbour',
    none: 'hill-town',
  }[water];
  if (picture === 'capital') return water === 'spring' ? ['hill-town', own] : [own, 'hill-town'];
  if (water === 'coast' || water === 'spring') return [own];
  if (has('hills') && random.chance(0.6)) return ['hill-town', own];
  return water !== 'none' && random.chance(0.6)
    ? [own, 'farming-village']
    : ['farming-village', own];
}

function watersOf(theme: RealmTheme, { volcanic }: Surroundings): string[] {
  const usual = isWarm(theme) ? 'tropical' : 'kelp';
  return [...(theme.ground === 'snow' ? ['ice'] : []), ...(volcanic ? ['volcanic'] : []), usual];
}

function cavernsOf(
  { ground }: RealmTheme,
  { has, volcanic }: Surroundings,
  random: Random,
): string[] {
  const likely = random.shuffled([
    'limestone',
    has('mountains') ? 'crystal' : 'limestone',
    has('forest') || has('marsh') ? 'fungal' : 'crystal',
  ]);
  return [
    ...(volcanic ? ['lava'] : ground === 'snow' && random.chance(0.75) ? ['ice'] : []),
    ...likely,
  ];
}

/** Those whose doors are not yet on the map come first. */
function purposesOf({ has }: Surroundings, shown: readonly Picture[], random: Random): string[] {
  const suited = [
    ...(has('mountains') ? ['mine'] : []),
    ...(has('lake') || has('marsh') || has('sea') ? ['flooded-vault'] : []),
  ];
  const isSeen = (purpose: string): number =>
    Number(DOORS[purpose]?.every((door) => shown.includes(door)));
  return random
    .shuffled([...suited, ...suited, 'crypt', 'temple', 'prison'])
    .sort((a, b) => isSeen(a) - isSeen(b));
}
