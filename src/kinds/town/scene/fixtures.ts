import { rightOf } from '../../../geometry/dial.ts';
import { moved, spaced, type Point } from '../../../geometry/point.ts';
import { inUnits } from '../../../scene/field.ts';
import { standing, type Figure } from '../../../scene/figure.ts';
import type { Material } from '../../../scene/materials.ts';
import { ellipse, polyline, rectangle, type Path } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import { cone, dome, lathe, stoneDrum } from '../../../symbols/kit/lathe.ts';
import { barrel, brazier, cartwheel, flag, smoke } from '../../../symbols/kit/props.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { block } from '../../../symbols/kit/walls.ts';
import type { Fixture, FixtureType } from '../map.ts';
import type { TownContext } from './context.ts';
import type { TownStamps } from './stamps.ts';

type Standing = Exclude<FixtureType, 'boat' | 'sailboat' | 'bunting'>;

const DYES: readonly Material[] = ['cloth', 'water', 'gold', 'needle'];

export function stall(art: SymbolPen, dye: Material): void {
  art.shadow(ellipse(4, 0.5, 12, 3.4));
  art.line(trace`M-8 1L-8 -10M8 1L8 -10`, 'fine');
  art.shape(rectangle(-8, -4, 16, 4.6), 'wood');
  for (const x of [-5, 0, 5])
    art.shape(ellipse(x, -4.4, 2.1, 1.3), art.random.pick(['fire', 'leaf', 'crop']));
  art.outlined(() => {
    art.shape(trace`M-7.5 -16L7.5 -16 10 -8.5 -10 -8.5Z`, 'canvas', 'light');
    for (const x of [-1, -0.2, 0.6])
      art.shape(trace`M${7.5 * x} -16L${7.5 * x + 3} -16 ${10 * x + 4} -8.5 ${10 * x} -8.5Z`, dye);
  });
}

export function fountain(art: SymbolPen): void {
  art.outlined(() => lathe(art.at(0, 2), { radii: [12, 12], height: 3.5, material: 'stone' }));
  art.shape(ellipse(0, -1.5, 9.8, 3.5), 'water', 'light');
  art.rod(trace`M0 -1L0 -13`, 1.8, 'stone', 'light');
  art.shape(trace`M-5.5 -9Q0 -3.5 5.5 -9Z`, 'stone', 'light');
  art.stroke(trace`M0 -14Q-6 -19 -7.5 -3M0 -14Q6 -19 7.5 -3`, 0.9, 'foam');
}

export function cargo(art: SymbolPen): void {
  block(art.at(-3, -1), { length: 6, width: 6, height: 5, material: 'wood' });
  barrel(art.at(4, 0));
  barrel(art.at(0, 3));
}

const DRAWINGS: Record<Standing, (art: SymbolPen, dye: Material) => void> = {
  stall,
  fountain,
  cargo,
  steam: (art) => smoke(art.at(0, 0, 0.8)),
  lamp(art) {
    art.stroke(trace`M0 0L0 -11`, 0.9, 'void');
    art.shape(trace`M-1.2 -10.6L-1.8 -14 1.8 -14 1.2 -10.6Z`, 'fire', 'light');
    art.shape(trace`M-2.2 -14L0 -16 2.2 -14Z`, 'void');
    art.glow(0, -12, 8);
  },
  tent(art, dye) {
    art.shadow(ellipse(7, 1, 19, 6));
    art.outlined(() => {
      lathe(art, { radii: [14, 13], height: 10, material: 'canvas', texture: 'ribs' });
      art.shape(trace`M-3.5 5L0 -4 3.5 5Z`, 'window');
      cone(art.at(0, -10), 16, 16, dye);
    });
    flag(art.at(0, -25, 0.7), 9, 'gold');
    art.glow(0, 0, 10);
  },
  maypole(art) {
    spaced(-15, 15, 6).forEach((x, index) =>
      art.stroke(
        trace`M0 -34Q${x * 0.4} -14 ${x} ${index % 2 ? 3 : -1}`,
        1.1,
        DYES[index % DYES.length],
      ),
    );
    art.rod(trace`M0 0L0 -37`, 1.2, 'canvas', 'light');
    art.rod(ellipse(0, -32, 4.5, 1.6), 1.2, 'needle3');
  },
  well(art) {
    art.outlined(() => stoneDrum(art, [6, 6], 4.5));
    art.shape(ellipse(0, -4.5, 4.2, 1.5), 'void');
    art.rod(trace`M-5.5 -3L-5.5 -13M5.5 -3L5.5 -13`, 0.8);
    art.outlinedShape(trace`M-8.5 -11L-6 -17 6 -17 8.5 -11Z`, art.snowy ? 'snow' : 'roof');
  },
  cart(art) {
    art.rod(trace`M4 -4L12 -1`, 0.6);
    art.shape(trace`M-6 -7Q0 -13 6 -7Z`, 'thatch');
    art.shape(rectangle(-7, -7, 14, 4), 'wood', 'light');
    cartwheel(art.at(-1, -2.4), 2.8);
  },
  haystack(art) {
    art.shadow(ellipse(4, 1, 8, 2.6));
    art.outlined(() =>
      dome(art.plane([0, 0], [1, 0], [0, 1.6]), 6, art.snowy ? 'snow' : 'thatch', 'straw'),
    );
  },
  folk(art, dye) {
    art.shape(trace`M-2.2 0L-1.3 -5.4 1.3 -5.4 2.2 0Z`, dye);
    art.shape(ellipse(0, -6.7, 1.5), 'canvas');
  },
  beacon(art) {
    art.outlined(() => stoneDrum(art.at(0, 2), [7, 5.5, 5], 20));
    brazier(art.at(0, -16, 1.2));
  },
};

export function drawFixtures(context: TownContext, stamps: TownStamps): Figure[] {
  const stream = context.random.fork('fixtures');
  return context.map.fixtures.map((fixture) => {
    const { type, at } = fixture;
    const dye = stream.pick(DYES);
    if (type === 'boat' || type === 'sailboat') return drawBoat(fixture, dye);
    if (type === 'bunting') return drawBunting(fixture);
    const drawing = DRAWINGS[type];
    const name = drawing.length > 1 ? `${type}-${dye}` : type;
    return stamps.stand(name, inUnits(at), (art) => drawing(art, dye), type !== 'haystack');
  });
}

function drawBoat({ type, at, heading: way = [1, 0] }: Fixture, dye: Material): Figure {
  const pen = new Pen();
  const size = type === 'boat' ? 0.62 : 1.1;
  const hull = (scale: number, drop: number): Path => {
    const point = (ahead: number, aside: number): Point =>
      moved(moved([0, drop] as Point, way, ahead * scale), rightOf(way), aside * scale);
    return trace`M${point(15, 0)}Q${point(4, 8)} ${point(-12, 3.2)}L${point(-12, -3.2)}Q${point(4, -8)} ${point(15, 0)}Z`;
  };
  pen.shape(hull(size, 2), 'void');
  pen.shape(hull(size, 0), dye === 'gold' ? 'wood' : dye, 'mid');
  pen.shape(hull(size * 0.74, 0), 'wood', 'light', 'hair');
  const thwart = (ahead: number): Path =>
    trace`M${[-3, 3].map((aside) => moved(moved([0, 0], way, ahead * size), rightOf(way), aside * size))}`;
  pen.line([thwart(-4), thwart(3)]);
  if (type === 'sailboat') {
    const aft = way[0] > 0 ? -1 : 1;
    pen.shape(
      trace`M0 -27Q${aft * 13} -18 ${aft * 15} -5L0 -4Z`,
      dye === 'cloth' ? 'cloth' : 'canvas',
      'light',
    );
    pen.shape(trace`M0 -23Q${-aft * 6} -14 ${-aft * 11} -3L0 -5Z`, 'canvas', 'mid', 'hair');
    pen.line(trace`M0 0L0 -29`, 'fine');
  }
  return standing(pen, inUnits(at), 1, { feature: 'furniture' });
}

function drawBunting({ at, heading: way = [1, 0] }: Fixture): Figure {
  const pen = new Pen();
  const string = spaced(-1, 1, 7).map((share): Point => [
    way[0] * share * 15,
    way[1] * share * 15 - 9 - 4 * share * share,
  ]);
  pen.line(polyline(string));
  string.slice(1, -1).forEach(([x, y], index) => {
    pen.shape(
      trace`M${x - 2} ${y}L${x + 2} ${y} ${x} ${y + 4.6}Z`,
      DYES[index % DYES.length],
      'mid',
      'hair',
    );
  });
  return standing(pen, inUnits(at), 1, { feature: 'furniture' });
}
