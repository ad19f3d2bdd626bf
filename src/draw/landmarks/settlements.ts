import type { Point } from '../../geometry/point.ts';
import { ellipse, rectangle } from '../path.ts';
import type { Material } from '../pen.ts';
import { adobe, awning, dwelling, fabricOf, stilts, VERNACULARS } from './dwellings.ts';
import type { Easel } from './kit/easel.ts';
import { castShadow, form } from './kit/forms.ts';
import { hall, house } from './kit/houses.ts';
import { cone, lathe, onion, panel, type Turning } from './kit/lathe.ts';
import { arch, limb } from './kit/outlines.ts';
import { ivy, shrub, tree, trodden, verge } from './kit/plants.ts';
import { barrel, campfire, cartwheel, fence, flag, ladder, lantern, smoke } from './kit/props.ts';
import { block, door, litWindow } from './kit/walls.ts';

function well(art: Easel): void {
  lathe(art, { radii: [4, 4], height: 3.6, material: 'stone', texture: 'blocks' });
  art.patch(ellipse(0, -3.6, 2.8, 1), 'void');
  art.line('M-3.6 -3L-3.6 -9M3.6 -3L3.6 -9M0 -9L0 -5', 'fine');
  form(art, 'M-5.6 -8L-3 -12 3 -12 5.6 -8Z', fabricOf(art).roofing);
}

/** Back to front, round the green. */
const HOUSE_PLOTS: readonly Point[] = [
  [-29, -25],
  [31, -21],
  [-34, -5],
  [34, -1],
  [-21, 15],
  [19, 16],
];

export function village(art: Easel): void {
  const { random } = art;
  const gardens = random.shuffled(HOUSE_PLOTS).slice(0, random.int(0, 1));
  const steeple = art.at(random.spread(4), -24, 1.05);
  trodden(art.at(0, -3), 27, 14);
  tree(art.at(random.pick([-20, 22]), -37));
  castShadow(steeple, 14, 34);
  VERNACULARS[art.theme.biome].steeple(steeple);
  HOUSE_PLOTS.forEach((plot, index) => {
    if (index === 4) (art.theme.biome === 'polar' ? campfire : well)(art.at(0, -2));
    const site = art.at(
      plot[0] + random.spread(1.5),
      plot[1] + random.spread(2),
      random.between(0.9, 1),
    );
    if (gardens.includes(plot)) {
      tree(site.at(0, -1, 0.9));
      fence(site, [-10, 1], [10, 4], 5);
    } else dwelling(site.mirrored(random.chance(0.5)), index < 2);
  });
  shrub(art.at(-41, 12), 4);
  fence(art, [35, 18], [46, 11], 4);
}

function innSign(art: Easel): void {
  art.rod('M0 0L0 -30M2 -27.5L-14 -27.5M0 -22L-5 -27.5', 1.1, 'trunk');
  art.line('M-12 -27L-12 -25M-5 -27L-5 -25');
  art.outlined(() =>
    art.shape(
      'M-14 -25L-3 -25 -3 -16Q-8.5 -12 -14 -16Z',
      art.random.pick<Material>(['cloth', 'needle', 'roof']),
    ),
  );
  art.stroke('M-7 -21Q-3.6 -20 -7 -17.6', 0.8, 'gold');
  art.shape(rectangle(-11.4, -22, 4.6, 5.6), 'gold');
  art.shape(ellipse(-9.1, -22.2, 2.8, 1.2), 'foam');
  lantern(art.at(3, -27.5));
}

function horse(art: Easel): void {
  const coat = art.random.pick<Material>(['wood', 'canvas', 'earth']);
  art.rod('M-4 -6L-4.4 0M-2.4 -6L-2 0M3.4 -6L3 0M5 -7L5.6 0', 0.4, coat);
  art.stroke('M5.6 -9Q8.4 -9 7.6 -3.6', 1.1, 'void');
  form(
    art,
    'M-5 -6L-6.4 -11 -9.4 -9.6 -10.2 -11 -7 -14.4 -6.6 -15.6Q-4 -14 -2.4 -10.4L4 -10.4Q7.4 -9 5.4 -5.4Q0 -4 -5 -6Z',
    coat,
    { settles: false },
  );
  art.shape('M-1.4 -10.6L2.4 -10.6 2.2 -7 -1.2 -7Z', 'cloth');
}

function stable(art: Easel): void {
  castShadow(art, 14, 14);
  const { side, end } = hall(art, {
    length: 20,
    width: 13,
    height: 10,
    rise: 7,
    material: 'wood',
    walling: 'planks',
    roofing: 'thatch',
  });
  side.shape(arch(-4.6, 0, 6.4, 7.4) + arch(4.6, 0, 6.4, 7.4), 'void');
  end.shape(arch(0, 0, 6, 8), 'void');
}

function tavern(art: Easel): void {
  const { random, theme } = art;
  const fabric = fabricOf(art);
  if (theme.biome === 'desert' || theme.biome === 'badlands') {
    adobe(art, 34, 22, 20);
    adobe(art.at(-7, -19), 14, 14, 11);
    if (theme.biome === 'desert') onion(art.at(-7, -30), 7.4, 'roof');
    else ladder(art.at(6, -19).tilted(-0.2), 15);
    return awning(art.at(-14, 5, 1.2));
  }
  const raised = fabric.walling === 'planks';
  const floor = raised ? stilts(art, 38, 26, 7) : art;
  const height = random.between(17, 21);
  const { end } = house(
    floor,
    { ...fabric, length: 32, width: 19, height, rise: random.between(13, 17) },
    'smoking',
  );
  litWindow(end, 0, -height - 3, 3, 4.4);
  const wing = hall(floor.at(random.between(6, 10), 4).mirrored(), {
    ...fabric,
    length: 10,
    width: 14,
    height: height - 2,
    rise: 11,
  });
  door(wing.end, 0, 5.4, 8);
  litWindow(wing.end, 0, 7 - height, 4, 5);
  if (raised) ladder(art.at(12, 11), 10);
  else ivy(art.at(-8, 5), 6, 15);
}

export function inn(art: Easel): void {
  trodden(art.at(0, 7), 34, 11);
  tree(art.at(-28, -22, 1.25));
  stable(art.at(32, -6));
  castShadow(art.at(-2, -5), 26, 34);
  tavern(art.at(-3, -7, 1.25));
  innSign(art.at(-34, 13, 1.05));
  barrel(art.at(-21, 6));
  barrel(art.at(-15, 9));
  horse(art.at(31, 14, 1.05));
  fence(art, [24, 21], [46, 15], 5);
  verge(art, 42, 21);
}

function ridgeTent(art: Easel): void {
  const material = art.random.pick<Material>(['canvas', 'canvas', 'thatch']);
  castShadow(art, 13, 12);
  art.line('M-7 -16L-19 4M9 -18L20 0');
  art.outlined(() => {
    art.shape('M-7 -15Q1 -14 9 -18Q12 -7 17 -2L2 4Z', material, art.flank(1));
    art.shape('M-7 -15Q-10 -5 -15 1L2 4Q-4 -5 -7 -15Z', material, art.flank(-1));
  });
  if (art.snowy) art.shape('M-7 -15Q1 -14 9 -18L11.6 -10Q7 -11 5 -8Q1 -9 -3.6 -6.6Z', 'snow');
  art.shape('M-7 -11L-10 1.8 -3 3Z', 'window');
  art.glow(-7, -1, 9);
  art.line('M-7 -15L-7 -18M9 -18L9 -21M1 -15Q4 -5 9 1');
}

function pavilion(easel: Easel): void {
  const art = easel.unmirrored();
  const stripe = art.random.pick<Material>(['cloth', 'cloth', 'water', 'needle']);
  const wall: Turning = { radii: [17, 15], height: 15, material: 'canvas' };
  const top: Turning = { radii: [18, 12, 7, 3, 0], height: 19, material: 'canvas' };
  art.line('M-16 -15L-25 3M16 -15L25 3');
  for (const [solid, y] of [
    [wall, 0],
    [top, -15],
  ] as const) {
    lathe(art.at(0, y), solid);
    for (const from of [-0.8, -0.36, 0.08, 0.52])
      art.at(0, y).shape(panel(solid, from, from + 0.22), stripe, from > 0.3 ? 'shade' : 'mid');
    if (y === 0) art.shape('M-1 -9Q-2 0 -7 6L5 6.2Q0 0 -1 -9Z', 'window');
  }
  art.glow(-1, 2, 13);
  flag(art.at(0, -33), 10, stripe);
}

function hideLodge(art: Easel): void {
  art.rod('M-4 -41L2 -29M4 -41L-2 -29M0 -43L0 -29', 0.5, 'trunk');
  const hide: Turning = { radii: [18, 1.6], height: 33, material: 'canvas' };
  lathe(art, hide);
  for (const level of [0.14, 0.62]) art.shape(panel(hide, -1, 1, level, level + 0.08), 'cloth');
  art.shape('M-1 -11L-6 6.4 4 6.6Z', 'window');
  art.glow(-1, 2, 13);
}

function yurt(art: Easel): void {
  const felt: Turning = { radii: [19, 19], height: 13, material: 'canvas' };
  smoke(art.at(0, -25, 0.7));
  lathe(art, felt);
  art.shape(panel(felt, -1, 1, 0.6, 0.8), 'cloth');
  litWindow(art, -2, 7, 6, 10);
  cone(art.at(0, -13), 20, 14, 'thatch');
}

function wagon(art: Easel): void {
  castShadow(art, 12, 12);
  art.rod('M-10 -6L-20 1', 0.7);
  form(art, 'M-10 -9C-13 -19 -9 -22 -6 -21Q2 -19 9 -22C14 -21 13 -13 11 -10Z', 'canvas');
  art.line('M-1 -20Q2 -15 1 -9M5 -20.6Q8 -15 6 -10');
  art.shape('M-9 -9C-11 -20 -4 -22 -4 -9Z', 'void');
  art.outlined(() => art.shape('M-11 -9.6L12 -10.6 11 -5 -10 -4Z', 'wood'));
  cartwheel(art.at(-5, -2.6), 3.6);
  cartwheel(art.at(7, -3.6), 4.2);
}

export function camp(art: Easel): void {
  const { random } = art;
  const cold = ['taiga', 'tundra', 'polar'].includes(art.theme.biome);
  const chief = art.at(random.between(-10, -2), -20, random.between(1.1, 1.25));
  trodden(art.at(0, 2), 30, 13);
  tree(art.at(-33, -24, 1.15));
  castShadow(chief, 17, 26);
  (cold ? random.pick([hideLodge, hideLodge, yurt]) : pavilion)(chief);
  wagon(art.at(31, -10, 1.15).mirrored(false));
  ridgeTent(art.at(-30, 4).mirrored());
  if (random.chance(0.6)) ridgeTent(art.at(30, 16, 0.9));
  else {
    block(art.at(30, 12), { length: 8, width: 7, height: 6, material: 'wood', walling: 'planks' });
    barrel(art.at(39, 13));
    barrel(art.at(23, 16));
  }
  campfire(art.at(0, 8, 1.15));
  form(art, limb('M-19 16L-7 20', 3.6, 3.6), 'wood');
  verge(art, 44, 22);
}
