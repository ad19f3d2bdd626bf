import { rightOf } from '../../../geometry/dial.ts';
import { between, clamp, heading, moved, spaced, type Point } from '../../../geometry/point.ts';
import type { BoxedFigure } from '../../../scene/figure.ts';
import type { Substitutes } from '../../../scene/materials.ts';
import { polygonBetween, segment } from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { kraken } from '../../../symbols/beasts/kraken.ts';
import { serpent } from '../../../symbols/beasts/serpent.ts';
import { isleTurtle } from '../../../symbols/beasts/shelled.ts';
import { leviathan } from '../../../symbols/beasts/whales.ts';
import type { SymbolPen } from '../../../symbols/kit/symbol-pen.ts';
import { drawLandmark } from '../../../symbols/landmarks/index.ts';
import { boat, hulk, ship, type Tradition } from '../../../symbols/ships/ship.ts';
import type { ReefPlace, Seamark, Sight, Sighting } from '../map.ts';
import type { ReefTheme } from '../themes.ts';
import type { ReefContext } from './context.ts';
import { creature } from './creatures.ts';
import { posed, posedSymbol, type Pose } from './pose.ts';
import { chest, SEAMARKS } from './seamarks.ts';

/** What grows on a turtle's back knows no seasons. */
const EVERGREEN: Substitutes = { leaf: 'moss' };
const TRADITIONS: Record<ReefTheme['waters'], Tradition> = {
  tropical: 'ocean',
  volcanic: 'eastern',
  kelp: 'northern',
  ice: 'whaling',
};
const MONSTERS = { kraken, serpent, leviathan };

const isSeamark = (sight: Sight): sight is Seamark => sight in SEAMARKS;

/** In units: the heights to which a building is held, however low or high the peaks are. */
const TALLEST = { call: [6.4, 8], centrepiece: [13, 15] };
/** The centrepiece spreads so much beyond its plot, where there is only sea or shore to hide. */
const GRANDER = 1.35;

/** In cells: no higher than the chart's highest peak, unless that would make it too small to read from afar. */
function tallestOf({ map, zoom }: ReefContext, { centrepiece }: ReefPlace): number {
  const [least, most] = TALLEST[centrepiece ? 'centrepiece' : 'call'];
  const peaks = map.props.filter(({ type }) => type === 'peak' || type === 'volcano');
  return clamp(Math.max(0, ...peaks.map(({ size }) => size)), least * zoom, most * zoom);
}

/** What stands beside a place's anchorage, and then whatever goes with it. */
export function drawPlace(context: ReefContext, place: ReefPlace): BoxedFigure[] {
  const { id, role, sight, stand, span, centrepiece, x, y } = place;
  const pose: Pose = { name: sight, feature: 'landmark', at: stand, span, lamplit: true };
  const own: Pose = { ...pose, span: span * (centrepiece ? GRANDER : 1), chief: centrepiece };
  const headroom = (100 * tallestOf(context, place)) / own.span;
  const side = x < stand[0] ? -1 : 1;
  const landmark = (piece: Exclude<Sight, Seamark>): BoxedFigure => {
    const { map, random, leeward } = context;
    const pen = new Pen();
    drawLandmark(pen, piece, {
      theme: map.theme,
      random: random.fork(id),
      side,
      centrepiece,
      headroom,
      leeward,
    });
    return posed(pen, own);
  };
  const picture = isSeamark(sight)
    ? posedSymbol(context, id, own, (art) =>
        SEAMARKS[sight](
          art
            .at(0, 0, Math.min(1, headroom / 68))
            .proportioned()
            .mirrored(side < 0),
        ),
      )
    : landmark(sight);
  if (role === 'goal') {
    const at: Point = [stand[0] + side * 0.16 * span, stand[1] + 0.24 * span];
    const beside = { ...pose, name: 'chest', at, span: 12 * context.zoom };
    return [picture, posedSymbol(context, id, beside, chest)];
  }
  if (role !== 'start') return [picture];
  const berth: Point = [((x + 0.5 - stand[0]) * 100) / span, ((y + 0.5 - stand[1]) * 100) / span];
  const landing = posedSymbol(context, id, { ...pose, name: 'jetty' }, (art) => jetty(art, berth));
  return [picture, { ...landing, y: -Infinity }];
}

/** Runs from the houses most of the way to the anchorage. */
function jetty(art: SymbolPen, berth: Point): void {
  const [root, head] = [0.3, 0.82].map((share) => between([0, 6], berth, share));
  const [east, south] = rightOf(heading(root, head));
  const edges = (share: number): Point[] =>
    [-1, 1].map((side) => moved(between(root, head, share), [east * 4.4, south * 3.6], side));
  const piles = spaced(0.3, 1, 4)
    .flatMap(edges)
    .map(([x, y]) => segment([x, y - 2], [x, y + 5]));
  art.rod(piles, 1.2, 'trunk');
  art.outlinedShape(polygonBetween(edges(0), edges(1)), 'wood', 'light');
  art.line(spaced(0.08, 0.92, 11).map((share) => segment(edges(share)[0], edges(share)[1])));
}

export function drawSighting(
  context: ReefContext,
  { type, at, size, facing }: Sighting,
  index: number,
): BoxedFigure {
  const tradition = TRADITIONS[context.map.theme.waters];
  const stand = (draw: (art: SymbolPen) => void, more?: Partial<Pose>): BoxedFigure => {
    const pose: Pose = { name: type, feature: 'creature', at, span: 2 * size, ...more };
    return posedSymbol(context, `${type}${index}`, pose, (art) => draw(art.mirrored(facing < 0)));
  };
  if (type === 'ship')
    return stand((art) => ship(art, tradition), { at: moved(at, [0, size], 0.7), lamplit: true });
  if (type === 'boat' || type === 'hulk')
    return stand(type === 'hulk' ? hulk : (art) => boat(art, tradition), {
      at: moved(at, [0, size], 0.45),
    });
  if (type === 'isle-turtle') return stand(isleTurtle, { materials: EVERGREEN });
  if (type === 'kraken' || type === 'serpent' || type === 'leviathan') return stand(MONSTERS[type]);
  return stand((art) => creature(art, type));
}
