import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { castShadow, form } from '../kit/forms.ts';
import {
  hall,
  hipRoof,
  house,
  PLANKS,
  PLASTER,
  STONE,
  TIMBERED,
  type Fabric,
} from '../kit/houses.ts';
import { cone, dome, lathe, onion } from '../kit/lathe.ts';
import { arch } from '../kit/outlines.ts';
import { flag, ladder, lantern, smoke } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower, squareTower } from '../kit/towers.ts';
import { block, door, litWindow, spot } from '../kit/walls.ts';

/** How the people of one biome build. */
export interface Vernacular {
  fabric: Fabric;
  /** A home about 26 units wide. */
  home(art: SymbolPen, smoking: boolean): void;
  /** The building that a village gathers round. */
  steeple(art: SymbolPen): void;
}

const THATCHED: Fabric = { material: 'wall', walling: 'timber', roofing: 'thatch' };
const LOGS: Fabric = { material: 'wall', walling: 'logs', roofing: 'roof' };
const SLATED: Fabric = { material: 'wall', walling: 'masonry', roofing: 'roof' };
const BASALT: Fabric = { material: 'rock', walling: 'masonry', roofing: 'roof' };

export function fabricOf(art: SymbolPen): Fabric {
  return VERNACULARS[art.theme.biome].fabric;
}

function cottage(art: SymbolPen, smoking: boolean): void {
  const { random } = art;
  const fabric = fabricOf(art);
  const roofing =
    fabric.walling !== 'timber' || random.chance(0.7)
      ? fabric.roofing
      : random.pick<Material>(['roof', 'thatch']);
  const tall = random.chance(0.25);
  const [length, height] = tall ? [14, 14.5] : [random.between(16, 20), 9];
  const rise = random.between(8, 10.5);
  house(art, { ...fabric, roofing, length, width: 12, height, rise }, smoking ? 'smoking' : 'cold');
  if (fabric.walling === 'logs')
    art.at(...spot(-length / 2 - 1.5, 0, height + rise)).line(trace`M-2 -3L1 1M2 -3L-1 1`, 'fine');
}

function turfHouse(art: SymbolPen, smoking: boolean): void {
  if (smoking) smoke(art.at(5, -13, 0.55));
  form(
    art,
    trace`M-14 1C-11 -6 -8 -16 -3 -16L6 -15C11 -13 12 -5 15 -1Q4 5 -14 1Z`,
    art.snowy ? 'snow' : 'roof',
  );
  art.stroke(trace`M6 -10L7 -8M9 -6L10 -4M4 -12L4.6 -10.6M7 -3L7.6 -1`, 0.5, 'roof', 'shade');
  const front = art.at(-3.5, 2.4);
  front.shape(
    trace`M-6 0L-6 -7 0 -14 6 -7 6 0Z`,
    art.random.pick<Material>(['wall', 'cloth', 'wood']),
  );
  front.rod(trace`M-7 -6L1.6 -16M7 -6L-1.6 -16`, 0.8, 'canvas');
  door(front, -2, 3.2, 6);
  litWindow(front, 2.8, -2.6, 2.2, 3);
}

function igloo(art: SymbolPen, smoking: boolean): void {
  if (!art.snowy) return turfHouse(art, smoking);
  if (smoking) smoke(art.at(0, -11, 0.55));
  dome(art, art.random.between(10.5, 12.5), 'snow', 'blocks');
  form(art, trace`M-12 5C-13 -4 -7 -5 -2 -4Q2 -2 1 4L-4 6.4Z`, 'snow');
  art.shape(arch(-7.6, 5.8, 5, 7), 'window');
  art.glow(-7.6, 3, 10);
}

export function roundHut(art: SymbolPen, smoking: boolean): void {
  const radius = art.random.between(7.5, 9.5);
  if (smoking) smoke(art.at(0, -19, 0.5));
  art.outlined(() => {
    lathe(art, { radii: [radius, radius], height: 9, material: 'wall' });
    art.stroke(trace`M-7 -1L-5 1 -3 -0.4M2 0L4 1.6 6 -0.6`, 0.6, 'cloth');
    litWindow(art, -1, 3.2, 3.8, 6);
    cone(art.at(0, -9), radius + 3, art.random.between(11, 14), 'thatch');
  });
}

export function adobe(art: SymbolPen, length: number, width: number, height: number): void {
  const { end, side } = block(art, { length, width, height, material: 'wall' });
  const roof = art.plane([0, -height], spot(1, 0, 0), spot(0, 1, 0));
  const terrace = rectangle(1.4 - length / 2, 1.4 - width / 2, length - 2.8, width - 2.8);
  roof.shape(terrace, art.snowy ? 'snow' : 'earth', 'light');
  side.stroke(
    spaced(2 - length / 2, length / 2 - 2, Math.round(length / 4)).map((x) =>
      segment([x, 2 - height], [x + 1, 2.8 - height]),
    ),
    0.9,
    'trunk',
  );
  door(side, -length / 5, 3.4, 6);
  litWindow(side, length / 4, -3, 2.2, 3);
  litWindow(end, 0, -3.4, 2.6, 3.6);
  if (height > 15)
    for (const wall of [end, side]) for (const x of [-4, 4]) litWindow(wall, x, 8 - height, 2.6, 4);
}

export function awning(art: SymbolPen): void {
  art.line(trace`M-6 0L-6 -6M4 2L4 -4`, 'fine');
  art.shape(trace`M-3 -10L7 -8 4.4 -3.6 -6.6 -5.6Z`, 'canvas', 'mid', 'fine');
  art.patch(trace`M-1 -9.4L1 -9 -2 -5 -4 -5.4ZM3 -8.6L5 -8.2 2.2 -4.2 0.2 -4.6Z`, 'cloth');
}

function adobeHouse(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(9.5, 12);
  adobe(art, random.between(15, 18), 13, height);
  if (art.theme.biome === 'desert' && random.chance(0.6))
    dome(art.at(0, -height), 6.2, random.pick(['roof', 'wall']));
  else if (random.chance(0.7)) adobe(art.at(2, -height - 0.6, 0.8), 10, 9, 9.5);
  if (art.theme.biome === 'badlands') ladder(art.at(10, 2).tilted(-0.16), height + 6);
  else if (random.chance(0.4)) awning(art.at(-9, 3, 0.9));
}

/** A deck on posts; gives back a pen on top of it. */
export function stilts(art: SymbolPen, length: number, width: number, height: number): SymbolPen {
  const feet = pointList`1 1, -1 1, 1 -1, 0 -1, -1 -1`.map(([along, back]) =>
    spot(along * (length / 2 - 1), back * (width / 2 - 1), 0),
  );
  art.rod(
    feet.map(([x, y]) => segment([x + art.random.spread(1), y], [x, y - height])),
    1,
    'trunk',
  );
  block(art.at(0, 1.2 - height), { length, width, height: 1.2, material: 'wood' });
  return art.at(0, -height);
}

function stiltHouse(art: SymbolPen): void {
  const length = art.random.between(13, 16);
  const deck = stilts(art, length + 4, 14, 6.5);
  const rise = art.random.between(9, 12);
  house(deck, { ...PLANKS, length, width: 10, height: 7.5, rise }, 'none');
  ladder(art.at(5, 5).tilted(-0.2), 9);
}

function raisedHut(art: SymbolPen): void {
  if (art.random.chance(0.3)) return stiltHouse(art);
  const deck = stilts(art, 15, 14, 7);
  lathe(deck, { radii: [7.4, 7.4], height: 8, material: 'canvas', texture: 'ribs' });
  litWindow(deck, -1, 2.8, 3.4, 5.6);
  cone(deck.at(0, -8), 11, art.random.between(13, 17), 'thatch');
  ladder(art.at(-1, 6), 9);
}

function church(art: SymbolPen): void {
  const material = art.theme.biome === 'volcanic' ? 'rock' : 'stone';
  const nave = { ...STONE, material, length: 22, width: 13, height: 13, rise: 10 } as const;
  const { side } = hall(art.at(9, -2), nave);
  for (const x of [-4, 1.5, 7]) litWindow(side, x, -3.4, 2.4, 6);
  const top = art.theme.biome === 'highland' || art.random.chance(0.25) ? 'battlement' : 'spire';
  const height = art.random.between(30, 36);
  door(squareTower(art.at(-6, 2), 11, height, top, material).side, 0, 4.4, 8);
  flag(art.at(-6, top === 'spire' ? -height - 18 : -height, 0.7), top === 'spire' ? 8 : 20);
}

function staveHall(art: SymbolPen): void {
  const fabric = fabricOf(art);
  house(art, { ...fabric, length: 24, width: 18, height: 11, rise: 11 }, 'none');
  hall(art.at(0, -17), { ...fabric, length: 13, width: 9, height: 9, rise: 8 });
  squareTower(art.at(0, -30, 0.62), 10, 13, 'spire', 'wood');
}

function minaret(art: SymbolPen): void {
  const spire = art.at(-13, -2);
  roundTower(spire, { radius: 3.6, height: 46, top: 'open', material: 'wall' });
  lathe(spire.at(0, -32), { radii: [3.6, 6, 6], height: 4, material: 'wall' });
  lathe(spire.at(0, -36), { radii: [3.2, 3.2], height: 10, material: 'wall' });
  onion(spire.at(0, -46), 4.6, 'gold');
  adobe(art.at(4, 0), 20, 18, 17);
  onion(art.at(4, -17), 10, 'roof');
}

function pueblo(art: SymbolPen): void {
  adobe(art, 26, 18, 16);
  adobe(art.at(2, -17), 17, 13, 12);
  adobe(art.at(0, -29), 10, 9, 11);
  ladder(art.at(12, -15).tilted(-0.2), 18);
}

function greatHut(art: SymbolPen): void {
  roundHut(art.at(0, 0, 1.6), false);
  lathe(art.at(0, -27), { radii: [5, 5], height: 6, material: 'wood', texture: 'ribs' });
  cone(art.at(0, -33), 9, 12, 'thatch');
  flag(art.at(0, -44, 0.8), 9);
}

function lookout(art: SymbolPen): void {
  art.rod(trace`M-8 0L7 -14 -6 -28M8 0L-7 -14 6 -28`, 0.6, 'wood');
  const deck = stilts(art, 14, 13, 29);
  squareTower(deck, 9, 11, 'open', 'wood');
  hipRoof(deck.at(0, -11), 17, 16, 'thatch', 0.5);
}

function inuksuk(art: SymbolPen): void {
  for (const x of [-6, 6]) rock(art.at(x, 0), 9, 18, 'stone');
  rock(art.at(0, -15), 21, 7, 'stone');
  rock(art.at(0, -21), 15, 8, 'stone');
  rock(art.at(0, -28), 32, 6, 'stone');
  rock(art.at(0, -33), 10, 10, 'stone');
  lantern(art.at(14, -27));
}

export const VERNACULARS: Record<Country['biome'], Vernacular> = {
  grassland: { fabric: THATCHED, home: cottage, steeple: church },
  forest: { fabric: TIMBERED, home: cottage, steeple: church },
  highland: { fabric: SLATED, home: cottage, steeple: church },
  volcanic: { fabric: BASALT, home: cottage, steeple: church },
  taiga: { fabric: LOGS, home: cottage, steeple: staveHall },
  tundra: { fabric: { ...LOGS, roofing: 'wood' }, home: turfHouse, steeple: staveHall },
  polar: { fabric: LOGS, home: igloo, steeple: inuksuk },
  savannah: { fabric: { ...PLASTER, roofing: 'thatch' }, home: roundHut, steeple: greatHut },
  desert: { fabric: PLASTER, home: adobeHouse, steeple: minaret },
  badlands: { fabric: PLASTER, home: adobeHouse, steeple: pueblo },
  rainforest: { fabric: PLANKS, home: raisedHut, steeple: lookout },
  swamp: { fabric: PLANKS, home: stiltHouse, steeple: lookout },
};

/** A home in the local manner, with its shadow. */
export function dwelling(art: SymbolPen, smoking: boolean = true): void {
  castShadow(art, 12, 16);
  VERNACULARS[art.theme.biome].home(art, smoking);
}
