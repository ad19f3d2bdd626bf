import type { Material } from '../../scene/materials.ts';
import { around, ellipse, polygon, rectangle } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { house } from '../kit/houses.ts';
import { cone, dome, lathe, panel, stoneDrum, type Turning } from '../kit/lathe.ts';
import { lancet, spaced, star } from '../kit/outlines.ts';
import { ivy, shrub, verge } from '../kit/plants.ts';
import { birds, sparkle } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower } from '../kit/towers.ts';
import { door, litWindow, steps } from '../kit/walls.ts';
import { dwelling, fabricOf } from './dwellings.ts';

function crookedHat(art: SymbolPen, material: Material): void {
  form(
    art,
    trace`M-17 0Q-8 -7 -5 -17Q-2 -28 5 -28Q10 -28 13 -22Q7 -25 5.6 -20Q7 -7 17 0Q0 9 -17 0Z`,
    material,
  );
  art.stroke(
    trace`M-12.6 -3.6Q0 3 12.6 -3.6M-9 -8Q0 -3 9 -8M-6.4 -13Q0 -9.6 6.4 -13M-4.6 -18Q0 -15.6 5.4 -18`,
    0.3,
    'void',
  );
  sparkle(art.at(13.6, -18), 3.2, 'gold');
}

function turret(art: SymbolPen, material: Material): void {
  art.outlined(() => {
    stoneDrum(art.at(0, 5), [1, 5, 5, 5], 16);
    litWindow(art, 0, -2, 2.6, 4.6);
    cone(art.at(0, -11), 7.4, 16, material);
  });
}

export function wizardTower(art: SymbolPen): void {
  const { random } = art;
  const roofing = random.pick<Material>(['water', 'roof', 'cloth', 'needle']);
  const tower = art.at(0, -3).tilted(random.spread(0.07));
  const height = random.between(44, 49);
  castShadow(art, 26, 66);
  rock(art.at(-2, 2), 50, 16);
  const annex = art.at(-27, 0);
  const reach = random.between(30, 38);
  annex.shape(
    trace`M0 ${5 - reach}L24 ${3 - reach} 24 ${19 - reach}Q14 ${1 - reach} 0 ${19 - reach}Z`,
    'stone',
    'mid',
    'fine',
  );
  roundTower(annex, { radius: 5, height: reach + 3, top: 'open' });
  cone(annex.at(0, -reach - 3), 7.6, 17, roofing);
  stoneDrum(tower, [14, 10, 8.4, 8, 8], height);
  tower.rod(trace`M-11 -10Q2 -8 9 -21M-8.6 -27Q2 -26 8.4 -37`, 1.2, 'wood', 'light');
  litWindow(tower, -2, -15, 3, 6);
  door(tower.at(0, 5), 0, 6, 11);
  turret(tower.at(12, -random.between(20, 25)), roofing);
  const study = tower.at(0, 3 - height);
  lathe(study, { radii: [8, 12.5, 12.5, 12.5], height: 18, material: 'wall', texture: 'ribs' });
  for (const x of [-9, -3.2, 3.2, 9])
    study.shape(lancet(x, -2 - Math.abs(x) * 0.25, 4.4 - Math.abs(x) * 0.2, 8), 'magic', 'light');
  study.glow(0, -7, 28, 'magic');
  crookedHat(study.at(0, -17).mirrored(random.chance(0.5)), roofing);
  ivy(tower.at(-9, 3), 8, 22);
  steps(art.at(0, 14), 13, 12, 0.6);
  dwelling(art.at(30, 10), false);
  rock(art.at(-22, 11), 19, 14);
  shrub(art.at(-38, 9), 6);
  for (const [x, y] of pointList`-22 -76, 33 -54, 27 -74`)
    sparkle(art.at(x + random.spread(3), y), random.between(2.6, 4.6));
  verge(art, 42, 21);
}

function armillary(art: SymbolPen): void {
  lathe(art, { radii: [4.4, 2.4, 3.4], height: 8, material: 'stone' });
  const rings = art.at(0, -16).tilted(0.5);
  rings.rod(trace`${ellipse(0, 0, 7.4)}${ellipse(0, 0, 7.4, 2.6)}M0 -10L0 9`, 0.7, 'gold');
  rings.shape(ellipse(0, 0, 2), 'magic');
  rings.glow(0, 0, 12, 'magic');
}

export function observatory(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(26, 36);
  const top = art.at(-4, -height - 2);
  castShadow(art, 32, 48);
  roundTower(art.at(-31, -2), { radius: 6, height: random.between(20, 30), top: 'spire' });
  house(art.at(24, -1), { ...fabricOf(art), length: 24, width: 14, height: 12, rise: 9 });
  stoneDrum(art.at(-4, 0), [22, 20, 19.5], height);
  for (const x of [-17, -4, 9]) litWindow(art, x, 19 - height - Math.abs(x + 4) * 0.15, 3.2, 6.4);
  lathe(top.at(0, 3), { radii: [20, 23, 23], height: 4, material: 'stone' });
  dome(top.at(0, -1), 20, random.pick<Material>(['water', 'metal', 'roof']), 'ribs');
  top.shape(trace`M1 -21.6Q12 -17 14 3L6 5.6Q6 -12 1 -21.6Z`, 'window');
  const telescope = top.at(7, -8).tilted(random.between(0.55, 0.9));
  for (const [y, radius] of [
    [0, 2.8],
    [-11, 3.7],
    [-22, 4.8],
  ])
    form(telescope, rectangle(-radius, y - 12, 2 * radius, 12), 'gold', NO_SNOW);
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

export function lighthouse(art: SymbolPen): void {
  const { random } = art;
  const height = random.between(52, 59);
  const tower = art.at(6, -7).unmirrored();
  const shaft: Turning = { radii: [13, 10, 8.4, 7.6], height, material: 'canvas' };
  const lamp = tower.at(0, -height - 3);
  const paint = random.pick<Material>(['cloth', 'cloth', 'water']);
  castShadow(art, 32, 60);
  for (const angle of [-0.3, 0, 0.3, Math.PI - 0.3, Math.PI, Math.PI + 0.3]) {
    const ray = trace`M13 0L27 -1.5 ${angle % Math.PI === 0 ? 40 : 33} 0 27 1.5Z`;
    lamp.at(0, -7).tilted(angle).shape(ray, 'fire', 'light');
  }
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
  lamp.outlinedShape(trace`M-6 -12L-6 0Q0 3 6 0L6 -12Z`, 'fire', 'light');
  lamp.patch(star(0, -5.6, 4.6, 8, 0.5), 'fire');
  lamp.line(
    trace`M-2.4 -11L-2.4 1M2.4 -11L2.4 1M-11 -4Q0 4 11 -4${spaced(0, Math.PI, 8).map((angle) =>
      polygon([around([0, 0], angle, 11, 4), around([0, -4], angle, 11, 4)]),
    )}`,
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
