import { moved, spaced } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Material } from '../../scene/materials.ts';
import { around, ellipse, polyline, segment } from '../../scene/path.ts';
import { trace } from '../../scene/trace.ts';
import { form, NO_SNOW } from '../kit/forms.ts';
import { lantern } from '../kit/props.ts';
import type { SymbolPen } from '../kit/symbol-pen.ts';
import { wash } from '../kit/wash.ts';
import { hull, onHull, type Hull } from './hulls.ts';
import { battened, crabClaw, gaff, jib, lateen, square, type Rig, type Suit } from './sails.ts';

/** Whose shipwrights built it. */
export type Tradition = 'ocean' | 'eastern' | 'northern' | 'whaling' | 'desert';

/** Where a mast stands, from -1 to 1, and how tall it is. */
type Mast = readonly [along: number, height: number, rig: Rig];

interface Design extends Partial<Hull> {
  masts: readonly Mast[];
  jibs?: boolean;
  canvas?: Material;
}

const galleon = (random: Random): Design => {
  const rig = square(random.int(2, 3), 0.19);
  return {
    castles: [random.between(8, 13), random.between(3, 6)],
    side: 'ports',
    jibs: random.chance(0.4),
    masts: [
      [-0.62, 44, lateen],
      [-0.06, 72, rig],
      [0.55, 56, square(2, 0.19)],
    ],
  };
};
const caravel = (random: Random): Design => {
  const fore = random.pick([lateen, square(2, 0.2)]);
  const masts: Mast[] = [
    [-0.6, 40, lateen],
    [-0.05, 60, lateen],
    [0.55, 50, fore],
  ];
  return { castles: [random.between(4, 8), 0], masts: masts.slice(random.int(0, 1)) };
};
const cog = (random: Random): Design => ({
  half: 33,
  waist: 13,
  castles: [random.between(6, 10), random.between(5, 8)],
  masts: [[0, 68, square(1, 0.3)]],
});
const longship = (random: Random): Design => ({
  waist: 7,
  sheer: [8, 8],
  carved: true,
  side: 'shields',
  masts: [[0, random.between(52, 66), square(1, random.between(0.3, 0.42))]],
});
const junk = (random: Random): Design => {
  const masts: Mast[] = [
    [-0.72, 38, battened],
    [-0.05, 72, battened],
    [0.62, 52, battened],
  ];
  return {
    sheer: [random.between(8, 14), 8],
    castles: [random.between(3, 9), 0],
    side: 'eye',
    canvas: random.pick(['cloth', 'thatch', 'rust', 'canvas']),
    masts: masts.slice(random.int(0, 1)),
  };
};
const barque = (random: Random): Design => {
  const rig = square(3, 0.16);
  const masts: Mast[] = [
    [-0.6, 50, gaff],
    [-0.1, 72, rig],
    [0.5, 64, rig],
  ];
  return {
    sheer: [3, 5],
    castles: [3, 0],
    timber: 'trunk',
    paint: 'canvas',
    side: 'ports',
    jibs: true,
    masts: random.chance(0.6) ? masts : [[-0.3, 70, gaff], masts[2]],
  };
};
const schooner = (random: Random): Design => ({
  waist: 8,
  sheer: [3, 6],
  jibs: true,
  masts: random.chance(0.6)
    ? [
        [-0.32, 72, gaff],
        [0.42, 62, gaff],
      ]
    : [[0.1, 78, gaff]],
});
const dhow = (random: Random): Design => ({
  waist: 8,
  sheer: [8, 11],
  castles: [random.between(0, 5), 0],
  masts: random.chance(0.5)
    ? [
        [-0.55, 44, lateen],
        [0.25, 66, lateen],
      ]
    : [[0.1, 70, lateen]],
});

const DESIGNS: Record<Tradition, readonly ((random: Random) => Design)[]> = {
  ocean: [galleon, galleon, caravel, schooner],
  eastern: [junk, junk, dhow],
  northern: [longship, longship, cog],
  whaling: [barque, barque, schooner],
  desert: [dhow, caravel],
};
const DYES: readonly Material[] = ['cloth', 'cloth', 'ray', 'gold', 'moss2'];

function suitOf(random: Random, canvas?: Material): Suit {
  const cloth = canvas ?? (random.chance(0.8) ? 'canvas' : 'rust');
  return {
    canvas: cloth,
    dye: cloth === 'canvas' ? random.pick(DYES) : 'bone',
    device: random.pick(['none', 'stripes', 'cross', 'disc', 'band']),
    belly: random.between(4, 11),
    wear: random.next() ** 2,
  };
}

export function hullOf(random: Random, design: Partial<Hull>): Hull {
  const usual: Hull = {
    half: 39,
    waist: 10,
    sheer: [6, 5],
    castles: [0, 0],
    side: 'bare',
    timber: random.pick(['wood', 'wood', 'trunk']),
    paint: random.pick(DYES),
  };
  const plan = { ...usual, ...design };
  return {
    ...plan,
    half: plan.half * random.between(0.88, 1.08),
    waist: plan.waist * random.between(0.9, 1.2),
  };
}

function rigged(art: SymbolPen, plan: Hull, { masts, jibs }: Design, suit: Suit): void {
  const { random } = art;
  const loft = random.between(0.86, 1.04);
  const rake = random.between(-0.1, 0.03);
  const feet = masts.map(([along]) => onHull(plan, along));
  const heads = masts.map(([, height], index) =>
    around(feet[index], rake - Math.PI / 2, height * loft * 0.94),
  );
  const bow = onHull(plan, 1);
  const sprit =
    plan.carved || plan.side === 'eye' ? bow : moved(bow, [0.9, -0.45], random.between(10, 17));
  art.line(polyline([onHull(plan, -1), ...heads, sprit]));
  art.rod(segment(onHull(plan, 0.75, 0.9), sprit), 1.1, 'trunk');
  if (jibs) jib(art, heads[heads.length - 1], sprit, suit);
  masts.forEach(([, tall, rig], index) => {
    const [mast, height] = [art.at(...feet[index]).tilted(rake), tall * loft];
    const fly = random.between(9, 20);
    mast.line(trace`M-9 1L0 ${-height * 0.8} -5 1M0 ${-height * 0.8}L5 1`);
    mast.rod(trace`M0 2L0 ${-height - 3}`, 1.1, 'trunk');
    mast
      .at(0, -height - 4)
      .shape(trace`M0 0C5 -2.4 ${fly / 2} 2 ${fly} -1C${fly * 0.6} 5 6 1.6 0 4Z`, plan.paint);
    rig(mast, height, suit);
  });
}

/** Sails east, pitching, with its waterline on the origin. It is about 100 units long. */
export function ship(art: SymbolPen, tradition: Tradition): void {
  const { random } = art;
  const design = random.pick(DESIGNS[tradition])(random);
  const plan = hullOf(random, design);
  const pitched = art.at(0, 1).tilted(random.spread(0.11));
  const half = plan.half * 0.82;
  art.shadow(ellipse(3, 3, half * 1.1, 6));
  art.onGround().stroke(trace`M${-half} 2q-10 -2 -18 1M${6 - half} 8q-12 -1 -20 3`, 1, 'foam');
  rigged(pitched, plan, design, suitOf(random, design.canvas));
  art.at(0, 2).sunk(() => hull(pitched.at(0, 1), plan));
  wash(art.at(0, 2), half);
}

const BOAT_RIGS: Record<Tradition, readonly Rig[]> = {
  ocean: [crabClaw],
  eastern: [lateen, battened],
  northern: [gaff, square(1, 0.3)],
  whaling: [],
  desert: [lateen],
};

/** The people's own boat: an outrigger, a felucca, a lugger or a kayak. */
export function boat(given: SymbolPen, tradition: Tradition): void {
  const { random } = given;
  const art = given.tilted(random.spread(0.12));
  const rigs = BOAT_RIGS[tradition];
  const [half, stern, bow] = [
    random.between(34, 47),
    random.between(9, 18),
    random.between(10, 22),
  ];
  if (rigs.length > 0) {
    const [mast, height] = [art.at(random.between(0, 12), -3), random.between(46, 62)];
    mast.rod(trace`M0 0L0 ${-height * 0.9}`, 1.8, 'trunk');
    random.pick(rigs)(mast, height, suitOf(random));
  }
  for (const x of rigs.length > 0 ? [-half * 0.6] : spaced(-15, 15, random.int(1, 2))) {
    const sailor = art.at(x, -4).tilted(random.spread(0.25));
    sailor.outlined(() => {
      sailor.shape(trace`M-6 2L-4 -14 4 -14 6 2Z`, random.pick(DYES));
      sailor.shape(ellipse(0, -17, 4.4), 'thatch');
    });
    if (rigs.length === 0)
      sailor
        .at(3, -10)
        .tilted(random.spread(0.7))
        .rod(trace`M-16 -14L16 14`, 2, 'bone');
  }
  form(
    art,
    trace`M${-half} ${-stern}Q0 2 ${half} ${-bow}Q${half * 0.8} 1 ${half / 2} 2L${-half * 0.6} 2Q${-half * 0.86} 0 ${-half} ${-stern}Z`,
    'wood',
    NO_SNOW,
  );
  if (tradition === 'ocean')
    art.rod(trace`M-12 -6L-18 10M12 -6L8 10M-30 10Q-4 13 22 9`, 2, 'wood', 'light');
  lantern(art.at(half - 5, -bow - 10, 1.6));
  given.onGround().stroke(trace`M-50 5Q-30 2 -14 7Q10 10 40 4`, 2, 'foam');
}

/** A mast whose sail hangs in rags. */
export function raggedMast(art: SymbolPen, height: number): void {
  const { random } = art;
  const half = random.between(9, 15);
  const yard = art.at(0, 8 - height).tilted(random.spread(0.4));
  const rags = spaced(half, -half, 9).map((x, index) => [
    x + random.spread(1),
    height * (index % 2 ? random.between(0.08, 0.2) : random.between(0.2, 0.45)),
  ]);
  art.line(trace`M-12 2L0 ${-height * 0.8} 10 0`);
  art.rod(trace`M0 4L0 ${-height}`, 2, 'trunk');
  form(yard, trace`M${-half} 0L${half} 0 ${rags}Z`, 'canvas', NO_SNOW);
  yard.rod(trace`M${-half - 2} 0L${half + 2} 0`, 1.4, 'trunk');
}

/** A sunken ship, of which only two masts and perhaps one end still show. */
export function hulk(art: SymbolPen): void {
  const { random } = art;
  const plan = hullOf(random, { castles: [random.between(5, 12), 5], side: 'ports' });
  const end = random.pick([-1, 1]);
  const list = random.between(0.42, 0.7);
  const wreck = art
    .at(0, random.between(7, 15), 1.15)
    .mirrored(end > 0)
    .tilted(-end * list);
  art.sunk(() => {
    for (const along of [-0.35, 0.3])
      raggedMast(
        wreck.at(...onHull(plan, along)).tilted(end * list * random.between(0.3, 1)),
        random.between(40, 60),
      );
    hull(wreck, plan);
  });
  wash(art.at(-8, 0), 32);
}
