import { spaced } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { polygon, segment, type Path } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, NO_SNOW } from '../kit/forms.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import type { Body } from './body.ts';

/** What one dragon or serpent has, in any pose. */
export interface Breed {
  hide: Material;
  /** Of its wings and fins. */
  web: Material;
  /** Against the usual. */
  bulk: number;
  snout: number;
  /** Its horns' length, and how they bend from root to tip. */
  horn: { length: number; bends: readonly number[]; tines: number };
  crest: 'spikes' | 'sail' | 'plates';
  markings: 'plain' | 'bands' | 'stripe';
  tail: 'spade' | 'fan' | 'barbs' | 'whip';
  frilled: boolean;
  fingers: number;
  /** From 0 to 1: how torn its wings are. */
  wear: number;
}

const COLOURINGS: readonly (readonly [hide: Material, web: Material])[] = [
  ['kraken', 'crust'],
  ['crust', 'crab'],
  ['serpent', 'turtle'],
  ['moss2', 'rust'],
  ['ray', 'dolphin'],
  ['orca', 'kraken'],
  ['verdigris', 'ray'],
  ['narwhal', 'whale'],
];
const HORNS = [
  { length: 19, bends: [0.2, -1.4], tines: 0 },
  { length: 21, bends: [-2.4, 3.4], tines: 0 },
  { length: 25, bends: [2, 5, 8], tines: 0 },
  { length: 20, bends: [0.8, -1.2], tines: 2 },
  { length: 13, bends: [0, 1], tines: 0 },
];

export function breedOf(random: Random): Breed {
  const [hide, web] = random.pick(COLOURINGS);
  const horn = random.pick(HORNS);
  return {
    hide,
    web,
    bulk: random.between(0.85, 1.2),
    snout: random.between(19, 26),
    horn: { ...horn, length: horn.length * random.between(0.9, 1.15) },
    crest: random.pick(['spikes', 'sail', 'plates']),
    markings: random.pick(['plain', 'bands', 'stripe']),
    tail: random.pick(['spade', 'fan', 'barbs', 'whip']),
    frilled: random.chance(0.5),
    fingers: random.int(3, 5),
    wear: random.next() ** 2,
  };
}

/** Its markings, and rows of scales between two lines along it. */
export function scales(
  art: SymbolPen,
  body: Body,
  breed: Breed,
  left: number,
  right: number,
): void {
  const middle = right + left === 0 ? 0 : right - 0.3;
  if (breed.markings === 'stripe')
    art.patch(body.strip(middle - 0.3, middle + 0.3), breed.hide, 'shade');
  if (breed.markings === 'bands') {
    const half = 2.4 / body.length;
    const bands = body.every(11, 0.05, 0.94).map((share) => {
      const [west, east] = [body.at(share + half, left), body.at(share + half, right)];
      return polygon([
        west,
        body.at(share - half, middle),
        east,
        body.at(share + half * 1.4, middle),
      ]);
    });
    art.patch(bands, breed.web);
  }
  const marks = body.every(3, 0.02, 0.92).flatMap((share, row): Path[] => {
    const count = Math.floor((body.girth(share) * (right - left)) / 7);
    const width = (right - left) / (count + 0.5);
    return spaced(0, count - 1, count).map((index) => {
      const from = left + (index + (row % 2) / 2) * width;
      const tip = body.at(share + 3.2 / body.length, from + width / 2);
      return art.random.chance(0.3)
        ? []
        : trace`M${body.at(share, from)}Q${tip} ${body.at(share, from + width)}`;
    });
  });
  art.stroke(marks, 0.24, 'void');
}

/** Seen from the side, with its back on its right: crest, flank and plated belly. */
export function flank(art: SymbolPen, body: Body, breed: Breed): void {
  const roots = body.every(breed.crest === 'plates' ? 6.5 : 4.6, 0.04, 0.93);
  const tips = roots.map((share) => {
    const height = (2 + body.girth(share) * 0.2) * art.random.between(0.85, 1.2);
    return body.at(share + 2.4 / body.length, 1 + (2 * height) / body.girth(share));
  });
  const points = roots.slice(1).map((share, index) => {
    const [from, to] = [body.at(roots[index], 0.8), body.at(share, 0.8)];
    if (breed.crest === 'sail')
      return trace`M${from}L${tips[index]}Q${body.at(share, 1.2)} ${tips[index + 1]}L${to}Z`;
    return breed.crest === 'spikes'
      ? polygon([from, tips[index + 1], to])
      : trace`M${from}Q${tips[index]} ${tips[index + 1]}L${to}Z`;
  });
  art.outlined(() => {
    art.shape(points, breed.crest === 'spikes' ? 'bone' : breed.web);
    form(art, body.outline, breed.hide, { ...NO_SNOW, shade: 0.26 });
  });
  art.shape(body.strip(-1, -0.5), 'bone', 'shade');
  const plates = body.every(2.6).map((share) => segment(body.at(share, -1), body.at(share, -0.5)));
  art.stroke(plates, 0.28, 'void');
  scales(art, body, breed, -0.4, 0.95);
}

const TAIL_TIPS: Record<Breed['tail'], Path> = {
  spade: trace`M-2 0L-4 -5.4Q4 -5 11 0Q4 5 -4 5.4Z`,
  fan: trace`M-7 0Q0 -3 5 -9Q5 -4 10 -4Q8 -1.4 13 0Q8 1.4 10 4Q5 4 5 9Q0 3 -7 0Z`,
  barbs: trace`M-11 0L-5 -7 -6 -1.4 1 -6 -1 -1 8 0 -1 1 1 6 -6 1.4 -5 7Z`,
  whip: trace`M-2 -1.2Q6 -1 12 3Q5 1 -2 1.2Z`,
};

export function tailTip(art: SymbolPen, body: Body, { tail, hide, web }: Breed): void {
  const material = tail === 'barbs' ? 'bone' : tail === 'whip' ? hide : web;
  form(body.pen(art, 1), TAIL_TIPS[tail], material, NO_SNOW);
}
