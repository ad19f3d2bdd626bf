import { spaced } from '../../../geometry/point.ts';
import { ellipse } from '../../../scene/path.ts';
import { trace } from '../../../scene/trace.ts';
import { ray, school, shark, turtle } from '../../../symbols/beasts/swimmers.ts';
import { whale } from '../../../symbols/beasts/whales.ts';
import { modelled, NO_SNOW } from '../../../symbols/kit/forms.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { wash } from '../../../symbols/kit/wash.ts';
import type { Creature } from '../map.ts';

function seal(art: SymbolPen): void {
  const { random } = art;
  const neck = random.between(12, 24);
  const head = art.at(1, -neck).mirrored(random.chance(0.3)).tilted(random.between(-0.7, 0.2));
  art.outlined(() => {
    modelled(
      art,
      trace`M-11 0Q-8 ${-neck / 2} -7 ${-neck}L8 ${-neck}Q8 ${-neck / 2} 11 0Z`,
      'seal',
      NO_SNOW,
    );
    modelled(head, trace`M-8 2Q-9 -8 1 -8Q7 -8 9 -3Q16 -2 13 3Q6 8 -8 2Z`, 'seal', NO_SNOW);
  });
  head.patch([ellipse(3, -2.6, 1.3), ellipse(13, -0.6, 1.3)], 'void');
  wash(art, 11);
}

/** Two or three, with the young one smaller. */
const pod =
  (draw: (art: SymbolPen) => void) =>
  (art: SymbolPen): void => {
    const { random } = art;
    const side = random.pick([-1, 1]);
    spaced(-16, 22, random.int(2, 3)).forEach((y, index) =>
      draw(art.at(side * (index % 2 ? 20 : -20) + random.spread(6), y, random.between(0.6, 0.9))),
    );
  };

const veering =
  (draw: (art: SymbolPen) => void) =>
  (art: SymbolPen): void =>
    draw(art.tilted(art.random.spread(0.9)));

const DRAWINGS: Record<Creature, (art: SymbolPen) => void> = {
  dolphins: pod((art) => whale(art, 'dolphin', art.random.pick(['leap', 'leap', 'rear']))),
  orcas: pod((art) => whale(art, 'orca', art.random.pick(['roll', 'roll', 'rear', 'leap']))),
  narwhals: pod((art) => whale(art, 'narwhal', art.random.pick(['roll', 'rear']))),
  sharks: (art) => {
    const hammerhead = art.random.chance(0.35);
    veering(pod((one) => shark(one, hammerhead)))(art);
  },
  seals: pod((art) => seal(art.at(0, 0, 1.2))),
  whale: (art) =>
    whale(
      art,
      art.random.pick(['humpback', 'cachalot']),
      art.random.pick(['roll', 'rear', 'sound', 'leap']),
    ),
  turtle: veering(turtle),
  ray: veering(ray),
  fish: veering(school),
};

/** Each keeps to the room that the chart leaves it. */
export function creature(art: SymbolPen, type: Creature): void {
  const half = type === 'turtle' || type === 'ray' ? 38 : 50;
  art.fitted({ left: -half, right: half, top: -36, bottom: 36 }, 'middle', () =>
    DRAWINGS[type](art),
  );
}
