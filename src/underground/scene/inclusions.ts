import { boxAround, overlaps, type Box } from '../../geometry/box.ts';
import { distance, type Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import { CELL, inUnits } from '../../scene/field.ts';
import { cover, group, streak, stroke, type Marks } from '../../scene/marks.ts';
import { lighter, mixed } from '../../scene/materials.ts';
import { around, curve, ellipse, placing, polygon, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { limb, spaced, star } from '../../symbols/kit/outlines.ts';
import type { Inclusion, UndergroundContext } from './context.ts';

/** A thing buried in the rock, about 20 units each way from its middle: solids, limbs, and lines cut in the solids. */
interface Relic {
  solid?: Path;
  limbs?: Path;
  cuts?: Path;
}

const MOST = 16;
/** A find is a surprise only once or twice. */
const MOST_OF: Partial<Record<Inclusion, number>> = {
  serpent: 1,
  sword: 2,
  bones: 3,
  pot: 3,
  fish: 3,
};

const RELICS: Record<Inclusion, (random: Random) => Relic> = {
  ammonite() {
    const whorl = (angle: number): Point => around([0, 0], angle, 15 * Math.exp(0.125 * angle));
    const turn = 2 * Math.PI;
    return {
      solid: polygon(spaced(-turn, 0, 30).map(whorl)),
      cuts: [
        curve(spaced(-3 * turn, -turn, 40).map(whorl)),
        spaced(-2 * turn, -0.2, 34).map((angle) =>
          segment(whorl(angle), whorl(angle - turn + 0.2)),
        ),
      ],
    };
  },
  fish: () => ({
    solid: trace`M-9 -6Q-17 -5 -20 1Q-15 6 -9 6Q-7 0 -9 -6ZM13 0L20 -6Q18 0 20 6Z`,
    limbs: trace`M-9 0L14 0${spaced(-6, 9, 6).map(
      (x) => trace`M${x + 3} ${x * 0.3 - 6}Q${x - 2} 0 ${x + 3} ${6 - x * 0.3}`,
    )}`,
    cuts: trace`${ellipse(-14, -1.4, 1.1)}M-20 1L-14 2.4`,
  }),
  serpent(random) {
    const phase = random.spread(0.5);
    const spine = spaced(-14, 24, 20).map((x): Point => [x, 6 * Math.sin((x + 14) * 0.2 + phase)]);
    const ribs = spine.slice(2).map(([x, y], index) => {
      const reach = 0.6 + 5 * Math.sin(Math.min(3, 0.7 + index * 0.15));
      return trace`M${[x + 1.5, y - reach]}Q${[x - 1.5, y]} ${[x + 1.5, y + reach]}`;
    });
    return {
      solid: trace`M-12 -2Q-15 -6 -19 -3L-27 -1 -26 1 -18 1 -25 4 -24 5.4 -14 4Q-11 2 -12 -2ZM-14 -3L-8 -9 -11 -2Z`,
      limbs: [curve(spine), ribs],
      cuts: ellipse(-16.5, -1.6, 0.9),
    };
  },
  bones: () => ({
    solid: [
      trace`M-19 -3Q-19 -5 -15 -5Q-10 -5 -10 -2L-8 -2 -8 2 -10 2Q-10 5 -15 5Q-20 5 -19 -3Z`,
      ellipse(5, 0, 2, 3.4),
    ],
    limbs: trace`M-8 0L5 0M6 -2L13 -4 20 -2M6 2L13 2 19 5M-6 -4L0 -7 5 -6M-6 4L-1 8 3 11${[-5, -2.6, -0.2].map((x) => trace`M${x + 1.5} -3.6Q${x - 1.5} 0 ${x + 1.5} 3.6`)}`,
    cuts: [ellipse(-14, -2, 0.9), ellipse(-14, 2, 0.9)],
  }),
  gems(random) {
    const shards = [-0.95, 0.9, -0.45, 0.45, 0].slice(random.int(0, 2)).map((lean) => {
      const [foot, angle]: [Point, number] = [[lean * 9, 11], lean - Math.PI / 2];
      const length = (27 - Math.abs(lean) * 13) * random.between(0.85, 1.1);
      const at = (along: number, aside: number): Point =>
        around(around(foot, angle, along), angle + Math.PI / 2, aside);
      return [at(0, -2), at(length - 5, -3.2), at(length, 0), at(length - 5, 3.2), at(0, 2)];
    });
    return {
      solid: [shards.map(polygon), star(13, -13, 3.4, 4, 0.3)],
      cuts: shards.map((shard) => [polygon(shard), segment(shard[4], shard[2])]).slice(-3),
    };
  },
  roots(random) {
    const grow = (from: Point, angle: number, length: number): Path => {
      const to = around(from, angle, length);
      const spine = curve([from, around(from, angle + random.spread(0.6), length / 2), to]);
      const own = limb(spine, length / 6, length / 9);
      const fork = (side: number): Path =>
        grow(to, angle + side * random.between(0.2, 0.8), length * 0.62);
      return length < 4 ? own : [own, fork(-1), fork(1)];
    };
    return {
      solid: spaced(0, 5, 5).map((angle) => grow([0, 0], angle + random.spread(0.4), 9)),
    };
  },
  pot: () => ({
    solid: [
      trace`M-4 -13L4 -13 3 -8Q11 -4 7 6L1 15 -1 15 -7 6Q-11 -4 -3 -8Z`,
      ellipse(9, -14, 1.6),
      ellipse(13, -10, 1.6),
      ellipse(3, -17, 1.6),
    ],
    limbs: trace`M-4 -11Q-11 -11 -8 -4M4 -11Q11 -11 8 -4`,
    cuts: trace`M-8 -1L-5 2 -2 -1 1 2 4 -1 7 2M-7 5L7 5`,
  }),
  sword: () => ({
    solid: trace`M-8 -2L14 -2 19 0 14 2 -8 2ZM-10 -6L-8 -6 -8 6 -10 6Z${ellipse(-17, 0, 2)}`,
    limbs: trace`M-16 0L-10 0`,
    cuts: trace`M-6 0L12 0`,
  }),
};

/** Fossils and lost things, wherever the rock is thickest and no name lies. */
export function drawInclusions(
  { grid, thickness, look, zoom, random }: UndergroundContext,
  lettered: readonly Box[],
): Marks {
  const stream = random.fork('inclusions');
  const room = (cell: number): number =>
    Math.min(thickness[cell] - 1.3, grid.inset(...grid.centre(cell)) - 0.3, 4.2 * zoom);
  const sites = stream
    .shuffled(grid.cells((cell) => room(cell) > 1.3 * zoom))
    .sort((a, b) => room(b) - room(a));
  const order = stream.shuffled(look.buried);
  const deck = Array.from({ length: MOST }, (_, index) => order[index % order.length]).filter(
    (type, index, all) =>
      all.slice(0, index).filter((other) => other === type).length < (MOST_OF[type] ?? MOST),
  );
  const taken: Point[] = [];
  const relics: Marks[] = [];
  for (const cell of sites) {
    const [at, radius] = [inUnits(grid.centre(cell)), room(cell) * CELL * 0.85];
    if (taken.length === deck.length) break;
    if (
      taken.some((other) => distance(at, other) < 12 * CELL * zoom) ||
      lettered.some((box) => overlaps(box, boxAround(at, radius * 0.8)))
    )
      continue;
    const type = deck[taken.push(at) - 1];
    const { solid: body = [], limbs = [], cuts = [] } = RELICS[type](stream);
    const gem = look.veined ? 'vein' : 'magic';
    const pale = type === 'gems' ? gem : mixed(lighter('bedrock', 1.6), 'floor', 0.3);
    const stuff = mixed(pale, 'deepRock', 0.28);
    const size = type === 'serpent' ? 1.9 : stream.between(0.75, 1.1);
    const scale = Math.min(radius / 20, size * zoom);
    const marks = [
      streak(limbs, 'mortar', 2.3),
      stroke(body, 'mortar', 1.5),
      cover(body, stuff),
      stroke(limbs, stuff, 0.9),
      stroke(cuts, 'mortar', 0.55),
    ];
    const [a, b, ...rest] = placing(at, scale, stream.spread(0.87));
    const hand = stream.pick([-1, 1]);
    relics.push(
      group({ feature: 'relic', matrix: [a * hand, b * hand, ...rest], margin: 8 }, marks),
    );
  }
  return relics;
}
