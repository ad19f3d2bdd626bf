import { spaced, type Point } from '../../geometry/point.ts';
import type { Material } from '../../scene/materials.ts';
import { around, ellipse, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, modelled, NO_SNOW } from '../kit/forms.ts';
import { limb, puff } from '../kit/outlines.ts';
import { tree } from '../kit/plants.ts';
import { campfire } from '../kit/props.ts';
import { rock } from '../kit/rocks.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { roundTower } from '../kit/towers.ts';
import { wash } from '../kit/wash.ts';
import { dwelling } from '../landmarks/dwellings.ts';
import { Body, muscle } from './body.ts';
import { eye } from './heads.ts';

/** A turtle with an island on its back, swimming east. */
export function isleTurtle(given: SymbolPen): void {
  const art = given.at(-4, 14);
  const { random } = art;
  const [half, dome] = [random.between(27, 36), random.between(15, 29)];
  const top = (share: number): Point => [share * half, -dome * Math.sqrt(1 - share * share)];
  const crane = random.between(3, 25);
  const neck = Body.through([
    [half - 8, 0, 14],
    [half + 7, -1, 11],
    [half + 6, -crane, 9.4],
    [half + 11, -crane - 3, 9],
  ]);
  const head = art.at(...neck.at(1)).tilted(random.spread(0.4));
  art.shadow(ellipse(4, 4, 46, 11));
  art.outlined(() => {
    modelled(art, neck.outline, 'turtle', NO_SNOW);
    head.tilted(random.between(0, 0.5)).shape(trace`M-3 1L10 2Q7 7 -2 5Z`, 'turtle', 'shade');
    modelled(head, trace`M-5 -3Q0 -9 8 -5Q14 -3 12.4 4L9.6 1.6Q4 3 -4 4Z`, 'turtle', NO_SNOW);
  });
  art.line(neck.every(3, 0.35, 0.8).map((at) => segment(neck.at(at, 0.9), neck.at(at, -0.1))));
  eye(head, 4.4, -2.4, 1.6);
  form(
    art,
    trace`M${-half} 0C${-half} ${-dome * 1.36} ${half} ${-dome * 1.36} ${half} 0Q0 9 ${-half} 0Z`,
    random.pick(['wood', 'rust', 'seal']),
    NO_SNOW,
  );
  const plates = spaced(-0.66, 0.66, random.int(3, 5));
  for (const share of plates) {
    const plate = art
      .at(share * half, top(share)[1] * 0.38)
      .stretched((half * 0.64) / (plates.length - 1), top(share)[1] * 0.27);
    plate.line(
      trace`M-1 -0.6L0 -1 1 -0.6 1 0.6 0 1 -1 0.6ZM-0.5 -0.3L0 -0.5 0.5 -0.3 0.5 0.3 0 0.5 -0.5 0.3Z`,
    );
  }
  art.outlinedShape(
    puff(random, 0, 2 - dome, half * 0.72, 6),
    art.snowy ? 'snow' : 'moss',
    'light',
  );
  const sights = random.shuffled([
    tree,
    tree,
    (at: SymbolPen) => campfire(at.at(0, 2, 0.8)),
    (at: SymbolPen) => dwelling(at.at(0, 2, 0.7)),
    (at: SymbolPen) => rock(at, 17, random.between(14, 24)),
    (at: SymbolPen) => roundTower(at, { radius: 4, height: 15, top: 'spire' }),
  ]);
  spaced(-0.4, 0.4, random.int(2, 3)).forEach((share, index) =>
    sights[index](art.at(share * half, top(share)[1], 0.9)),
  );
  wash(art.at(0, 4), half);
  form(
    art.at(half * 0.6, 2).tilted(random.between(-0.9, 0.3)),
    limb(trace`M0 0Q2 12 -16 17`, 8, 10, 1),
    'turtle',
    NO_SNOW,
  );
  form(
    art.at(-half * 0.8, 2).tilted(random.spread(0.4)),
    limb(trace`M0 0Q-6 8 -16 8`, 6, 7, 1),
    'turtle',
    NO_SNOW,
  );
}

/** Points up from a wrist on the origin. */
function claw(art: SymbolPen, hide: Material, gape: number): void {
  art.outlined(() => {
    modelled(
      art.at(-3, -11).tilted(-gape),
      trace`M2 1Q-7 -2 -3 -15Q-2 -8 0 -8L0 -6 2 -5Z`,
      hide,
      NO_SNOW,
    );
    modelled(
      art,
      trace`M0 2C-9 0 -8 -10 -3 -13L1 -14 0.6 -16.4 2.4 -17 1.6 -20 3 -20.6 0 -28C13 -20 11 0 0 2Z`,
      hide,
      NO_SNOW,
    );
  });
  art.patch([ellipse(1, -5, 1), ellipse(4.4, -9, 0.8), ellipse(-2, -8, 0.7)], hide, 'shade');
}

/** A giant crab that stands in the shallows, facing south. */
export function crab(art: SymbolPen): void {
  const { random } = art;
  const hide = random.pick<Material>(['crab', 'crab', 'kraken', 'crust', 'rust', 'fish']);
  const [half, deep, stilts] = [
    random.between(16, 26),
    random.between(11, 16),
    random.between(0, 12),
  ];
  const shell = art.at(0, -6 - stilts).tilted(random.spread(0.16));
  const great = random.pick([-1, 0, 1]);
  art.fitted({ left: -46, right: 46, top: -46, bottom: 28 }, 'bottom', () => {
    art.shadow(ellipse(0, 6, 38, 10));
    for (const hand of [-1, 1]) {
      const side = art.mirrored(hand < 0);
      for (const pair of [0, 1, 2]) {
        const foot: Point = [half + 24 - pair * 8 + random.spread(3), pair * 6];
        const knee: Point = [foot[0] - 6, foot[1] - 15 - stilts + random.spread(3)];
        side.outlined(() => {
          side.shape(muscle(knee, foot, 4, 3.8, 0.8), hide);
          side.shape(
            muscle([half * 0.6, pair * 3 - 7 - stilts], knee, 4.4, 5.6, 3.8),
            hide,
            side.dimFlank(-1),
          );
        });
        wash(side.at(...foot), 3);
      }
    }
    const spikes = random.between(0.04, 0.26);
    const rim = spaced(0, Math.PI, random.pick([13, 17, 21])).map((angle, index) => {
      const reach = index % 2 ? 1 - spikes : 1;
      return around([0, -2], Math.PI + angle, half * reach * 1.1, deep * reach * 1.1);
    });
    form(
      shell,
      trace`M${rim}Q${half * 0.7} ${deep * 0.8} 0 ${deep * 0.8}Q${-half * 0.7} ${deep * 0.8} ${rim[0]}Z`,
      hide,
      { shade: 0.25 },
    );
    shell.line(
      trace`M-5 7Q0 3.6 5 7M-2 5L-2 9M2 5L2 9M-9 ${-deep * 0.8}Q-4 -6 -6 -3M9 ${-deep * 0.8}Q4 -6 6 -3`,
    );
    shell.shape(
      spaced(0, 1, random.int(2, 7)).map(() =>
        ellipse(
          random.spread(half * 0.6),
          -deep * random.between(0.35, 0.8),
          random.between(0.9, 1.7),
        ),
      ),
      'bone',
    );
    for (const hand of [-1, 1]) {
      const side = shell.mirrored(hand < 0);
      const raised = random.chance(0.65);
      const elbow: Point = raised ? [half + 9, -8] : [half + 5, 9];
      const wrist = around(elbow, raised ? random.between(-2, -1.1) : 2.5, raised ? 13 : 7);
      side.outlinedShape(
        [muscle([half * 0.8, 2], elbow, 5, 6.4, 5), muscle(elbow, wrist, 5, 6.4, 5)],
        hide,
      );
      const size = (raised ? 1 : 0.8) * (1 + 0.32 * great * hand);
      claw(
        side.at(...wrist, size).tilted(raised ? random.spread(0.6) : -1.8),
        hide,
        random.between(0, 0.7),
      );
      side.rod(trace`M4.6 2L6 -4`, 1.4, hide);
      eye(side, 6, -5, 2.5);
    }
  });
}
