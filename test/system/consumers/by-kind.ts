import {
  explainMap,
  generateMap,
  isKind,
  mapToJson,
  type AnyMap,
  type GameMap,
  type Kind,
  type MapJson,
  type MapOf,
  type MapOptions,
  type TownMap,
} from 'hinterland/generate';

type Cavern = 'limestone' | 'ice' | 'lava' | 'crystal' | 'fungal' | 'sea' | 'roots';
declare const [options, stored, base]: [MapOptions, MapJson, GameMap];

const cave = generateMap({ kind: 'cave', seed: 1, version: 'latest' });
if (cave.kind !== 'cave') throw new Error('Not a cave.');
cave satisfies MapOf<'cave'>;
cave.theme.cavern satisfies Cavern;
cave.places.map(({ use }) => use) satisfies string[];
mapToJson(cave).space satisfies string[];
const { map: explained } = explainMap({ kind: 'reef', seed: 1 });
if (explained.kind === 'reef') explained.depths satisfies Int16Array;
// @ts-expect-error A cave has no streets.
export const streets = cave.streets;
// @ts-expect-error No cave is made of cheese.
export const isCheese = cave.theme.cavern === 'cheese';
// @ts-expect-error A cave is not a town.
export const town: TownMap = cave;
// @ts-expect-error There is no such kind.
generateMap({ kind: 'moon', seed: 1 });
// @ts-expect-error There is no such option.
generateMap({ seed: 1, sead: 1 });
// @ts-expect-error The JSON has its kind in its spec alone.
export const kind = mapToJson(cave).kind;

const map = generateMap(options);
map.kind satisfies Kind | undefined;
// @ts-expect-error Its kind has not been checked.
export const space = map.space;
if (map.kind === 'cave') map.theme.cavern satisfies Cavern;
if (map.kind === 'town') map.places.map(({ sight }) => sight);

export function count(any: AnyMap): number {
  switch (any.kind) {
    case 'wilds':
      return any.waterfalls.length;
    case 'realm':
      return any.passages.length;
    case 'cave':
    case 'dungeon':
      return any.doors.length;
    case 'reef':
      return any.soundings.length;
    case 'town':
      return any.streets.length;
    case undefined:
      return 0;
    default:
      return any satisfies never;
  }
}
count(map);

for (const json of [stored, mapToJson(map)])
  if (isKind(json, 'cave')) json.theme.cavern satisfies Cavern;
if (isKind(stored, 'reef')) stored.depths satisfies number[][];
if (isKind(base, 'reef')) base.depths satisfies Int16Array;
const json = mapToJson(map);
if (isKind(json, 'cave')) json.space satisfies string[];
else if (isKind(json, 'town')) json.streets satisfies TownMap['streets'];
