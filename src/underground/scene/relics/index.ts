import { boxAround, overlaps, type Box } from '../../../geometry/box.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { CELL, inUnits } from '../../../scene/field.ts';
import { cover, group, streak, stroke, type Marks } from '../../../scene/marks.ts';
import { lighter, mixed } from '../../../scene/materials.ts';
import { placing, pointsOf } from '../../../scene/path.ts';
import type { UndergroundContext } from '../context.ts';
import { ARTEFACTS } from './artefacts.ts';
import { FOSSILS } from './fossils.ts';
import type { Relic } from './relic.ts';
import { BEASTS, grave } from './skeletons.ts';

const RELICS = { ...FOSSILS, ...ARTEFACTS, ...BEASTS, grave };
export type Inclusion = keyof typeof RELICS;

/** One map shows so many of the sorts that its rock may hold, and so many of each. */
const SORTS = 3;
const MOST_OF_A_SORT = 3;

/** Fossils and lost things, wherever the rock is thickest and no name lies. */
export function drawInclusions(
  { grid, thickness, look, zoom, random }: UndergroundContext,
  lettered: readonly Box[],
): Marks {
  const stream = random.fork('inclusions');
  const room = (cell: number): number =>
    Math.min(thickness[cell] - 1.3, grid.inset(...grid.centre(cell)) - 0.3, 5 * zoom);
  const sites = stream
    .shuffled(grid.cells((cell) => room(cell) > 1.3 * zoom))
    .sort((a, b) => room(b) - room(a));
  const order = stream.shuffled(look.buried);
  const beast = order.filter((type) => type in BEASTS).slice(0, stream.chance(0.65) ? 1 : 0);
  const lesser = order.filter((type) => !(type in BEASTS)).slice(0, SORTS);
  const repeats = lesser.flatMap((type) =>
    Array<Inclusion>(stream.int(0, type in ARTEFACTS ? 1 : MOST_OF_A_SORT - 1)).fill(type),
  );
  // The beast comes first, and so has the thickest rock.
  const deck = [...beast, ...lesser, ...repeats];
  const taken: Point[] = [];
  const relics: Marks[] = [];
  for (const cell of sites) {
    const [at, radius] = [inUnits(grid.centre(cell)), room(cell) * CELL * 0.95];
    if (taken.length === deck.length) break;
    if (
      taken.some((other) => distance(at, other) < 12 * CELL * zoom) ||
      lettered.some((box) => overlaps(box, boxAround(at, radius * 0.8)))
    )
      continue;
    const type = deck[taken.push(at) - 1];
    const { solids = [], limbs = [], cuts = [] }: Relic = RELICS[type](stream);
    const gem = look.veined ? 'vein' : 'magic';
    const pale =
      type === 'gems' || type === 'agate' ? gem : mixed(lighter('bedrock', 1.6), 'floor', 0.3);
    const stuff = mixed(pale, 'deepRock', 0.28);
    const size = type in BEASTS ? 2.1 : stream.between(0.6, type in ARTEFACTS ? 0.75 : 1.05);
    const span = Math.max(...pointsOf([solids, limbs]).map((point) => Math.hypot(...point)));
    const scale = Math.min(radius / span, size * zoom);
    const weight = type in BEASTS ? 0.62 : 1;
    const marks = [
      streak(limbs, 'mortar', 2 * weight),
      stroke(limbs, stuff, 0.8 * weight),
      solids.map((part) => [stroke(part, 'mortar', 1.3 * weight), cover(part, stuff)]),
      stroke(cuts, 'mortar', 0.55 * weight),
    ];
    const [a, b, ...rest] = placing(at, scale, stream.spread(0.87));
    const hand = stream.pick([-1, 1]);
    relics.push(group({ feature: 'relic', matrix: [a * hand, b * hand, ...rest] }, marks));
  }
  return relics;
}
