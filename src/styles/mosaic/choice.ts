import type { Point } from '../../geometry/point.ts';
import type { Random } from '../../random/random.ts';
import type { Area, Cover, Line } from '../../scene/marks.ts';
import { materialOf, numbered, type Material, type Substitutes } from '../../scene/materials.ts';
import type { Surface, Tone } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { greyOf, hex, rgb, type Rgb } from '../shared/colour.ts';
import { numberedColours, type Palette } from '../shared/palette/palette.ts';
import { daylight, type Colouring as Daylight } from '../shared/washes.ts';
import type { Piece } from './cartoon.ts';
import { bleached, scaled, STONES, stonesOf, toward } from './colours.ts';
import type { Colouring } from './pavement.ts';
import type { Sort, Subject } from './subjects.ts';
import { lotAt } from './lots.ts';

const [BASALT, MARBLE, PORPHYRY] = [STONES.basalt, STONES.marble, STONES.porphyry].map(rgb);
const ICE = rgb('#b4dcf0');
const WAYS: readonly Material[] = ['road', 'highway', 'waymark', 'course'];
const GROUNDS: readonly Material[] = ['ground', 'meadow', 'upland', 'patch', 'turf', 'floor'];
/** Underground, the seed chooses a dark stone for the rock and a marble for the floor. */
const QUARRIES = [
  ['#7a221c', '#f6ece0'],
  ['#2e2c2c', '#f4d58a'],
  ['#24503a', '#f6d8c0'],
  ['#6a4218', '#dfe8d6'],
  ['#5a2850', '#f6e4a8'],
  ['#34383a', '#f0c8b4'],
  ['#4c4c20', '#f6e8c0'],
  ['#50302a', '#d8e0e4'],
];
/** These have no edge to outline. */
const VAGUE: readonly Material[] = ['smoke', 'foam', 'fire', 'lamplight', 'window'];
const CORALS = numbered('reefLife', 5);

/** Streets are white, so flat roofs cannot be. */
const BAKED_ROOFS = numberedColours('roofing', 6, [
  '#c9824a',
  '#d99c58',
  '#b5643a',
  '#cf8f5c',
  '#e0b070',
  '#a8563a',
]);

/** Above ground, what is built is of cream and terracotta, so that it is never taken for a crag. */
const BUILT = { stone: '#eccf96', wall: '#f8eed4', roof: '#c8502a', bone: '#fffaea' };
/** Underground, yellow lava would be as pale as the floor. Above, red would be taken for the road. */
const LAVA = { melt: '#ee6c1c', lava: '#c93616', crust: '#781812' };
const BUILDINGS: readonly Sort[] = ['landmark', 'gate'];
const FRONTIER = rgb('#3c1c4c');
/** Of porphyry, since black would pass for a pit. */
export const MEDALLION = { colour: rgb('#8a2630'), outline: rgb(STONES.leaf) };
const OLD_BONE = rgb('#4a3426');
/** From afar a wood is one dark mass, and a range one of slate. */
const [WOOD, RANGE] = ['#2c4a30', '#7a7680'].map(rgb);
/** On a chart, the seed chooses a glass for the sea and a stone for the islands. */
const GLASSES = [
  ['#1c48b0', '#f8ecd0'],
  ['#148c8c', '#f6d8b8'],
  ['#287858', '#f8f0dc'],
  ['#4a4498', '#f4dc94'],
  ['#486878', '#f2c8a0'],
  ['#1478c0', '#f0d488'],
];
/** The greys that a landmark is laid in: for dark, shade, the middle and light. */
const FLATS = { plain: [44, 84, 140, 206], onDark: [128, 168, 206, 236] };

type Stones = Pick<Piece, 'colour' | 'outline'>;

export function isWay({ surface }: Area | Line, { stands, sort }: Subject): boolean {
  return !stands && sort !== 'farmland' && WAYS.includes(materialOf(surface));
}

/** A course of one stone, with another now and then. */
function dotted(stone: Rgb, dot: Rgb, every: number): Colouring {
  let count = 0;
  return () => (++count % every ? stone : dot);
}

/** A way over water is white with a red stone now and then, since red and blue are alike in grey. */
function wake(every: number): Colouring {
  return dotted(MARBLE, PORPHYRY, every);
}

function has(surface: Surface, material: Material): boolean {
  if (typeof surface === 'string') return surface === material;
  return has(surface.of, material) || ('with' in surface && has(surface.with, material));
}

function greyed(colour: Rgb): number {
  return 0.3 * colour[0] + 0.55 * colour[1] + 0.15 * colour[2];
}

/** A colour brought to the nearest of a few values, so that like faces join into one shape. */
function flat(own: Rgb, { medallion }: Subject): Rgb {
  const grey = greyed(own);
  const step = [62, 130, 190].filter((bound) => grey > bound).length;
  const wanted = (medallion ? FLATS.onDark : FLATS.plain)[step];
  const near = scaled(own, Math.min(1.35, wanted / (grey + 1)));
  return toward(near, MARBLE, Math.max(0, (wanted - greyed(near)) / (255 - greyed(near))));
}

/** Chooses the stones for each mark, and for the outline round it. */
export class StoneChoice {
  readonly #daylight: Daylight;
  readonly #built: Daylight;
  readonly #rock: Rgb;
  readonly #marble?: Rgb;
  readonly #street: Rgb;
  readonly #gate: Rgb;
  readonly #chart?: Record<'glass' | 'island', Rgb>;
  readonly #isDistant: boolean;

  constructor(palette: Palette, setting: SceneSetting, random: Random) {
    const { buildings, ground, underground } = setting;
    const stones = stonesOf(buildings?.roofs === 'flat' ? { ...palette, ...BAKED_ROOFS } : palette);
    this.#daylight = daylight(underground ? { ...stones, ...LAVA } : stones).colourOf;
    this.#built = underground ? this.#daylight : daylight({ ...stones, ...BUILT }).colourOf;
    const [rock, marble] = random.fork('quarry').pick(QUARRIES).map(rgb);
    this.#rock = rock;
    if (underground) this.#marble = underground.rock === 'ice' ? ICE : marble;
    const [glass, island] = random.fork('glass').pick(GLASSES).map(rgb);
    if (setting.sea) this.#chart = { glass, island };
    this.#isDistant = setting.distant ?? false;
    this.#street = ground === 'snow' ? toward(rgb(STONES.ochre), MARBLE, 0.6) : MARBLE;
    // A dark gate in a dark wall would be taken for the corridor's end.
    this.#gate = underground ? rgb(STONES.gold) : BASALT;
  }

  /** Dark and never blue, or it would be taken for water. */
  forRock(): Rgb {
    const [red, green, blue] = this.colourOf('bedrock');
    const warm: Rgb = [Math.max(red, 0.9 * blue, 0.85 * green), green, blue];
    const rock = toward(warm, this.#rock, 0.8);
    return scaled(rock, 54 / greyOf(hex(rock)));
  }

  colourOf(surface: Surface, tone?: Tone, materials?: Substitutes): Rgb {
    return rgb(this.#daylight(surface, tone, { materials }));
  }

  forMark(mark: Area | Line, subject: Subject, materials?: Substitutes): Stones {
    const { sort } = subject;
    const material = materialOf(mark.surface);
    const colouring = BUILDINGS.includes(sort) ? this.#built : this.#daylight;
    const own = rgb(colouring(mark.surface, mark.tone, { materials }));
    // The route is red. A broad road has a darker kerb, and a single course lies between white ones.
    if (isWay(mark, subject)) {
      if (mark.type === 'area') return { colour: PORPHYRY, outline: scaled(PORPHYRY, 0.62) };
      if (material === 'course') return { colour: wake(4), outline: BASALT };
      const isFerry = mark.dashes !== undefined && mark.dashes[0] < 1;
      return { colour: isFerry ? wake(2) : scaled(PORPHYRY, 0.88), outline: MARBLE };
    }
    if (material === 'courseEdge') return { colour: MARBLE, outline: BASALT };
    if (sort === 'border') return { colour: dotted(FRONTIER, MARBLE, 2), outline: undefined };
    if (sort === 'route' && material === 'paving')
      return { colour: this.#street, outline: scaled(own, 0.5) };
    if (sort === 'river') return { colour: own, outline: scaled(this.colourOf('water'), 0.8) };
    if (sort === 'reef' && mark.role === 'cover')
      return greyOf(hex(own)) > 185 ? { colour: own, outline: scaled(own, 0.5) } : this.#reef(own);
    if (sort === 'relic') return { colour: toward(own, MARBLE, 0.25), outline: undefined };
    if (sort === 'plant') {
      // Outlined twigs would run together into a blot.
      const isTwig = mark.type === 'line' && material !== 'succulent';
      if (material === 'trunk') return { colour: scaled(own, 70 / greyOf(hex(own))) };
      const leaf = this.#isDistant && material !== 'snow' ? toward(own, WOOD, 0.6) : own;
      return { colour: leaf, outline: isTwig ? undefined : scaled(leaf, 0.4) };
    }
    const isVague = VAGUE.includes(material) || !subject.outline;
    const outline = isVague ? undefined : sort === 'gate' ? this.#gate : BASALT;
    if (GROUNDS.includes(material) && !subject.stands)
      return { colour: this.#paled(own, sort), outline };
    if (sort === 'landmark' && !isVague && material !== 'void' && !this.#marble)
      return { colour: flat(own, subject), outline };
    // A figure has few stones to be modelled with, so its shades are deepened.
    const depth = subject.stands && mark.tone === 'shade' ? 0.88 : 1;
    const isSea = sort === 'water' && (material === 'water' || material === 'deeps');
    return { colour: isSea ? this.#glazed(own) : scaled(own, depth), outline };
  }

  /** A rib is too thin for an outline, so it is one course that differs from its ground. */
  forSliver({ surface }: Area | Line, { sort, medallion }: Subject): Stones | undefined {
    if (sort !== 'landmark' || materialOf(surface) !== 'bone') return undefined;
    return { colour: medallion ? MARBLE : OLD_BONE, outline: undefined };
  }

  /** The cover is worked out only where stones lie. It is read a little astray, so that colours interlock. */
  forCover({ sampling, base, layers }: Cover, subject: Subject, cell: number): Stones {
    const under = this.colourOf(base);
    const colours = layers.map(([surface]) => this.colourOf(surface));
    const isDry = subject.sort === 'ground' || subject.sort === 'floor';
    const masses = layers.map(([surface]) => (isDry ? this.#massOf(surface) : undefined));
    const colour = (x: number, y: number): Rgb => {
      const at: Point = [(x + 4 * lotAt(x, y, 1) - 2) / cell, (y + 4 * lotAt(x, y, 2) - 2) / cell];
      const sample = sampling.fine.cellAt(...sampling.locate(at));
      let mixed = under;
      let mass: Rgb | undefined;
      for (let layer = 0; layer < layers.length; layer++) {
        const share = layers[layer][1](sample);
        if (share > 0) mixed = toward(mixed, colours[layer], share);
        if (share > 0.4) mass = masses[layer] ?? mass;
      }
      if (mass) return toward(mass, mixed, 0.25);
      if (isDry) return this.#paled(mixed, subject.sort);
      return subject.sort === 'water' && mixed[2] > mixed[0] ? this.#glazed(mixed) : mixed;
    };
    return { colour, outline: subject.outline ? BASALT : undefined };
  }

  /** The stone of a layer that is not paled: a realm's woods and ranges, and the land outside a cave. */
  #massOf(surface: Surface): Rgb | undefined {
    if (this.#marble) return surface === 'ground' ? scaled(this.colourOf(surface), 0.9) : undefined;
    if (!this.#isDistant) return undefined;
    return has(surface, 'leaf2') ? WOOD : has(surface, 'mountainshade') ? RANGE : undefined;
  }

  /** Water is kept well below the pale ground, even in its shallows. */
  #glazed(own: Rgb): Rgb {
    const water = scaled(own, 0.78);
    if (!this.#chart) return water;
    const { glass } = this.#chart;
    return toward(water, scaled(glass, greyed(water) / greyed(glass)), 0.6);
  }

  #paled(own: Rgb, sort: Sort): Rgb {
    const pale = bleached(own);
    if (this.#chart && own[2] < own[1]) return toward(pale, this.#chart.island, 0.5);
    return this.#marble && sort === 'floor' ? toward(pale, this.#marble, 0.62) : pale;
  }

  /** Flecked with the colours of what grows on it, so that it is never taken for open water. */
  #reef(own: Rgb): Stones {
    const wet = toward(own, this.colourOf('sea3'), 0.15);
    const flecks = CORALS.map((coral) => this.colourOf(coral));
    const colour = (x: number, y: number): Rgb =>
      toward(
        wet,
        flecks[Math.floor(lotAt(x, y, 1) * flecks.length)],
        lotAt(x, y, 2) < 0.14 ? 0.8 : 0.12,
      );
    return { colour, outline: scaled(wet, 0.6) };
  }
}
