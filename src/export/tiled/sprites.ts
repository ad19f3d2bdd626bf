import { placed, type Drawing } from '../../output/drawing.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { ellipse, rectangle, segment } from '../../scene/path.ts';
import { Pen } from '../../scene/pen.ts';
import { trace } from '../../scene/trace.ts';
import { star } from '../../symbols/kit/outlines.ts';
import { peak } from '../../symbols/props/landforms.ts';
import { boulder, bush } from '../../symbols/props/small-things.ts';
import { treesOf } from '../../symbols/props/trees.ts';
import type { Country } from '../../themes/traits.ts';
import type { TileContext } from './context.ts';
import { SIDE } from './textures.ts';

/** Draws a thing about 20 units wide, standing on the origin. */
type Sprite = (pen: Pen, random: Random, country: Country, variant: number) => void;

const LEAVES: readonly Material[] = ['leaf', 'leaf2', 'leaf', 'leaf3'];

const tree: Sprite = (pen, random, country, variant) =>
  treesOf(country)[variant % 4 === 1 ? 1 : 0](pen, LEAVES[variant % LEAVES.length], random);

const scrub: Sprite = (pen, random, country, variant) =>
  variant === 0 ? boulder(pen, country, random) : bush(pen, country, LEAVES[variant % 3], random);

const mountain: Sprite = (pen, random, country) => peak(pen, 15, country, random);

const stores: Sprite = (pen, _random, _country, variant) => {
  if (variant % 2) {
    pen.shape(rectangle(-9, -13, 18, 13), 'wood');
    pen.shape(rectangle(-9, -19, 18, 6), 'wood', 'light');
    pen.line(trace`M-9 -13L9 0M9 -13L-9 0`);
  } else {
    pen.shape(trace`M-6 -16Q-10 -8 -6 0L6 0Q10 -8 6 -16Z`, 'wood');
    pen.line(trace`M-7.6 -11Q0 -8 7.6 -11M-7.6 -5Q0 -2 7.6 -5`, 'fine');
    pen.shape(ellipse(0, -16, 6, 2.6), 'wood', 'light');
  }
};

const tuft: Sprite = (pen, random) => {
  const blades = [-3, 0, 3].map(
    (x) => trace`M${x / 2} -6Q${x / 2} -9 ${x + random.spread(1)} ${-random.between(10, 13)}`,
  );
  pen.stroke(blades, 0.9, 'ground', 'shade');
  if (random.chance(0.35)) pen.patch(ellipse(random.spread(7), -3, 1.2), 'flower');
};

function flag(cloth: Material): Sprite {
  return (pen) => {
    pen.shape(trace`M-5 -25L11 -19.5 -5 -13Z`, cloth);
    pen.rod(trace`M-5 0L-5 -25`, 1.4, 'wood');
  };
}

const goal: Sprite = (pen) => pen.shape(star(0, -11, 12.5, 5, 0.432), 'gold');

const key: Sprite = (pen) => {
  pen.rod(trace`${ellipse(0, -18, 4.5)}M0 -13.5 0 0M0 -1 5 -1M0 -6 4 -6`, 2.2, 'gold');
};

const entrance: Sprite = (pen) => {
  pen.shape(trace`M-12 0L-12 -10Q-12 -22 0 -22Q12 -22 12 -10L12 0Z`, 'stone');
  pen.shape(trace`M-7 0L-7 -9Q-7 -17 0 -17Q7 -17 7 -9L7 0Z`, 'void');
};

const gate: Sprite = (pen) => {
  const bars = [-10, -3.3, 3.3, 10].map((x) => segment([x, 0], [x, -22]));
  pen.rod(bars, 2, 'metal');
  pen.rod(trace`M-12 -5L12 -5M-12 -17L12 -17`, 2, 'wood');
};

/** Each sprite, and how many variants the tileset has of it. */
const SPRITES = {
  tree: [tree, 12],
  scrub: [scrub, 8],
  peak: [mountain, 8],
  stores: [stores, 2],
  tuft: [tuft, 8],
  start: [flag('cloth'), 1],
  place: [flag('canvas'), 1],
  goal: [goal, 1],
  key: [key, 1],
  entrance: [entrance, 1],
  gate: [gate, 1],
} satisfies Record<string, [Sprite, number]>;

export type SpriteName = keyof typeof SPRITES;

/** The sprites' row of the tileset. */
export const SPRITE_ROW = (Object.keys(SPRITES) as SpriteName[]).flatMap((name) =>
  new Array<SpriteName>(SPRITES[name][1]).fill(name),
);

/** Each of `SPRITE_ROW`, within a tile whose corner is the origin. */
export function drawSprites({ map, setting, draw, random }: TileContext): Drawing[] {
  // Trees and boulders stand under the sky, even on a cave's map.
  const outdoors = { ...setting, underground: undefined };
  // Every kind's theme has a country's traits.
  const country = map.theme as unknown as Country;
  return SPRITE_ROW.map((name, index) => {
    const pen = new Pen();
    const own = random.fork(`sprite/${index}`);
    if (name !== 'tuft' && name !== 'peak') pen.shadow(ellipse(1, 0, 8.5, 2.6));
    SPRITES[name][0](pen, own, country, index - SPRITE_ROW.indexOf(name));
    const { left, top, right, bottom } = pen.bounds();
    const [width, height] = [right - left + 2, Math.max(bottom, 2.6) - top + 2];
    const scale = Math.min(1.35, SIDE / width, SIDE / height);
    // A tile has no room for a slender tree, so it is drawn stout.
    const breadth = Math.min(SIDE / width, scale * (name === 'tree' ? 1.5 : 1));
    // Plants stand off centre, so that a wood is not an orchard.
    const drift = (room: number): number => room * (SPRITES[name][1] > 2 ? own.next() : 0.5);
    const x = drift(SIDE - width * breadth) - (left - 1) * breadth;
    const y = drift(SIDE - height * scale) - (top - 1) * scale;
    return placed([breadth, 0, 0, scale, x, y], draw(pen.marks, outdoors));
  });
}
