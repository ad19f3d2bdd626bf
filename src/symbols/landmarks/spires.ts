import { spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, rectangle } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { cone, dome, lathe, onion, stoneDrum } from '../kit/lathe.ts';
import { lancet, TILT } from '../kit/outlines.ts';
import { ivy } from '../kit/plants.ts';
import { sparkle } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower, squareTower } from '../kit/towers.ts';
import { door, litWindow, steps } from '../kit/walls.ts';
import { inGrounds } from './grounds.ts';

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

/** One storey of a wizard's tower, which answers with a pen on its top. */
function storey(art: SymbolPen, radius: number, height: number, isStudy: boolean): SymbolPen {
  const { random } = art;
  if (isStudy) {
    lathe(art, {
      radii: [radius, radius + 4, radius + 4, radius + 4],
      height,
      material: 'wall',
      texture: 'ribs',
    });
    for (const x of [-0.7, 0, 0.7])
      art.shape(
        lancet(x * (radius + 2), -2 - Math.abs(x) * 2, 4.2 - Math.abs(x), height * 0.45),
        'magic',
        'light',
      );
    art.glow(0, -7, 28, 'magic');
  } else {
    stoneDrum(art, [radius * 1.25, radius * 1.05, radius], height);
    litWindow(art, random.spread(3), -height * 0.4, 2.8, 5.4);
    if (random.chance(0.5))
      art.rod(trace`M${-radius - 1} -3Q2 -1 ${radius} ${-height * 0.8}`, 1.2, 'wood', 'light');
  }
  return art.at(0, 1 - height).tilted(random.spread(0.13));
}

export function wizardTower(art: SymbolPen): void {
  const { random } = art;
  const roofing = random.pick<Material>(['ray', 'roof', 'cloth', 'needle', 'verdigris']);
  const count = random.int(2, 4);
  const rise = ((art.headroom - 30) * random.between(0.8, 1)) / count;
  const study = random.int(Math.max(1, count - 2), count - 1);
  const radii = spaced(random.between(9, 14), random.between(6, 9), count);
  inGrounds(art, 20, ['home', 'crag', 'snag', 'stone'], (site) => {
    castShadow(site, 24, 62);
    rock(site.at(-2, 3), 44, 15);
    if (random.chance(0.45)) {
      const [outwork, reach] = [site.at(-25, 0), rise * random.between(1, 0.7 * count)];
      outwork.shape(
        trace`M0 ${5 - reach}L24 ${3 - reach} 24 ${17 - reach}Q14 ${1 - reach} 0 ${17 - reach}Z`,
        'stone',
        'mid',
        'fine',
      );
      roundTower(outwork, { radius: 5, height: reach + 3, top: 'open' });
      cone(outwork.at(0, -reach - 3), 7.6, 15, roofing);
    }
    const top = radii.reduce(
      (floor, radius, index) => {
        const next = storey(floor, radius, rise, index === study);
        if (index !== study && index > 0 && random.chance(0.8))
          turret(floor.at(random.pick([-1, 1]) * (radius + 4), -3, 0.9), roofing);
        return next;
      },
      site.at(0, -3),
    );
    const brim = radii[count - 1] + (study === count - 1 ? 4 : 0);
    random.pick([
      () => crookedHat(top.at(0, 0, (brim + 4) / 17).mirrored(random.chance(0.5)), roofing),
      () => cone(top, brim + 3, random.between(18, 28), roofing),
      () => onion(top, brim + 1, roofing),
    ])();
    door(site.at(0, 2), 0, 6, 10);
    ivy(site.at(-9, 0), 8, random.between(8, 30));
    steps(site.at(0, 14), 13, 12, 0.6);
    for (const x of [-22, 24])
      sparkle(site.at(x, -rise * count * random.between(0.8, 1.2)), random.between(2.6, 4.6));
  });
}

function armillary(art: SymbolPen): void {
  lathe(art, { radii: [4.4, 2.4, 3.4], height: 8, material: 'stone' });
  const rings = art.at(0, -16).tilted(0.5);
  rings.rod(trace`${ellipse(0, 0, 7.4)}${ellipse(0, 0, 7.4, 2.6)}M0 -10L0 9`, 0.7, 'gold');
  rings.shape(ellipse(0, 0, 2), 'magic');
  rings.glow(0, 0, 12, 'magic');
}

function telescope(art: SymbolPen): void {
  const draws = art.random.int(2, 3);
  for (let index = 0; index < draws; index++) {
    const radius = 2.8 + index;
    form(art, rectangle(-radius, -11 * index - 12, 2 * radius, 12), 'gold', NO_SNOW);
  }
  art.shape(ellipse(0, -11 * draws - 1, draws + 2.4, 2), 'magic', 'light', 'fine');
}

/** A dome with its shutter open, or an open roof, on a round tower or a square one. */
export function observatory(art: SymbolPen): void {
  const { random } = art;
  const [radius, height] = [random.between(13, 21), (art.headroom - 42) * random.between(0.35, 1)];
  inGrounds(art, radius + 3, ['turret', 'barn', 'crag', 'home'], (site) => {
    const top = site.at(0, -height - 2);
    castShadow(site, radius + 8, height + 16);
    if (random.chance(0.6)) {
      stoneDrum(site, [radius + 3, radius + 1, radius], height);
      for (const x of [-0.6, 0, 0.6])
        litWindow(site, x * radius, 16 - height - Math.abs(x) * 3, 3, 6);
      door(site.at(0, (radius + 3) * TILT), 0, 6.4, 10);
    } else door(squareTower(site, radius * 1.6, height, 'open').side, 0, 6.4, 10);
    lathe(top.at(0, 3), { radii: [radius, radius + 3, radius + 3], height: 4, material: 'stone' });
    dome(top.at(0, -1), radius, random.pick<Material>(['verdigris', 'roof', 'ray']), 'ribs');
    top.at(0, 0, radius / 20).shape(trace`M1 -21.6Q12 -17 14 3L6 5.6Q6 -12 1 -21.6Z`, 'window');
    telescope(top.at(radius * 0.3, -radius * 0.4).tilted(random.between(0.3, 1.1)));
    ivy(site.at(4 - radius, 6), 8, height * 0.6);
    if (random.chance(0.6)) armillary(site.at(random.pick([-1, 1]) * (radius + 2), 19));
    sparkle(top.at(-radius, -radius - 12), 3.6, 'gold');
  });
}
