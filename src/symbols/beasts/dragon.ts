import { moved } from '../../geometry/point.ts';
import { trace } from '../../scene/trace.ts';
import { castShadow, form, NO_SNOW } from '../kit/forms.ts';
import { smoke } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { Body, type Joint } from './body.ts';
import { breedOf, flank, scales, tailTip, type Breed } from './breed.ts';
import { headFromAbove, headInProfile } from './heads.ts';
import { hoard } from './hoard.ts';
import { leg, wing } from './limbs.ts';

/** From nape to tail: neck, chest, waist and hips. */
const GIRTHS = [
  8.5, 8.5, 9.5, 12, 19, 22, 20, 16, 15, 16.5, 13, 10, 8.4, 7, 6, 5, 4, 3.2, 2.4, 1.8,
];
const [SHOULDERS, HIPS] = [0.215, 0.46];
/** How the spine bends along its length, and how far the outer and the inner wing may open. */
const CURLS = [
  { bends: [11, 9, 4, 4, 5.5, 6, 6, 6, 9], outer: 0.7, inner: 0 },
  { bends: [11, 10, 3, 0, -4, -9, -10, -11, -16], outer: 1, inner: 0.5 },
  { bends: [-12, 5, 3, 2, 6, 11, 10, 9, 16], outer: 1, inner: 0.9 },
  { bends: [-15, -7, 3, 5, 7, 10, 8, -6, -24], outer: 0.9, inner: 0.5 },
  { bends: [13, 12, 4, 2, 5, 9, 6, -14, -26], outer: 1, inner: 0.1 },
];

/** Asleep on its hoard and seen from above, for a floor. It lies round the origin. */
export function dragonFromAbove(given: SymbolPen): void {
  const { random } = given;
  const breed = breedOf(random);
  const curl = random.pick(CURLS);
  const bends = curl.bends.map((bend) => bend + random.spread(1.2));
  const body = Body.curled(
    [0, 0],
    0,
    random.between(170, 195),
    bends,
    GIRTHS.map((girth) => girth * breed.bulk),
  );
  const art = given.tilted(random.spread(Math.PI));
  hoard(given, 45, 39);
  given.fitted({ left: -49, right: 49, top: -48, bottom: 42 }, 'middle', () => {
    art.at(...moved([0, 0], art.toward([0.8, 0.6]), 4.5)).shadow(body.outline);
    for (const side of [-1, 1]) {
      const [reach, kick] = [random.between(0, 7), random.between(0, 6)];
      leg(
        body.pen(art, SHOULDERS, side * 0.6),
        breed,
        [
          [0, 0],
          [2 - reach, 11],
          [-10 - reach, 12],
        ],
        8,
        Math.PI + random.spread(0.4),
      );
      leg(
        body.pen(art, HIPS, side * 0.5),
        breed,
        [
          [0, 0],
          [-8 + kick, 13],
          [5 + kick, 14],
          [kick, 21],
        ],
        12,
        2.4,
      );
    }
    tailTip(art, body, breed);
    form(art, body.outline, breed.hide, NO_SNOW);
    scales(art, body, breed, -0.9, 0.9);
    ridge(art, body, breed);
    for (const side of [-1, 1]) {
      const open = (side < 0 ? curl.outer : curl.inner) * random.between(0.6, 1);
      const shoulder = body.pen(art, SHOULDERS + 0.04, side * 0.5);
      wing(
        shoulder.tilted(side < 0 ? -0.22 : 0.2).at(0, 0, side < 0 ? 1 : 0.7 + 0.3 * curl.inner),
        breed,
        open,
      );
    }
    headFromAbove(body.pen(art, 0.01).mirrored().at(0, 0, 1.3), breed);
  });
}

/** The crest, from above. */
function ridge(art: SymbolPen, body: Body, { crest, web }: Breed): void {
  for (const share of body.every(crest === 'plates' ? 5.4 : 4.4, 0.03, 0.95).reverse())
    body
      .pen(art, share)
      .at(0, 0, 0.5 + body.girth(share) / 26)
      .stretched(1, crest === 'plates' ? 1.8 : 1)
      .shape(trace`M-2.4 0L-1 -1.5 4 0 -1 1.5Z`, crest === 'sail' ? web : 'bone', 'light');
}

/** From the nape to the chest, with the way that the head then looks and how far it hangs. */
const NECKS: readonly { joints: Joint[]; facing: number; droop: number }[] = [
  {
    joints: [
      [35, -6, 9],
      [29, -11, 9.5],
      [27, -22, 13],
    ],
    facing: 1,
    droop: 0.2,
  },
  {
    joints: [
      [30, 1, 9],
      [42, -4, 9.5],
      [43, -24, 10],
      [27, -31, 13],
    ],
    facing: -1,
    droop: 0.08,
  },
  {
    joints: [
      [37, -51, 8.5],
      [28, -61, 9],
      [16, -50, 10.5],
      [28, -29, 14],
    ],
    facing: 1,
    droop: 0.85,
  },
  {
    joints: [
      [39, -22, 9],
      [35, -39, 9],
      [23, -39, 11],
      [21, -25, 15],
    ],
    facing: 1,
    droop: 1.05,
  },
];
const TAILS: readonly Joint[][] = [
  [
    [-41, -15, 12],
    [-48, 1, 9],
    [-34, 11, 6.5],
    [-17, 13, 4],
    [-4, 10, 2],
  ],
  [
    [-38, -10, 12],
    [-53, -16, 8],
    [-53, -36, 5.5],
    [-42, -46, 3.5],
    [-46, -58, 2],
  ],
  [
    [-39, -13, 12],
    [-46, 2, 9],
    [-27, 6, 6.5],
    [-22, 16, 4],
    [-42, 18, 2],
  ],
];

/** The same from the side, for open country. */
export function dragon(art: SymbolPen): void {
  const { random } = art;
  const breed = breedOf(random);
  const neck = random.pick(NECKS);
  const arch = random.between(0, 8);
  const trunk: Joint[] = [
    [11, -13, 29],
    [-6, -16 - arch, 27],
    [-24, -16 - arch / 2, 22],
  ];
  const body = Body.through(
    [...neck.joints, ...trunk, ...random.pick(TAILS)].map(([x, y, girth]) => [
      x + random.spread(1.6),
      y + random.spread(1.6),
      girth * breed.bulk,
    ]),
  );
  const open = random.between(0.15, 1);
  const raised = (x: number, y: number, lift: number): SymbolPen =>
    art.at(x, y).stretched(-1, -1).tilted(lift);
  castShadow(art.at(0, 6), 44, 30);
  hoard(art.at(0, 3), 47, 19);
  art.fitted({ left: -49, right: 49, top: -0.84 * art.headroom, bottom: 16 }, 'bottom', () => {
    // It rests at one height, whether or not its tail hangs down the heap.
    art.onGround().patch(trace`M0 17L1 18 -1 18Z`, 'gold');
    wing(raised(9, -24, random.between(-0.1, 0.5)), breed, Math.min(1, open + 0.25));
    leg(
      art,
      breed,
      [
        [18, -14],
        [20, -4],
        [33, -2],
      ],
      8,
      0.1,
    );
    tailTip(art, body, breed);
    flank(art, body, breed);
    leg(
      art,
      breed,
      [
        [-24, -13],
        [-10, -5],
        [-25, 2],
        [-15, 5],
      ],
      17 * breed.bulk,
      0.15,
    );
    leg(
      art,
      breed,
      [
        [10, -11],
        [3, 1],
        [16 + random.spread(3), 5],
      ],
      11,
      0.25,
    );
    wing(raised(9, -20, random.between(-0.45, -0.1)).at(0, 0, 0.9), breed, open);
    const nape = art.at(...body.at(0.005), 1.2).mirrored(neck.facing < 0);
    headInProfile(nape.tilted(neck.droop), breed);
    if (neck.facing > 0 && neck.droop < 0.5) smoke(nape.at(breed.snout - 3, -1, 0.4));
  });
}
