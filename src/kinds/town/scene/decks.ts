import { rightOf } from '../../../geometry/dial.ts';
import { resampled } from '../../../geometry/line.ts';
import { between, distance, heading, moved, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { band, cover, crisp, outline, streak, within, type Marks } from '../../../scene/marks.ts';
import {
  curve,
  polygon,
  polygonBetween,
  polyline,
  segment,
  type Path,
} from '../../../scene/path.ts';
import { Pen } from '../../../scene/pen.ts';
import { trace } from '../../../scene/trace.ts';
import type { Deck } from '../map.ts';
import { areaPath, linePath, raised, shadowOf, type TownContext } from './context.ts';

/** Drawing units from a bridge's deck down to the water. */
const CLEARANCE = 16;

export function drawDecks({ map }: TownContext): Marks {
  const moles = map.decks.filter(({ type }) => type === 'mole');
  const path = moles.map(({ from, to }) => linePath([from, to]));
  const foot = moles.map(({ from, to }) => linePath([raised(from, -0.55), raised(to, -0.55)]));
  const width = (moles[0]?.width ?? 0) * CELL;
  const wooden = map.theme.form === 'farming-village' || map.theme.defences === 'palisade';
  const pen = new Pen();
  const paved: Marks[] = [];
  for (const deck of map.decks) {
    if (deck.type === 'pier' || (deck.type === 'bridge' && wooden)) timberDeck(pen, deck);
    else if (deck.type === 'bridge') paved.push(stoneBridge(deck));
  }
  const mole = [
    streak(foot, 'foam', width + 7, 0.6),
    outline([path, foot], width + 1.8),
    { ...band(foot, 'stone', width), tone: 'shade' as const },
    outline(path, width + 1),
    band(path, 'stone', width),
    crisp(outline(path, width, 1, [0.4, 6.3])),
    outline(path, width - 7),
    band(path, 'paving', width - 8),
  ];
  const afloat = moles.length > 0 ? within(areaPath(map.waters[0].outline), mole) : [];
  return [afloat, pen.marks, paved];
}

/** The deck's two edges in drawing units, the northern first. */
function edgesOf({ from, to, width }: Deck): Point[][] {
  const aside = rightOf(heading(from, to));
  return [-1, 1]
    .map((side) => [from, to].map((end) => inUnits(moved(end, aside, (side * width) / 2))))
    .sort((a, b) => a[0][1] - b[0][1]);
}

function timberDeck(pen: Pen, deck: Deck): void {
  const [north, south] = edgesOf(deck);
  const ring = [...north, ...south.toReversed()];
  pen.shadow(polygon(ring.map((corner) => raised(shadowOf(corner, 6), -2))));
  const piles = [north, south].flatMap((edge) => resampled(edge, 14));
  const posts = (height: number): Path => piles.map((pile) => segment(pile, raised(pile, height)));
  pen.rod(posts(-5), 1.2, 'trunk');
  pen.shape(polygon(ring), 'wood', 'light');
  const far = resampled(south, 3.2);
  pen.stroke(
    resampled(north, 3.2).map((end, index) => segment(end, far[index] ?? end)),
    0.4,
    'trunk',
  );
  const rail = deck.type === 'bridge' ? 5 : 2;
  pen.rod(posts(rail), 1.2, 'wood');
  if (deck.type === 'bridge')
    for (const edge of [north, south])
      pen.rod(polyline(edge.map((end) => raised(end, rail))), 0.9, 'wood');
}

function stoneBridge(deck: Deck): Marks {
  const [north, south] = edgesOf(deck);
  const humped = ([from, to]: Point[]): Point[] =>
    Array.from({ length: 9 }, (_, step) =>
      raised(between(from, to, step / 8), 6 * Math.sin((Math.PI * step) / 8)),
    );
  const under = new Pen();
  under.shadow(
    polygon([...north, ...south.toReversed()].map((corner) => raised(shadowOf(corner, 14), -6))),
  );
  const spans = Math.max(2, Math.round(distance(south[0], south[1]) / 30));
  const at = (share: number, drop: number): Point =>
    raised(between(south[0], south[1], share), -drop);
  const piers = Array.from({ length: spans - 1 }, (_, index) => 0.1 + (0.8 * (index + 1)) / spans);
  // Cutwaters show even where the bridge is seen end on.
  const aside = heading(north[0], south[0]);
  for (const share of piers) {
    for (const side of [-1, 1]) {
      const edge = side < 0 ? north : south;
      const [left, middle, right] = [-0.045, 0, 0.045].map((step) =>
        raised(between(edge[0], edge[1], share + step), side < 0 ? -2 : -CLEARANCE * aside[1]),
      );
      under.shape(polygon([left, moved(middle, aside, side * 8), right]), 'stone', 'mid');
    }
  }
  under.shape(polygon([...humped(south), at(0.92, CLEARANCE), at(0.08, CLEARANCE)]), 'stone');
  for (let span = 0; span < spans; span++) {
    const [from, to] = [0.13, 0.87].map((share) => 0.1 + (0.8 * (span + share)) / spans);
    under.shape(
      trace`M${at(from, CLEARANCE)}C${at(from, -2)} ${at(to, -2)} ${at(to, CLEARANCE)}Z`,
      'void',
      'mid',
      'hair',
    );
  }
  const over = new Pen();
  for (const edge of [north, south]) over.rod(curve(humped(edge)), 2.6, 'stone', 'light');
  const way = polygonBetween(humped(north), humped(south));
  return [under.marks, cover(way, 'paving'), over.marks];
}
