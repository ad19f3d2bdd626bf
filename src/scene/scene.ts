import { boxAround, union, type Box } from '../geometry/box.ts';
import type { Point } from '../geometry/point.ts';
import { gateLetter, spotOfGate, spotOfPlace } from '../map/spots.ts';
import { TILE } from '../map/tiles.ts';
import type { GameMap, Inscription } from '../map/types.ts';
import type { Composer, Composition } from './composer.ts';
import { contextOf, type Extent, type SceneContext, type View } from './context.ts';
import { CELL, inUnits } from './field.ts';
import type { SceneSetting } from './setting.ts';
import { skylineOf, type Skyline } from './skyline.ts';

export interface PlaceLabel {
  role: 'place';
  text: string;
  /** Its number in the key. The players' version has none. */
  number?: number;
  major: boolean;
  /** The picture that it names, and the spot that a page's pin points at. */
  box: Box;
  spot: Point;
}

export interface GateLabel {
  role: 'gate';
  text: string;
  /** The numbers of the places that open it. */
  needs: number[];
  box: Box;
  spot: Point;
}

export interface RegionLabel {
  role: 'sea' | 'lake' | 'river' | 'country';
  text: string;
  /** A line through its middle. */
  spine: Point[];
  liquid: 'water' | 'ice' | 'lava';
}

export type Label = PlaceLabel | GateLabel | RegionLabel;

/** All that a style is told of a map, in drawing units and with no colours. */
export interface Scene extends Extent, Omit<Composition, 'pictures'> {
  setting: SceneSetting;
  title: string;
  subtitle: string;
  inscription: Inscription;
  scale: Composer['scale'];
  /** A note for each numbered place or, in the players' version, a caption. */
  key: string[] | string;
  labels: Label[];
  /** 1 on each cell of water, ice or lava. */
  afloat: Uint8Array;
  walkable: Uint8Array;
  passages: Uint8Array;
  /** The players' version has none, since it would show the way. */
  skyline?(): Skyline | undefined;
}

const AFLOAT: readonly number[] = [TILE.deeps, TILE.water, TILE.lava, TILE.ice, TILE.reef];

export function sceneOf(map: GameMap, composer: Composer, view: View): Scene {
  const context = contextOf(map, view);
  const { grid, sampling, coarse, random, secrets } = context;
  const { pictures, ...composition } = composer.compose(context);
  return {
    grid,
    sampling,
    coarse,
    random,
    passages: grid.mask((cell) => map.tiles[cell] === TILE.bridge),
    ...composition,
    setting: composer.setting(map),
    title: map.title,
    subtitle: composer.subtitle(map),
    inscription: map.inscription,
    scale: composer.scale,
    key: secrets ? map.places.map(({ note }) => note) : map.caption,
    labels: labelsOf(context, pictures),
    afloat: grid.mask((cell) => AFLOAT.includes(map.tiles[cell])),
    walkable: map.walkable,
    skyline: () =>
      secrets && composer.relief ? skylineOf(context, composer.relief(map)) : undefined,
  };
}

function labelsOf({ map, grid, secrets }: SceneContext, pictures: readonly Box[]): Label[] {
  const numberOf = (id: string): number => map.places.findIndex((place) => place.id === id) + 1;
  return [
    ...map.places.map((place, index): Label => ({
      role: 'place',
      text: place.name,
      number: secrets ? index + 1 : undefined,
      major: place.centrepiece,
      box: pictures[index],
      spot: inUnits(spotOfPlace(place)),
    })),
    ...(secrets ? map.gates : []).map((gate, index): Label => ({
      role: 'gate',
      text: gateLetter(index),
      needs: gate.needs.map(numberOf),
      box: union(gate.cells.map(([x, y]) => boxAround(inUnits([x + 0.5, y + 0.5]), CELL / 2))),
      spot: inUnits(spotOfGate(gate)),
    })),
    ...map.regions.map(({ type, name, spine }): Label => {
      const tile = map.tiles[grid.cellAt(...spine[spine.length >> 1])];
      return {
        role: type === 'sea' || type === 'lake' || type === 'river' ? type : 'country',
        text: name,
        spine: spine.map(inUnits),
        liquid: tile === TILE.lava ? 'lava' : tile === TILE.ice ? 'ice' : 'water',
      };
    }),
  ];
}
