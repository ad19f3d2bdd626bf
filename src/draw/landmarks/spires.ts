import { around, ellipse, polygon, rectangle } from '../path.ts';
import type { Material } from '../pen.ts';
import { dwelling, fabricOf } from './dwellings.ts';
import type { Easel } from './kit/easel.ts';
import { castShadow, form, rock } from './kit/forms.ts';
import { hipRoof, house } from './kit/houses.ts';
import { cone, dome, lathe, panel, type Turning } from './kit/lathe.ts';
import { limb, spaced, star } from './kit/outlines.ts';
import { ivy, shrub, tree, trodden, verge } from './kit/plants.ts';
import { birds, fence, lantern, sparkle } from './kit/props.ts';
import { roundTower } from './kit/towers.ts';
import { block, door, litWindow, steps } from './kit/walls.ts';

function crookedHat(art: Easel, material: Material): void {
  form(
    art,
    'M-17 0Q-8 -7 -5 -17Q-2 -28 5 -28Q10 -28 13 -22Q7 -25 5.6 -20Q7 -7 17 0Q0 9 -17 0Z',
    material,
  );
  for (const [x, y] of [
    [-6, -3],
    [0, -12],
    [5, -2],
  ])
    art.patch(star(x, y, 2.2, 5, 0.45), 'gold', 'light');
}

function turret(art: Easel, material: Material): void {
  art.rod('M-10 9Q-2 8 0 1', 2.4, 'stone');
  art.outlined(() => {
    lathe(art.at(0, 5), { radii: [1, 5, 5, 5], height: 16, material: 'stone', texture: 'masonry' });
    litWindow(art, 0, -2, 2.6, 4.6);
    cone(art.at(0, -11), 7.4, 16, material);
  });
}

export function wizardTower(art: Easel): void {
  const { random } = art;
  const roofing = random.pick<Material>(['water', 'roof', 'cloth', 'needle']);
  const tower = art.at(0, -3).tilted(random.spread(0.07));
  const height = random.between(44, 49);
  castShadow(art, 26, 66);
  rock(art.at(-2, 2), 50, 16);
  turret(tower.at(20, -random.between(28, 36)), roofing);
  if (random.chance(0.7)) turret(tower.at(-19, -random.between(20, 27), 0.85).mirrored(), roofing);
  lathe(tower, { radii: [14, 10, 8.4, 8, 8], height, material: 'stone', texture: 'masonry' });
  tower.rod('M-11 -10Q2 -8 9 -21M-8.6 -27Q2 -26 8.4 -37', 1.2, 'wood', 'light');
  litWindow(tower, -2, -15, 3, 6);
  door(tower.at(0, 5), 0, 6, 11);
  const study = tower.at(0, 3 - height);
  lathe(study, { radii: [8, 12.5, 12.5, 12.5], height: 18, material: 'wall', texture: 'ribs' });
  for (const x of [-7, 0, 7])
    study.shape(
      ellipse(x, -7 - Math.abs(x) * 0.15, x === 0 ? 2.6 : 1.8, 3.2),
      'magic',
      'light',
      'fine',
    );
  study.glow(0, -7, 28, 'magic');
  crookedHat(study.at(0, -17).mirrored(random.chance(0.5)), roofing);
  ivy(tower.at(-9, 3), 8, 22);
  steps(art.at(0, 14), 13, 12, 0.6);
  dwelling(art.at(30, 10), false);
  rock(art.at(-22, 11), 19, 14);
  tree(art.at(-38, 8));
  for (const [x, y] of [
    [-26, -68],
    [-34, -56],
    [29, -76],
  ])
    sparkle(art.at(x + random.spread(3), y), random.between(2.6, 4.6));
  verge(art, 42, 21);
}

function stoneLantern(art: Easel): void {
  art.rod('M0 0L0 -6', 2, 'stone');
  art.shape(rectangle(-2.2, -10, 4.4, 4), 'fire', 'light', 'fine');
  hipRoof(art.at(0, -10.6), 6.4, 4.4, 'stone', 0.6);
  art.glow(0, -8, 12);
}

export function pagoda(art: Easel): void {
  const { random } = art;
  const tiers = random.int(3, 5);
  const storey = 64 / tiers;
  const roofing = random.pick<Material>(['needle', 'roof', 'water']);
  castShadow(art, 30, 60);
  tree(art.at(-37, -4, 1.2));
  tree(art.at(37, -6));
  block(art.at(0, 6), { length: 40, width: 40, height: 6, material: 'stone', walling: 'masonry' });
  spaced(26, 12, tiers).forEach((span, tier) => {
    const floor = art.at(0, -tier * storey);
    const { end, side } = block(floor, {
      length: span,
      width: span,
      height: storey,
      material: 'canvas',
    });
    for (const wall of [end, side]) {
      for (const x of spaced(-span / 2, span / 2 - 1.8, 4))
        wall.shape(rectangle(x, -storey, 1.8, storey), 'cloth');
      litWindow(wall, 0, -0.6, span / 6, storey * 0.42);
    }
    const eaves = span + 17;
    for (const corner of [-1, 1])
      lantern(floor.at(corner * eaves * 0.77, 1 - storey - corner * eaves * 0.06, 0.7));
    hipRoof(floor.at(0, -storey), eaves, tier === tiers - 1 ? 15 : 16, roofing, 1);
  });
  art.rod('M0 -77L0 -92M-3 -82L3 -82M-2.2 -85L2.2 -85M-1.4 -88L1.4 -88', 0.8, 'gold');
  steps(art.plane([15, 16], [0.9, -0.21], [0.35, 1]), 13, 8);
  stoneLantern(art.at(-30, 17));
  stoneLantern(art.at(36, 14));
  verge(art, 44, 22);
}

function armillary(art: Easel): void {
  lathe(art, { radii: [4.4, 2.4, 3.4], height: 8, material: 'stone' });
  const rings = art.at(0, -16).tilted(0.5);
  rings.rod(`${ellipse(0, 0, 7.4)}${ellipse(0, 0, 7.4, 2.6)}M0 -10L0 9`, 0.7, 'gold');
  rings.shape(ellipse(0, 0, 2), 'magic');
  rings.glow(0, 0, 12, 'magic');
}

export function observatory(art: Easel): void {
  const { random } = art;
  const height = random.between(26, 36);
  const top = art.at(-4, -height - 2);
  castShadow(art, 32, 48);
  roundTower(art.at(-31, -2), { radius: 6, height: random.between(20, 30), top: 'spire' });
  house(art.at(24, -1), { ...fabricOf(art), length: 24, width: 14, height: 12, rise: 9 });
  lathe(art.at(-4, 0), { radii: [22, 20, 19.5], height, material: 'stone', texture: 'masonry' });
  for (const x of [-17, -4, 9]) litWindow(art, x, 19 - height - Math.abs(x + 4) * 0.15, 3.2, 6.4);
  lathe(top.at(0, 3), { radii: [20, 23, 23], height: 4, material: 'stone' });
  dome(top.at(0, -1), 20, random.pick<Material>(['water', 'metal', 'roof']), 'ribs');
  top.shape('M1 -21.6Q12 -17 14 3L6 5.6Q6 -12 1 -21.6Z', 'window');
  const telescope = top.at(7, -8).tilted(random.between(0.55, 0.9));
  for (const [y, radius] of [
    [0, 2.8],
    [-11, 3.7],
    [-22, 4.8],
  ])
    form(telescope, rectangle(-radius, y - 12, 2 * radius, 12), 'gold', { settles: false });
  telescope.shape(ellipse(0, -34, 5.4, 2), 'magic', 'light', 'fine');
  door(art.at(-4, 8.4), 0, 7, 11);
  steps(art.at(-4, 15), 14, 6.6);
  ivy(art.at(-19, 6), 8, 17);
  armillary(art.at(31, 18));
  sparkle(art.at(41, -height - 46), 4.4, 'gold');
  sparkle(art.at(22, -height - 51), 2.8, 'gold');
  shrub(art.at(-35, 10));
  verge(art, 42, 21);
}

export function lighthouse(art: Easel): void {
  const { random } = art;
  const height = random.between(52, 59);
  const tower = art.at(6, -7).unmirrored();
  const shaft: Turning = { radii: [13, 10, 8.4, 7.6], height, material: 'canvas' };
  const lamp = tower.at(0, -height - 3);
  const paint = random.pick<Material>(['cloth', 'cloth', 'water']);
  castShadow(art, 32, 60);
  for (const side of [-1, 1])
    lamp.patch(
      polygon([
        [0, -7],
        [side * 41, -15],
        [side * 36, -7],
        [side * 41, 1],
      ]),
      'gold',
      'light',
    );
  rock(art.at(28, 2), 26, 18);
  rock(art.at(2, 6), 58, 19);
  lathe(tower, shaft);
  for (const low of spaced(0.16, 0.76, random.int(2, 3))) {
    tower.shape(panel(shaft, -1, 1, low, low + 0.16), paint);
    tower.patch(panel(shaft, 0.26, 0.94, low, low + 0.16), paint, 'shade');
  }
  for (const y of [-18, -36]) litWindow(tower, -1.4, y, 2.6, 5);
  door(tower.at(0, 4.8), -1, 5, 9);
  lathe(lamp.at(0, 4), { radii: [7.6, 11.4, 11.4], height: 4, material: 'stone' });
  lamp.outlined(() => lamp.shape('M-6 -12L-6 0Q0 3 6 0L6 -12Z', 'fire', 'light'));
  lamp.patch(star(0, -5.6, 4.6, 8, 0.5), 'window');
  lamp.line(
    `M-2.4 -11L-2.4 1M2.4 -11L2.4 1M-11 -4Q0 4 11 -4${spaced(0, Math.PI, 8)
      .map((angle) => polygon([around([0, 0], angle, 11, 4), around([0, -4], angle, 11, 4)]))
      .join('')}`,
  );
  cone(lamp.at(0, -13), 9, 11, paint);
  lamp.glow(0, -6, 46);
  dwelling(art.at(-25, 4, 1.15));
  steps(art.at(4, 13), 10, 15, 0.6);
  rock(art.at(22, 15), 20, 13);
  rock(art.at(39, 12), 14, 9);
  rock(art.at(-11, 16), 12, 8);
  birds(art.at(-28, -48), 3);
}

function sail(art: Easel, length: number): void {
  const bars = spaced(-9, -length, 7).map((y) => `M0 ${y}L10 ${y}`);
  art.outlined(() => art.shape(`M0 -8L9 -9 10.6 ${-length} 0 ${-length}Z`, 'canvas', 'light'));
  art.stroke(`${bars.join('')}M5 -9L5.4 ${-length}`, 0.4, 'trunk');
  art.rod(`M0 0L0 ${-length - 1.4}`, 1.2);
}

function haystack(art: Easel): void {
  lathe(art, {
    radii: [6.4, 6.8, 5.6, 3.4, 0],
    height: 12,
    material: 'thatch',
    texture: 'straw',
    roof: true,
  });
}

export function windmill(art: Easel): void {
  const { random } = art;
  const height = random.between(40, 46);
  const turn = random.between(0.45, 1.1);
  const material = random.pick<Material>(['wall', 'stone', 'wood']);
  castShadow(art, 22, 58);
  trodden(art.at(0, 9), 26, 9);
  dwelling(art.at(31, 2, 1.05), false);
  lathe(art.at(-4, 2), {
    radii: [17, 13.4, 10.6],
    height,
    material,
    texture: material === 'wood' ? 'ribs' : 'masonry',
  });
  lathe(art.at(-4, 2 - height), {
    radii: [13, 12.4, 10.4, 6.4, 0],
    height: 16,
    material: fabricOf(art).roofing,
    texture: 'tiles',
    roof: true,
  });
  door(art.at(-4, 8.4), 0, 6.4, 11);
  litWindow(art, -4, -12, 3.2, 5.4);
  ivy(art.at(-15, 6), 7, 14);
  const hub = art.plane([-7, -height - 1], [0.94, 0.08]);
  for (const quarter of [0, 1, 2, 3]) sail(hub.tilted(turn + (quarter * Math.PI) / 2), 39);
  form(hub, ellipse(0, 0, 2.8), 'cloth');
  haystack(art.at(-37, 7));
  haystack(art.at(-28, 13, 0.8));
  for (const x of [10, 15])
    form(art.at(x, 9 + x / 4), limb('M0 0L0.6 -7', 5, 6, 4.6, 1.4, 3), 'canvas');
  fence(art, [22, 20], [45, 13], 6);
  verge(art, 43, 21);
}
