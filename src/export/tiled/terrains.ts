import type { TileName } from '../../map/tiles.ts';
import { darker, lighter, mixed, type Surface } from '../../scene/materials.ts';
import { isCavern, type SceneSetting } from '../../scene/setting.ts';
import { courses, crazing, furrows, grain, ripples, type Weave } from './textures.ts';

/** How one sort of cell looks as a layer of tiles. Lengths are shares of a tile. */
export interface Terrain {
  name: TileName | 'meadow';
  surface: Surface;
  weave: Weave;
  /** Its edge is straight, with square corners. */
  built?: boolean;
  /** The width over which its edge fades out. */
  feather?: number;
  /** How strongly it slopes up from its edge, which lights its north-west and shades its south-east. */
  pitch?: number;
  /** A line along its edge. */
  outline?: Surface;
  /** A band inside its edge, such as shallows, and one outside, such as a beach. */
  rim?: Surface;
  verge?: Surface;
  /** A raised terrain shows a face of this to the south, and a sunken one to the north. */
  face?: { surface: Surface; side: 'south' | 'north' };
}

/** From the bottom layer up. */
export function terrainsOf({ underground }: SceneSetting): Terrain[] {
  const isCave = underground && isCavern(underground.rock);
  const ground = mixed('ground', 'meadow', 0.4);
  const field = mixed('crop', 'earth', 0.35);
  const floor = lighter(isCave ? mixed('stone', 'earth', 0.3) : 'stone', 0.7);
  const rock = underground ? mixed('rock', 'pit', 0.64) : 'rock';
  const bridge = lighter('wood', 0.6);
  const south = (surface: Surface): Terrain['face'] => ({ surface, side: 'south' });
  return [
    { name: 'ground', surface: ground, weave: grain },
    { name: 'meadow', surface: mixed(ground, 'meadow', 0.6), weave: grain, feather: 0.7 },
    { name: 'trees', surface: darker(ground, 0.7), weave: grain, feather: 0.4 },
    { name: 'sand', surface: 'sand', weave: grain, feather: 0.25 },
    { name: 'field', surface: field, weave: furrows, built: true, outline: darker(field) },
    {
      name: 'road',
      surface: 'road',
      weave: grain,
      rim: darker('road', 0.25),
      outline: darker('road', 0.8),
    },
    isCave
      ? { name: 'floor', surface: floor, weave: crazing(4, -0.16), feather: 0.15 }
      : {
          name: 'floor',
          surface: floor,
          weave: courses(16, 16, 0.4),
          built: true,
          outline: darker(floor),
        },
    {
      name: 'water',
      surface: mixed('water', 'shallows', 0.3),
      weave: ripples,
      rim: lighter('shallows', 0.5),
      outline: 'foam',
      verge: underground ? darker(floor) : darker('sand', 0.3),
    },
    { name: 'deeps', surface: mixed('deeps', 'water', 0.3), weave: ripples, feather: 0.7 },
    {
      name: 'reef',
      surface: mixed('sand', 'kraken', 0.42),
      weave: crazing(14, -0.4),
      outline: 'foam',
      verge: 'shallows',
    },
    {
      name: 'ice',
      surface: mixed('frost', 'ice', 0.18),
      weave: crazing(3, -0.18),
      outline: darker('water'),
      face: south('ice'),
    },
    {
      name: 'lava',
      surface: 'lava',
      weave: crazing(6, 0.9),
      rim: 'crust',
      outline: darker('cinder'),
      verge: mixed('cinder', 'crust', 0.12),
    },
    {
      name: 'chasm',
      surface: mixed('pit', 'rock', 0.14),
      weave: grain,
      outline: 'pit',
      face: { surface: darker('rock', 1.4), side: 'north' },
    },
    {
      name: 'bridge',
      surface: bridge,
      weave: courses(32, 4, 0.6),
      built: true,
      outline: darker(bridge, 2),
      face: south('trunk'),
    },
    {
      name: 'rock',
      surface: underground ? rock : mixed('rock', 'upland', 0.35),
      weave: crazing(5, underground ? -0.45 : -0.22),
      built: underground && !isCave,
      rim: lighter('rock', underground ? 0.4 : 1),
      pitch: underground ? 0 : 0.2,
      outline: darker(rock, 2),
      face: south(darker('rock', underground ? 1.4 : 1)),
    },
    {
      name: 'wall',
      surface: darker('stone', 0.3),
      weave: courses(16, 8, 0.45),
      outline: darker('stone', 2.5),
      face: south(darker('stone', 1.3)),
    },
    {
      name: 'building',
      surface: 'roof',
      weave: courses(8, 4, 0.45),
      built: true,
      pitch: 0.45,
      outline: darker('roof', 2),
      face: south('wall'),
    },
  ];
}
