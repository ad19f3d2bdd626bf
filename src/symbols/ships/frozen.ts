import { moved, spaced, type Point } from '../../geometry/point.ts';
import { segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, NO_SNOW } from '../kit/forms.ts';
import { splotch } from '../kit/plants.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { hull, onHull } from './hulls.ts';
import { hullOf } from './ship.ts';

function icicles(art: SymbolPen, points: readonly Point[]): void {
  const drips = points.map(
    ([x, y]) => trace`M${x - 1.5} ${y}l1.5 ${art.random.between(4, 11)}L${x + 1.5} ${y}Z`,
  );
  art.shape(drips, 'frost', 'light');
}

/** A ship nipped in a floe, with frost on her yards and a lamp aft. */
export function frozenShip(art: SymbolPen): void {
  const { random } = art;
  const plan = hullOf(random, {
    waist: 14,
    castles: [random.between(5, 13), random.pick([0, 5])],
    side: 'ports',
  });
  const ship = art.at(0, 5).tilted(random.spread(0.24));
  const stations = spaced(-0.5, 0.45, random.int(2, 3));
  const broken = random.int(0, 3);
  art.onGround().shape(splotch(art, 0, 7, 48, 15), 'snow', 'mid', 'bold');
  for (const x of spaced(-36, 36, random.int(2, 4)))
    rock(art.at(x, 0).tilted(x / 110), 15, random.between(14, 38), 'ice');
  stations.forEach((along, index) => {
    const mast = ship.at(...onHull(plan, along)).tilted(random.spread(0.08));
    const height = random.between(46, 66) * (index === broken ? 0.45 : 1);
    mast.line(trace`M-9 0L0 ${-height * 0.8} 8 0`);
    mast.rod(trace`M0 2L0 ${-height}`, 1.6, 'trunk');
    for (const level of index === broken ? [] : [0.88, 0.6]) {
      const [yard, half] = [
        mast.at(0, -height * level).tilted(random.spread(0.25)),
        17 - level * 10,
      ];
      if (random.chance(0.5))
        form(
          yard,
          trace`M${-half} 0L${half} 0 ${half + 2} 14 3 11 0 17 ${-half} 13Z`,
          'canvas',
          NO_SNOW,
        );
      icicles(
        yard,
        spaced(1 - half, half - 1, 5).map((x) => [x, 0]),
      );
      yard.rod(trace`M${-half} 0L${half} 0`, 1.6, 'snow');
    }
  });
  ship.rod(segment(onHull(plan, 0.7), moved(onHull(plan, 1), [0.8, -0.6], 10)), 1.3, 'trunk');
  art.at(0, 10).sunk(() => hull(ship, plan));
  icicles(
    ship,
    spaced(-0.3, 0.8, 9).map((along) => onHull(plan, along)),
  );
  for (const x of spaced(-33, 31, 5))
    rock(art.at(x, 14), random.between(14, 21), random.between(7, 17), 'snow');
}
