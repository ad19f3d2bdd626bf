import { between, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, polygon, rectangle, segment } from '../../scene/path.ts';
import { pointList, trace } from '../../scene/trace.ts';
import { castShadow, form } from '../kit/forms.ts';
import { hipRoof } from '../kit/houses.ts';
import { spaced } from '../kit/outlines.ts';
import { ivy, shrub, tree, verge } from '../kit/plants.ts';
import { brazier, flame, lantern } from '../kit/props.ts';
import { rubble } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { block, litWindow, steps, type Block } from '../kit/walls.ts';

function pyramidOf(art: SymbolPen, height: number): void {
  const [left, near, right] = pointList`-47 -2, 10 14, 47 -6`;
  const course = (corner: Point, share: number): Point => between(corner, [0, -height], share);
  const joints = spaced(0, 0.78, 13).flatMap((share) => {
    const [from, corner, to] = [left, near, right].map((point) => course(point, share));
    const ticks = spaced(0.08, 0.92, Math.round(8 * (1 - share))).map((along) => {
      const [x, y] = between(from, corner, along + art.random.spread(0.04));
      return art.random.chance(0.6) ? segment([x, y], [x + 0.8, y - height / 17]) : [];
    });
    return [segment(from, corner), segment(corner, to), ...ticks];
  });
  art.outlined(() => {
    art.shape(polygon([left, near, [0, -height]]), 'stone', art.flank(-1), 'fine');
    art.shape(polygon([near, right, [0, -height]]), 'stone', art.flank(1), 'fine');
  });
  art.stroke(joints, 0.3, 'void');
  for (const side of [-1, 1]) {
    const cap = polygon([course(side < 0 ? left : right, 0.78), course(near, 0.78), [0, -height]]);
    art.shape(cap, art.snowy ? 'snow' : 'gold', art.flank(side));
  }
}

export function pyramid(given: SymbolPen): void {
  const art = given.unmirrored();
  const { random } = art;
  castShadow(art.at(4, 2), 40, 36);
  pyramidOf(art.at(given.hand * 29, -17, 0.4), random.between(66, 84));
  pyramidOf(art, random.between(62, 74));
  art.shape(trace`M-2 -34L5 -32 5.6 -27 8 -26 8.4 -21 1 -23 0.6 -26 -2.6 -27Z`, 'stone', 'shade');
  const porch = art.plane([-18, 10], [1, 0.26]);
  form(porch, trace`M-10 0L-8 -17 -10 -20 10 -20 8 -17 10 0Z`, 'stone', { shade: 0.15 });
  porch.shape(rectangle(-3.6, -12, 7.2, 12), 'void');
  porch.shape(trace`M-7 -16.6L7 -16.6 0 -14Z`, 'gold');
  for (const x of [-14, 14]) brazier(porch.at(x, 4));
  tree(art.at(35, 13));
  rubble(art.at(17, 18), 6, 3);
  ivy(art.at(4, 12), 12, 22);
}

export function stepTemple(art: SymbolPen): void {
  const { random } = art;
  const tiers = random.int(4, 5);
  const rise = 46 / tiers;
  castShadow(art.at(0, 6), 42, 40);
  tree(art.at(-37, -16, 1.2));
  spaced(44, 18, tiers).forEach((half, tier) => {
    const level = art.at(0, 14 - tier * (rise + 2)).unmirrored();
    level.outlined(() => {
      level.shape(
        trace`M${1 - half} ${-rise}L${6 - half} ${-rise - 6} ${half - 1} ${-rise - 6} ${half - 7} ${-rise}Z`,
        art.snowy ? 'snow' : 'stone',
        'light',
      );
      level.shape(
        trace`M${half - 5} 0L${half - 7} ${-rise} ${half - 1} ${-rise - 6} ${half + 2} -7Z`,
        'stone',
        'shade',
      );
      level.shape(
        trace`M${-half - 1} 0L${1 - half} ${-rise} ${half - 7} ${-rise} ${half - 5} 0Z`,
        'stone',
      );
    });
    level.shape(rectangle(1 - half, 1.4 - rise, 2 * half - 8, 1.8), 'roof');
    level.stroke(
      spaced(5 - half, half - 13, Math.round(half / 4)).map((x) =>
        rectangle(x, 5 - rise, 3.4, rise - 7),
      ),
      0.5,
      'stone',
      'shade',
    );
    if (random.chance(0.8)) ivy(level.at(random.pick([-1, 1]) * (half - 9) - 3, 0), 9, rise + 2);
  });
  const front = art.unmirrored().at(-3, 0);
  const summit = front.at(0, 14 - tiers * (rise + 2));
  form(summit, trace`M-12 0L-11 -15 13 -15 14 0Z`, 'stone', { shade: 0.2 });
  form(
    summit,
    trace`M-14 -14L-12 -20 -7 -20 -6 -26 -2 -26 -2 -29 4 -29 4 -26 8 -26 9 -20 14 -20 16 -14Z`,
    'roof',
    { shade: 0.2 },
  );
  summit.shape(ellipse(1, -21, 3), 'gold', 'mid', 'fine');
  summit.shape(rectangle(-4.6, -11, 10, 11), 'void');
  flame(summit.at(0.4, 0, 0.75));
  const climb = tiers * (rise + 2) + 5;
  steps(front.at(0, 19), 19, climb, 0.6);
  front.rod(trace`M-10 19L-6.4 ${19 - climb}M10 19L6.4 ${19 - climb}`, 1.8, 'stone');
  for (const x of [-17, 17]) brazier(front.at(x, 21, 1.1));
  shrub(art.at(42, 17), 6);
  shrub(art.at(-41, 19));
}

function stoneLantern(art: SymbolPen): void {
  art.rod(trace`M0 0L0 -6`, 2, 'stone');
  art.shape(rectangle(-2.2, -10, 4.4, 4), 'fire', 'light', 'fine');
  hipRoof(art.at(0, -10.6), 6.4, 4.4, 'stone', 0.6);
  art.glow(0, -8, 12);
}

export function pagoda(art: SymbolPen): void {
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
    const walls: Block = { length: span, width: span, height: storey, material: 'canvas' };
    const { end, side } = block(floor, walls);
    for (const wall of [end, side]) {
      for (const x of [-span / 2, -span / 5 - 1, span / 5 - 0.8, span / 2 - 1.8])
        wall.patch(rectangle(x, -storey, 1.8, storey), 'cloth');
      litWindow(wall, 0, -0.6, span / 6, storey * 0.42);
    }
    const eaves = span + 17;
    for (const corner of [-1, 1])
      lantern(floor.at(corner * eaves * 0.77, -storey + corner * eaves * 0.06, 0.7));
    hipRoof(floor.at(0, -storey), eaves, tier === tiers - 1 ? 15 : 16, roofing, 1);
  });
  art.rod(trace`M0 -77L0 -92M-3 -82L3 -82M-2.2 -85L2.2 -85M-1.4 -88L1.4 -88`, 0.8, 'gold');
  steps(art.plane([15, 16], [0.9, -0.21], [0.35, 1]), 13, 8);
  stoneLantern(art.at(-30, 17));
  stoneLantern(art.at(36, 14));
  verge(art, 44, 22);
}
