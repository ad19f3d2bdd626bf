import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { castShadow, form } from '../kit/forms.ts';
import { cone, lathe, onTurning, panel, type Turning } from '../kit/lathe.ts';
import { trodden, verge } from '../kit/plants.ts';
import { barrel, campfire, cartwheel, flag, smoke, traveller } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, litWindow } from '../kit/walls.ts';
import { annex } from './grounds.ts';

function ridgeTent(art: SymbolPen): void {
  const material = art.random.pick<Material>(['canvas', 'canvas', 'thatch']);
  castShadow(art, 13, 12);
  art.line(trace`M-7 -16L-19 4M9 -18L20 0`);
  art.outlined(() => {
    art.shape(trace`M-7 -15Q1 -14 9 -18Q12 -7 17 -2L2 4Z`, material, art.flank(1));
    art.shape(trace`M-7 -15Q-10 -5 -15 1L2 4Q-4 -5 -7 -15Z`, material, art.flank(-1));
  });
  if (art.snowy) art.shape(trace`M-7 -15Q1 -14 9 -18L11.6 -10Q7 -11 5 -8Q1 -9 -3.6 -6.6Z`, 'snow');
  art.shape(trace`M-7 -11L-10 1.8 -3 3Z`, 'window');
  art.glow(-7, -1, 9);
  art.line(trace`M-7 -15L-7 -18M9 -18L9 -21M1 -15Q4 -5 9 1`);
}

function pavilion(given: SymbolPen): void {
  const art = given.unmirrored();
  const livery = art.random.pick<Material>(['cloth', 'cloth', 'water', 'needle']);
  const wall: Turning = { radii: [17, 13.6], height: 16, material: 'canvas', texture: 'ribs' };
  const top: Turning = {
    radii: [15.4, 10.4, 6.2, 2.8, 0],
    height: 19,
    material: art.random.pick(['canvas', livery]),
    texture: 'ribs',
    roof: true,
  };
  art.line(trace`M-14 -16L-25 3M14 -16L25 3`);
  lathe(art, wall);
  art.shape(trace`M-1 -9Q-2 0 -7 6L5 6.2Q0 0 -1 -9Z`, 'window');
  art.glow(-1, 2, 13);
  for (const angle of spaced(-0.72, 0.72, 8)) {
    const [x, y] = onTurning(top, angle, 0);
    art.shape(ellipse(x, y - 15, 2.2, 3), livery, angle > 0.3 ? 'shade' : 'mid');
  }
  lathe(art.at(0, -16), top);
  flag(art.at(0, -34), 10, livery);
}

/** A long, low tent of woven strips, open to the breeze. */
function desertTent(art: SymbolPen): void {
  const weave = art.random.pick<Material>(['cloth', 'trunk', 'roof']);
  art.shape(trace`M-21 3L-18 -12 18 -12 22 2Z`, 'void');
  art.shape(trace`M-7 3L-6 -9 7 -9 8 3Z`, 'window');
  art.glow(0, -2, 13);
  art.onGround().shape(trace`M-8 3L8 3 11 9 -10 9Z`, 'cloth');
  art.rod(trace`M-9 4L-9 -12M9 4L9 -12`, 0.7, 'wood', 'light');
  form(
    art,
    trace`M-26 3Q-21 -8 -19 -18Q-13 -19 -8 -27Q0 -22 8 -29Q13 -20 20 -18Q21 -8 26 2L18 3 15 -9Q0 -14 -15 -9L-18 4Z`,
    weave,
    { shade: 0.16 },
  );
  art.stroke(trace`M-19 -13Q0 -19 19.6 -13M-14 -18.6Q0 -22 14 -19`, 0.9, 'canvas');
  flag(art.at(8, -28), 9, 'gold');
}

function hideLodge(art: SymbolPen): void {
  art.rod(trace`M-4 -41L2 -29M4 -41L-2 -29M0 -43L0 -29`, 0.5, 'trunk');
  const hide: Turning = { radii: [18, 1.6], height: 33, material: 'canvas' };
  lathe(art, hide);
  for (const level of [0.14, 0.62]) art.shape(panel(hide, -1, 1, level, level + 0.08), 'cloth');
  art.shape(trace`M-1 -11L-6 6.4 4 6.6Z`, 'window');
  art.glow(-1, 2, 13);
}

function yurt(art: SymbolPen): void {
  const felt: Turning = { radii: [19, 19], height: 13, material: 'canvas' };
  smoke(art.at(0, -25, 0.7));
  lathe(art, felt);
  art.shape(panel(felt, -1, 1, 0.6, 0.8), 'cloth');
  litWindow(art, -2, 7, 6, 10);
  cone(art.at(0, -13), 20, 14, 'thatch');
}

function wagon(art: SymbolPen): void {
  castShadow(art, 12, 12);
  art.rod(trace`M-10 -6L-20 1`, 0.7);
  form(art, trace`M-10 -9C-13 -19 -9 -22 -6 -21Q2 -19 9 -22C14 -21 13 -13 11 -10Z`, 'canvas');
  art.line(trace`M-1 -20Q2 -15 1 -9M5 -20.6Q8 -15 6 -10`);
  art.shape(trace`M-9 -9C-11 -20 -4 -22 -4 -9Z`, 'void');
  art.outlinedShape(trace`M-11 -9.6L12 -10.6 11 -5 -10 -4Z`, 'wood');
  cartwheel(art.at(-5, -2.6), 3.6);
  cartwheel(art.at(7, -3.6), 4.2);
}

const GREAT_TENTS: Partial<Record<Country['biome'], ((art: SymbolPen) => void)[]>> = {
  taiga: [hideLodge, hideLodge, yurt],
  tundra: [hideLodge, yurt],
  polar: [hideLodge, yurt],
  grassland: [pavilion, yurt],
  desert: [desertTent],
  savannah: [desertTent, pavilion],
  badlands: [hideLodge, desertTent],
};

function stores(art: SymbolPen): void {
  block(art, { length: 8, width: 7, height: 6, material: 'wood', walling: 'planks' });
  barrel(art.at(9, 1));
  barrel(art.at(-7, 4));
}

export function camp(art: SymbolPen): void {
  const { random } = art;
  const wagonInFront = random.chance(0.5);
  const chief = art.at(random.between(-18, 6), -18, random.between(0.95, 1.45));
  trodden(art.at(0, 4), 24, 11);
  for (const x of [-32, 26])
    if (random.chance(0.75)) annex(art.at(x, -27), ['grove', 'crag', 'ruin', 'stone']);
  castShadow(chief, 17, 26);
  random.pick(GREAT_TENTS[art.theme.biome] ?? [pavilion, pavilion, hideLodge])(chief);
  (wagonInFront ? ridgeTent : wagon)(art.at(29, -10, wagonInFront ? 0.95 : 1.15));
  ridgeTent(art.at(-30, 7, 0.95).mirrored());
  if (wagonInFront) wagon(art.at(32, 18, 1.1));
  else random.pick([ridgeTent, stores])(art.at(30, 15, 0.9));
  campfire(art.at(-1, 10, 1.15));
  traveller(art.at(-14, 20));
  verge(art, 44, 22);
}
