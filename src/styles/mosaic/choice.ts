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
import type { Subject } from './subjects.ts';

const [BASALT, MARBLE, PORPHYRY] = [STONES.basalt, STONES.marble, STONES.porphyry].map(rgb);
const ICE = rgb('#b4dcf0');
const WAYS: readonly Material[] = ['road', 'highway', 'waymark', 'course'];
const GROUNDS: readonly Material[] = ['ground', 'meadow', 'upland', 'patch', 'turf', 'floor'];
const ROCKS = ['#6a2620', '#38322f', '#33452f', '#5c3b1c', '#502848'];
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

type Stones = Pick<Piece, 'colour' | 'outline'>;

export function isWay({ surface }: Area | Line, { stands, sort }: Subject): boolean {
  return !stands && sort !== 'farmland' && WAYS.includes(materialOf(surface));
}

/** Every so many stones, one is white, as for a border or a ferry. */
function chequered(colour: Rgb, every: number = 2): Colouring {
  let count = 0;
  return () => (++count % every ? colour : MARBLE);
}

/** Chooses the stones for each mark, and for the outline round it. */
export class StoneChoice {
  readonly #daylight: Daylight;
  readonly #random: Random;
  readonly #street: Rgb;
  readonly #gate: Rgb;
  readonly #isIce: boolean;

  constructor(palette: Palette, { buildings, ground, underground }: SceneSetting, random: Random) {
    this.#daylight = daylight(
      stonesOf(buildings?.roofs === 'flat' ? { ...palette, ...BAKED_ROOFS } : palette),
    ).colourOf;
    this.#random = random;
    this.#isIce = underground?.rock === 'ice';
    this.#street = ground === 'snow' ? toward(rgb(STONES.ochre), MARBLE, 0.2) : MARBLE;
    // A dark gate in a dark wall would be taken for the corridor's end.
    this.#gate = underground ? rgb(STONES.gold) : BASALT;
  }

  /** Dark and never blue, or it would be taken for water. The seed chooses a stone to mix with its own. */
  forRock(): Rgb {
    const [red, green, blue] = this.colourOf('bedrock');
    const warm: Rgb = [Math.max(red, 0.9 * blue, 0.85 * green), green, blue];
    const rock = toward(warm, rgb(this.#random.fork('rock').pick(ROCKS)), 0.6);
    return scaled(rock, 60 / greyOf(hex(rock)));
  }

  colourOf(surface: Surface, tone?: Tone, materials?: Substitutes): Rgb {
    return rgb(this.#daylight(surface, tone, { materials }));
  }

  forMark(mark: Area | Line, subject: Subject, materials?: Substitutes): Stones {
    const { sort } = subject;
    const material = materialOf(mark.surface);
    const own = this.colourOf(mark.surface, mark.tone, materials);
    // The route is red. A broad road has a darker kerb, and a single course lies between white ones.
    if (isWay(mark, subject)) {
      if (mark.type === 'area') return { colour: PORPHYRY, outline: scaled(PORPHYRY, 0.62) };
      const every = !mark.dashes ? Infinity : mark.dashes[0] < 1 ? 2 : 4;
      return { colour: chequered(scaled(PORPHYRY, 0.88), every), outline: MARBLE };
    }
    if (material === 'courseEdge') return { colour: MARBLE, outline: MARBLE };
    if (sort === 'border') return { colour: chequered(BASALT), outline: undefined };
    if (sort === 'route' && material === 'paving')
      return { colour: this.#street, outline: scaled(own, 0.5) };
    if (sort === 'river') return { colour: own, outline: scaled(this.colourOf('water'), 0.8) };
    if (sort === 'reef' && mark.role === 'cover')
      return greyOf(hex(own)) > 185 ? { colour: own, outline: scaled(own, 0.5) } : this.#reef(own);
    if (sort === 'relic') return { colour: toward(own, MARBLE, 0.25), outline: undefined };
    if (sort === 'plant') {
      // Outlined twigs would run together into a blot.
      const isTwig = mark.type === 'line' && material !== 'succulent';
      return { colour: own, outline: isTwig ? undefined : scaled(own, 0.34) };
    }
    const isVague = VAGUE.includes(material) || !subject.outline;
    const outline = isVague ? undefined : sort === 'gate' ? this.#gate : BASALT;
    if (GROUNDS.includes(material) && !subject.stands) return { colour: bleached(own), outline };
    // A figure has few stones to be modelled with, so its shades are deepened.
    const depth = subject.stands && mark.tone === 'shade' ? 0.88 : 1;
    return { colour: scaled(own, depth), outline };
  }

  /** The cover is worked out only where stones lie. It is read a little astray, so that colours interlock. */
  forCover({ sampling, base, layers }: Cover, subject: Subject, cell: number): Stones {
    const under = this.colourOf(base);
    const colours = layers.map(([surface]) => this.colourOf(surface));
    const isDry = subject.sort === 'ground' || subject.sort === 'floor';
    const colour = (x: number, y: number): Rgb => {
      const at: Point = [(x + this.#random.spread(2)) / cell, (y + this.#random.spread(2)) / cell];
      const sample = sampling.fine.cellAt(...sampling.locate(at));
      let mixed = under;
      for (let layer = 0; layer < layers.length; layer++) {
        const share = layers[layer][1](sample);
        if (share > 0) mixed = toward(mixed, colours[layer], share);
      }
      if (subject.sort === 'floor' && this.#isIce) return toward(mixed, ICE, 0.45);
      // Water is kept well below the pale ground, even in its shallows.
      return isDry
        ? bleached(mixed)
        : subject.sort === 'water' && mixed[2] > mixed[0]
          ? scaled(mixed, 0.84)
          : mixed;
    };
    return { colour, outline: subject.outline ? BASALT : undefined };
  }

  /** Flecked with the colours of what grows on it, so that it is never taken for open water. */
  #reef(own: Rgb): Stones {
    const wet = toward(own, this.colourOf('sea3'), 0.15);
    const flecks = CORALS.map((coral) => this.colourOf(coral));
    const colour = (): Rgb =>
      toward(wet, this.#random.pick(flecks), this.#random.chance(0.22) ? 0.8 : 0.12);
    return { colour, outline: scaled(wet, 0.6) };
  }
}
