// What programs written against release 0.1.0 do with its types. Only add to this file.
/* eslint-disable no-useless-assignment -- It is compiled, and never run. */
import {
  drawSvg,
  endingsOf,
  explainMap,
  generateMap,
  mapToJson,
  type CaveMap,
  type Explanation,
  type GameMap,
  type Kind,
  type MapJson,
  type MapOptions,
  type Place,
  type Spec,
  type Theme,
  type TownMap,
} from 'hinterland';

declare const [text, kind, options, spec]: [string, Kind, MapOptions, Spec];
const any = generateMap(options);
const cave = generateMap({ kind: 'cave', seed: 1, theme: { biome: text } });

interface Mine extends GameMap {
  owner: string;
}
interface MyOptions extends MapOptions {
  owner?: string;
}
const mine: Mine = { ...cave, owner: 'me' };
const myOptions: MyOptions = { ...spec, kind };

const traits: string[] = [
  any.theme.anyTrait,
  any.theme[text],
  cave.theme.anyTrait,
  cave.theme[text],
];
const themes: Theme[] = [any.theme, cave.theme, mapToJson(any).theme];
const casts = [
  (any as CaveMap).space,
  (cave as CaveMap).doors,
  (generateMap(spec) as TownMap).wards,
];
const typed: MapJson<CaveMap>[] = [mapToJson(any as CaveMap), mapToJson(any) as MapJson<CaveMap>];
const plain: MapJson[] = [mapToJson(any), mapToJson(cave), mapToJson(mine), ...typed];
const titleOf = <Map extends GameMap>(json: MapJson<Map>) => json.title;

const labels: Record<Kind, number> = { wilds: 1, realm: 2, cave: 3, dungeon: 4, reef: 5, town: 6 };
const facts = [labels[any.spec.kind], cave.spec.kind === 'town', endingsOf(cave.spec.kind)];

const { width, height, walkable, tiles, gates, places, regions, inscription, theme } = any;
const built: GameMap = {
  ...{ spec, theme, difficulty: 'easy', width, height, walkable, tiles, gates, places, regions },
  ...{ title: text, caption: text, alt: text, travelogue: text, inscription },
};
const drawn = [
  drawSvg(built),
  drawSvg({ ...any, title: text }),
  drawSvg({ ...cave, gates: [] }),
  drawSvg(mine),
];

let map = generateMap({ kind: 'cave', seed: 1 });
map = generateMap({ kind: 'town', seed: 1 });
map = generateMap({ seed: 1 });
map = generateMap(options);
map = built;
map = mine;
const owners = [(generateMap(options) as Mine).owner, (cave as Mine).owner];
let other = generateMap({ seed: 1 });
other = generateMap({ kind: 'reef', seed: 1 });
let json = mapToJson(generateMap({ kind: 'cave', seed: 1 }));
json = mapToJson(generateMap({ kind: 'town', seed: 1 }));
let explained = explainMap({ kind: 'cave', seed: 1 });
explained = explainMap({ kind: 'town', seed: 1 });
const list = [generateMap({ kind: 'cave', seed: 1 })];
list.push(generateMap({ kind: 'town', seed: 1 }));
const all: GameMap[] = [map, other, ...list, ...[spec].map(generateMap)];
const explanation: Explanation = explained;
explained = explanation;
json = plain[0];
list.push(built);

const start = any.places.find(({ role }) => role === 'start') as Place;
const numbers = [
  any.places.indexOf(start),
  cave.places.indexOf(start),
  mapToJson(any).places.indexOf(start),
];
const entered = any.places.flatMap(({ leadsTo }) => (leadsTo ? generateMap(leadsTo) : []));
const steps = any.gates.reduce((sum, { cells }) => sum + cells.length, 0);
any.places = any.places.filter(({ secret }) => !secret);
cave.places = cave.places.filter(({ secret }) => !secret);
any.title = text;

export const used = [
  owners,
  myOptions,
  traits,
  themes,
  casts,
  plain,
  titleOf,
  facts,
  drawn,
  json,
  all,
  explanation,
  numbers,
  entered,
  steps,
];
