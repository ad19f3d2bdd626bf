import { clamp, mix, spaced } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { hall, PLANKS } from '../kit/houses.ts';
import { cone, dome, lathe, stoneDrum } from '../kit/lathe.ts';
import { TILT } from '../kit/outlines.ts';
import { ivy, trodden } from '../kit/plants.ts';
import { ladder } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { door, litWindow } from '../kit/walls.ts';
import { fabricOf } from './dwellings.ts';
import { inGrounds } from './grounds.ts';

/** A lattice, with its cloth spread or not. */
function commonSail(art: SymbolPen, length: number, width: number): void {
  const bars = spaced(-8, -length, 7).map((y) => trace`M0 ${y}L${width} ${y}`);
  const isBare = art.random.chance(0.2);
  if (!isBare)
    art.outlinedShape(
      trace`M0 -7L${width * 0.8} -8 ${width} ${-length} 0 ${-length}Z`,
      'canvas',
      'light',
    );
  art.stroke(
    trace`${bars}M${width * (isBare ? 1 : 0.5)} -8L${width * (isBare ? 1 : 0.5)} ${-length}`,
    isBare ? 0.8 : 0.4,
    'trunk',
  );
  art.rod(trace`M0 0L0 ${-length - 1.4}`, 1.2);
}

function jibSail(art: SymbolPen, length: number, width: number): void {
  art.outlinedShape(
    trace`M0 -6L0 ${-length}Q${width * 0.7} ${-length * 0.85} ${width * 1.5} ${-length * 0.84}Z`,
    'canvas',
    'light',
  );
  art.rod(trace`M0 0L0 ${-length - 2}`, 0.7);
}

// Each mill answers with the height of its hub.

function towerMill(art: SymbolPen, tallest: number): number {
  const { random } = art;
  const [height, foot] = [tallest * random.between(0.75, 1), random.between(12, 18)];
  const neck = random.between(8.5, 11.5);
  const material = random.pick<Material>(['wall', 'stone', 'wood']);
  const radii = [foot, mix(foot, neck, material === 'wood' ? 0.7 : 0.5), neck];
  lathe(art, { radii, height, material, texture: material === 'wood' ? 'ribs' : 'masonry' });
  door(art.at(0, foot * TILT), 0, 6, 10);
  litWindow(art, 2, -height * 0.5, 3, 5);
  ivy(art.at(3 - foot, 3), 7, random.between(6, 22));
  if (height > 38 && random.chance(0.6)) {
    art.rod(trace`M${-foot - 5} -14Q0 -1 ${foot + 5} -14`, 2, 'wood', 'light');
    art.line(
      trace`M${-foot - 5} -14l0 -5Q0 -6 ${foot + 5} -19l0 5L${foot} -4M${-foot - 5} -14L${-foot} -4`,
      'fine',
    );
  }
  const [cap, roofing] = [art.at(0, -height), fabricOf(art).roofing];
  if (random.chance(0.5)) cone(cap, neck + 2.4, random.between(11, 20), roofing);
  else dome(cap, neck + 2, roofing, 'tiles');
  return height;
}

/** A whole house that turns on a post. */
function postMill(art: SymbolPen, tallest: number): number {
  const { random } = art;
  const [lift, height] = [
    tallest * random.between(0.22, 0.34),
    tallest * random.between(0.42, 0.56),
  ];
  if (random.chance(0.4)) stoneDrum(art, [12, 12], lift);
  else art.rod(trace`M-13 2L0 ${-lift} 13 2ZM0 4L0 ${-lift}`, 2, 'trunk');
  const { side } = hall(art.at(0, -lift), {
    ...PLANKS,
    roofing: fabricOf(art).roofing,
    length: 19,
    width: 16,
    height,
    rise: 11,
  });
  litWindow(side, 2, -4, 3.4, 7);
  ladder(art.at(22, 5).tilted(-0.5), lift + 12);
  return lift + height - 2;
}

export function windmill(art: SymbolPen): void {
  const { random, theme } = art;
  const isHot = theme.temperature === 'hot' || theme.temperature === 'scalding';
  const [sail, count] = isHot
    ? [jibSail, random.pick([6, 8])]
    : [commonSail, random.pick([4, 4, 4, 5, 6])];
  inGrounds(art, 18, ['home', 'hay', 'barn', 'grove'], (site) => {
    castShadow(site, 20, 52);
    trodden(site.at(0, 9), 24, 9);
    const height = (isHot || random.chance(0.7) ? towerMill : postMill)(
      site.at(0, 2),
      art.headroom * 0.56,
    );
    const hub = site.plane([-5, -height], [random.between(0.7, 0.96), 0.08]);
    const [turn, length, width] = [
      random.next() * 2,
      clamp(height - 3, 26, 38),
      random.between(8, 11.5),
    ];
    for (let index = 0; index < count; index++)
      sail(hub.tilted(turn + (index * 2 * Math.PI) / count), length, width);
    form(hub, ellipse(0, 0, 2.8), 'cloth');
  });
}
