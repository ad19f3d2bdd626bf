import { between, type Point } from '../../../geometry/point.ts';
import type { BoxedFigure } from '../../../scene/figure.ts';
import { polygon, segment } from '../../../scene/path.ts';
import { spaced } from '../../../symbols/kit/outlines.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { drawLandmark } from '../../../symbols/landmarks/index.ts';
import type { Creature, ReefPlace, Seamark, Sight, Sighting } from '../map.ts';
import type { ReefContext } from './context.ts';
import { CREATURES } from './creatures.ts';
import { MONSTERS } from './monsters.ts';
import { chest, SEAMARKS } from './seamarks.ts';
import { boat, hulk, SHIPS } from './ships.ts';
import { penned, sketched, type Pose } from './sketched.ts';

const isSeamark = (sight: Sight): sight is Seamark => sight in SEAMARKS;

/** What stands beside a place's anchorage, and then whatever goes with it. */
export function drawPlace(context: ReefContext, place: ReefPlace): BoxedFigure[] {
  const { id, role, sight, stand, span, centrepiece, x, y } = place;
  const pose: Pose = { name: id, feature: 'landmark', at: stand, span, lamplit: true };
  const side = x < stand[0] ? -1 : 1;
  const picture = isSeamark(sight)
    ? sketched(context, pose, (art) => SEAMARKS[sight](art.mirrored(side < 0)))
    : penned(pose, (pen) =>
        drawLandmark(pen, sight, {
          theme: context.map.theme,
          random: context.random.fork(id),
          side,
          centrepiece,
          leeward: context.leeward,
        }),
      );
  if (role === 'goal') {
    const at: Point = [stand[0] + side * 0.16 * span, stand[1] + 0.24 * span];
    return [picture, sketched(context, { ...pose, at, span: 12 * context.k }, chest)];
  }
  if (role !== 'start') return [picture];
  const berth: Point = [((x + 0.5 - stand[0]) * 100) / span, ((y + 0.5 - stand[1]) * 100) / span];
  return [picture, { ...sketched(context, pose, (art) => jetty(art, berth)), y: -Infinity }];
}

/** Runs from the houses most of the way to the anchorage. */
function jetty(art: SymbolPen, berth: Point): void {
  const [root, head] = [0.3, 0.82].map((share) => between([0, 6], berth, share));
  const length = Math.hypot(head[0] - root[0], head[1] - root[1]);
  const [dx, dy] = [((root[1] - head[1]) / length) * 4.4, ((head[0] - root[0]) / length) * 3.6];
  const edges = (share: number): Point[] => {
    const [x, y] = between(root, head, share);
    return [
      [x - dx, y - dy],
      [x + dx, y + dy],
    ];
  };
  const piles = spaced(0.3, 1, 4).flatMap(edges);
  art.rod(
    piles.map(([x, y]) => segment([x, y - 2], [x, y + 5])),
    1.2,
    'trunk',
  );
  art.outlined(() => art.shape(polygon([...edges(0), ...edges(1).reverse()]), 'wood', 'light'));
  art.line(spaced(0.08, 0.92, 11).map((share) => segment(edges(share)[0], edges(share)[1])));
}

export function drawSighting(
  context: ReefContext,
  { type, at, size, facing }: Sighting,
  index: number,
): BoxedFigure {
  const { waters } = context.map.theme;
  const pose: Pose = { name: `${type}${index}`, feature: 'creature', at, span: 2 * size };
  if (type === 'ship' || type === 'boat' || type === 'hulk') {
    const draw = { ship: SHIPS[waters], boat: (art: SymbolPen) => boat(art, waters), hulk }[type];
    const lowered: Point = [at[0], at[1] + size * (type === 'ship' ? 0.7 : 0.45)];
    return sketched(context, { ...pose, at: lowered, lamplit: type === 'ship' }, (art) =>
      draw(art.mirrored(facing < 0)),
    );
  }
  const { draw, materials } = MONSTERS[type] ?? CREATURES[type as Creature];
  return sketched(context, { ...pose, materials }, (art) => draw(art.mirrored(facing < 0)));
}
