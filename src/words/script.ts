import type { Point } from '../geometry/point.ts';
import type { Inscription } from '../map/types.ts';
import type { Random } from '../random/random.ts';

// After @TearOfTheStar, "An Easy Way To Generate Fictional Alphabets": a letter is a maze in a mask.

/** The habits that a script's letters share. Points are numbered row by row. */
interface Hand {
  columns: number;
  rows: number;
  mask: number[];
  /** A stroke that most letters hang from or stand on; may be empty. */
  stem: number[];
  /** The steps a stroke may take, as columns and rows. */
  steps: Point[];
  dotChance: number;
}

type Edge = [number, number];

/** Common letters get the shortest mazes, as in scripts worn down by use. */
const BY_FREQUENCY = 'etaoinshrdlcumwfgypbvkjxqz';
const FEWEST_POINTS = 5;
const MOST_POINTS = 10;
const STEM_CHANCE = 0.75;
const SLANT_CHANCE = 0.4;
/** How many strokes two letters must differ by; it eases if the mask is too tight for that. */
const CLEAR_DIFFERENCE = 4;
const DRAFTS_PER_EASING = 12;

export function inscribe(text: string, random: Random): Inscription {
  const hand = inventHand(random.fork('hand'));
  const used = [...BY_FREQUENCY].filter((letter) => text.includes(letter));
  const shapes: Set<number>[] = [];
  const letters: Inscription['letters'] = {};
  const stream = random.fork('letters');
  used.forEach((letter, rank) => {
    const size = FEWEST_POINTS + Math.round(((MOST_POINTS - FEWEST_POINTS) * rank) / used.length);
    const maze = distinctMaze(hand, size, shapes, stream);
    const lines = joinIntoLines(maze);
    const spare = hand.mask.filter((point) => !maze.some((edge) => edge.includes(point)));
    if (spare.length > 0 && stream.chance(hand.dotChance)) lines.push([stream.pick(spare)]);
    letters[letter] = lines.map((line) => line.map((point) => positionOf(point, hand)));
  });
  return { text, columns: hand.columns, rows: hand.rows, letters };
}

function positionOf(point: number, { columns }: Hand): Point {
  return [point % columns, Math.floor(point / columns)];
}

/** The mask is a full body three rows deep, with a few points above or below it for tails. */
function inventHand(random: Random): Hand {
  const columns = random.chance(0.7) ? 3 : 4;
  const rows = random.int(4, 5);
  const top = rows === 5 ? 1 : random.int(0, 1);
  const row = (index: number): number[] =>
    Array.from({ length: columns }, (_, column) => index * columns + column);
  const mask = Array.from({ length: rows }, (_, index) => {
    if (index >= top && index < top + 3) return row(index);
    const first = random.int(0, columns - 2);
    return row(index).slice(first, first + random.int(2, 3));
  }).flat();
  const upright = (column: number): number[] => mask.filter((point) => point % columns === column);
  const stem = random.pick([[], [], row(top), row(top + 2), upright(0), upright(columns - 1)]);
  const steps: Point[] = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ];
  // On five rows, slants lie too close to their neighbours to be read.
  if (rows === 4 && random.chance(SLANT_CHANCE)) {
    const lean = random.pick([-1, 1]);
    steps.push([lean, 1], [-lean, -1]);
  }
  return { columns, rows, mask, stem, steps, dotChance: random.pick([0, 0.2, 0.4]) };
}

/** A maze unlike those in `shapes`, to which its own shape is added. */
function distinctMaze(hand: Hand, size: number, shapes: Set<number>[], random: Random): Edge[] {
  for (let drafts = 0; ; drafts++) {
    const easing = Math.floor(drafts / DRAFTS_PER_EASING);
    const maze = carveMaze(hand, size + easing, random);
    const positions = maze.flat().map((point) => positionOf(point, hand));
    const [across, down] = [0, 1].map((axis) => positions.map((position) => position[axis]));
    const left = Math.min(...across);
    if (Math.max(...across) === left || Math.max(...down) - Math.min(...down) < 2) continue;
    // Shifted to the left edge, since a reader cannot tell a letter from itself moved sideways.
    const shape = new Set(
      maze.map(([from, to]) => (Math.min(from, to) - left) * 100 + Math.abs(from - to)),
    );
    const needed = Math.max(1, CLEAR_DIFFERENCE - easing);
    if (shapes.every((other) => difference(shape, other) >= needed)) {
      shapes.push(shape);
      return maze;
    }
  }
}

function difference(first: Set<number>, second: Set<number>): number {
  let shared = 0;
  for (const stroke of first) if (second.has(stroke)) shared++;
  return first.size + second.size - 2 * shared;
}

/** A depth-first maze, stopped once it has reached `size` points so that outlines differ too. */
function carveMaze(hand: Hand, size: number, random: Random): Edge[] {
  const stemmed = hand.stem.length > 0 && random.chance(STEM_CHANCE);
  const first = stemmed ? hand.stem : [random.pick(hand.mask)];
  const edges = first.slice(1).map((point, index): Edge => [first[index], point]);
  const reached = new Set(first);
  const path = random.shuffled(first);
  while (path.length > 0 && reached.size < Math.max(size, first.length + 2)) {
    const from = path[path.length - 1];
    const column = from % hand.columns;
    const onward = hand.steps
      .filter(([across]) => column + across >= 0 && column + across < hand.columns)
      .map(([across, down]) => from + across + down * hand.columns)
      .filter((point) => hand.mask.includes(point) && !reached.has(point));
    if (onward.length === 0) {
      path.pop();
      continue;
    }
    const to = random.pick(onward);
    edges.push([from, to]);
    reached.add(to);
    path.push(to);
  }
  return edges;
}

/** Each line runs from a loose end until it is stuck, which in a tree gives the fewest lines. */
function joinIntoLines(maze: readonly Edge[]): number[][] {
  const left = [...maze];
  const lines: number[][] = [];
  const edgesAt = (point: number): Edge[] => left.filter((edge) => edge.includes(point));
  while (left.length > 0) {
    let at = Math.min(...left.flat().filter((point) => edgesAt(point).length === 1));
    const line = [at];
    for (let choices = edgesAt(at); choices.length > 0; choices = edgesAt(at)) {
      const ahead = 2 * at - (line.at(-2) ?? at);
      const edge = choices.find((choice) => choice.includes(ahead)) ?? choices[0];
      left.splice(left.indexOf(edge), 1);
      at = edge[0] === at ? edge[1] : edge[0];
      line.push(at);
    }
    lines.push(line);
  }
  return lines;
}
