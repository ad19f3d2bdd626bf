import type { Random } from '../../random/random.ts';
import { CELL } from '../../scene/field.ts';
import type { Area, Cover, Field, Group, Line, Marks } from '../../scene/marks.ts';
import { materialOf, type Material, type Substitutes } from '../../scene/materials.ts';
import type { Surface, Tone } from '../../scene/materials.ts';
import { placing, type Matrix } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { rgb, type Rgb } from '../shared/colour.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { daylight } from '../shared/washes.ts';
import { Cartoon, type Clip, type Piece } from './cartoon.ts';
import { bleached, scaled, STONES } from './colours.ts';
import type { Colouring } from './pavement.ts';
import { areaOf, flattened, lengthOf, type Polyline } from './scan.ts';
import { subjectOf, TREATMENTS, type Sort, type Subject } from './subjects.ts';

/** What a mark takes from the groups that it is in. */
interface Context {
  subject: Subject;
  matrix: Matrix;
  clip?: Clip;
  materials?: Substitutes;
}

/** Says where a symbol is to stand, given where it would, or that it is left out. */
export type Placement = (symbol: Group, subject: Subject, matrix: Matrix) => Matrix | undefined;

const [BASALT, MARBLE, PORPHYRY] = [STONES.basalt, STONES.marble, STONES.porphyry].map(rgb);
/** The route is a red course between two white ones, which shows on any ground. */
const WAYS: readonly Material[] = ['road', 'highway', 'waymark', 'course'];
const GROUNDS: readonly Material[] = ['ground', 'meadow', 'upland', 'patch', 'turf', 'floor'];
const NARROWEST = { way: 4.4, line: 1.3, kept: 0.62 };
/** A mark that is fainter than this has no stones of its own. */
const FAINTEST = 0.58;
/** Ground that is this many pixels thick is broad. */
const BROAD = 15;

function product([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  const [x, y] = [a * E + c * F + e, b * E + d * F + f];
  return [a * A + c * B, b * A + d * B, a * C + c * D, b * C + d * D, x, y];
}

/** Every other stone is white, as for a border or a ferry. */
function chequered(colour: Rgb): Colouring {
  let count = 0;
  return () => (count++ % 2 ? MARBLE : colour);
}

/** Makes a cartoon from marks, leaving out whatever is too faint or fine to be laid in stone. */
export class Design {
  readonly cartoon: Cartoon;
  readonly #scale: number;
  readonly #random: Random;
  readonly #colourOf: (surface: Surface, tone?: Tone, materials?: Substitutes) => Rgb;
  readonly #grounds = new Map<Sort, Subject>();
  readonly #sheet: Polyline[];
  readonly #street: Rgb;

  /** `scale` is in pixels to a drawing unit. */
  constructor(
    width: number,
    height: number,
    scale: number,
    stones: Palette,
    random: Random,
    setting: SceneSetting,
  ) {
    const { colourOf } = daylight(stones);
    this.#colourOf = (surface, tone, materials) => rgb(colourOf(surface, tone, { materials }));
    // Streets are white, unless the roofs are.
    const isPale = setting.buildings?.roofs === 'flat' || setting.ground === 'snow';
    this.#street = isPale ? rgb(STONES.terracotta) : MARBLE;
    this.#scale = scale;
    this.#random = random;
    this.#sheet = [[-9, -9, width + 9, -9, width + 9, height + 9, -9, height + 9]];
    this.cartoon = new Cartoon(
      width,
      height,
      this.#broad('ground', [], bleached(rgb(stones.ground))),
    );
  }

  add(all: Marks, place: Placement): void {
    const visit = (marks: Marks, context: Context): void => {
      if (!('type' in marks)) return marks.forEach((each) => visit(each, context));
      if (marks.type === 'area') return this.#area(marks, context);
      if (marks.type === 'line') return this.#line(marks, context);
      if (marks.type === 'field') return this.#field(marks, context);
      if (marks.type === 'label' || marks.feature === 'texture' || marks.only === 'afterglow')
        return;
      const inner = this.#enter(marks, context, place);
      if (inner) visit(typeof marks.marks === 'function' ? marks.marks() : marks.marks, inner);
    };
    visit(all, { subject: this.#subject('other'), matrix: placing([0, 0], this.#scale) });
  }

  #subject(sort: Sort): Subject {
    const subject = this.#grounds.get(sort) ?? subjectOf(sort);
    if (!subject.stands) this.#grounds.set(sort, subject);
    return subject;
  }

  #enter(group: Group, outer: Context, place: Placement): Context | undefined {
    const { feature: sort, within } = group;
    const isNew = sort !== undefined && sort in TREATMENTS && !outer.subject.stands;
    let subject = isNew ? this.#subject(sort as Sort) : outer.subject;
    // What stands on a route, as an anchor does, is a small figure.
    if (isNew && group.matrix && !subject.stands) subject = subjectOf('furniture');
    const own = group.matrix ? product(outer.matrix, group.matrix) : outer.matrix;
    const matrix = isNew && subject.stands ? place(group, subject, own) : own;
    // A variation of the ground is a wash, but one of the water is a band of its depth.
    if (!matrix || (group.only === 'variation' && subject.sort !== 'water')) return undefined;
    return {
      subject,
      matrix,
      clip: within ? this.cartoon.clipTo(flattened(within, matrix), outer.clip) : outer.clip,
      materials: group.materials ? { ...outer.materials, ...group.materials } : outer.materials,
    };
  }

  #piece(mark: Area | Line, { subject, materials }: Context, lines: Polyline[]): Piece {
    const material = materialOf(mark.surface);
    const isWay = !subject.stands && subject.sort !== 'farmland' && WAYS.includes(material);
    const isStreet = subject.sort === 'route' && material === 'paving';
    const own = this.#colourOf(mark.surface, mark.tone, materials);
    const colour = isWay
      ? PORPHYRY
      : isStreet
        ? this.#street
        : GROUNDS.includes(material)
          ? bleached(own)
          : own;
    let outline: Rgb | undefined = BASALT;
    if (isWay || material === 'courseEdge') outline = MARBLE;
    else if (isStreet || subject.sort === 'reef') outline = scaled(own, 0.55);
    else if (subject.sort === 'plant') outline = scaled(own, 0.34);
    else if (subject.sort === 'river') outline = scaled(this.#colourOf('water'), 0.8);
    if (material === 'smoke' || material === 'foam' || !subject.outline) outline = undefined;
    return { subject, lines, breadth: 0, colour, outline, edged: false, broad: false };
  }

  #area(mark: Area, context: Context): void {
    const { role, strength, path, evenOdd } = mark;
    if (role === 'shadow' || role === 'recess' || role === 'beam' || strength < FAINTEST) return;
    const { subject, matrix, clip } = context;
    const least = subject.sort === 'building' ? 4.5 : subject.stands ? 1.6 : 7;
    let broad = false;
    const rings = flattened(path, matrix).filter((ring) => {
      if (ring[0] !== ring.at(-2) || ring[1] !== ring.at(-1)) ring.push(ring[0], ring[1]);
      const area = Math.abs(areaOf(ring));
      broad ||= !subject.stands && role !== 'solid' && (2 * area) / lengthOf(ring) > BROAD;
      return area > least;
    });
    if (rings.length === 0) return;
    const piece = this.#piece(mark, context, rings);
    piece.broad = broad;
    piece.edged = mark.outline !== undefined;
    if (subject.sort === 'ground' && role === 'tint') piece.outline = undefined;
    this.cartoon.add(piece, clip, evenOdd);
  }

  #line(mark: Line, context: Context): void {
    const { role, strength, dashes } = mark;
    const { subject, matrix, clip } = context;
    const material = materialOf(mark.surface);
    const isWay = !subject.stands && WAYS.includes(material);
    const breadth = mark.width * Math.hypot(matrix[0], matrix[1]);
    const isRim = role === 'edge' && subject.sort === 'cliff';
    // Subjects have outlines of their own.
    const isOutline = material === 'outline' || (material === 'void' && mark.tone === 'shade');
    const isThing = (role === 'stroke' || role === 'band') && !isOutline;
    const isBorder = subject.sort === 'border';
    const isFine = subject.stands && subject.sort !== 'building';
    const isPlain = !dashes && breadth > NARROWEST.kept * (isFine ? 1 : 1.8);
    if (strength < FAINTEST || !(isRim || (isThing && (isWay || isBorder || isPlain)))) return;
    const lines = flattened(mark.path, matrix).filter((line) => lengthOf(line) > 2);
    const piece = this.#piece(mark, context, lines);
    piece.breadth = Math.max(
      breadth,
      isWay || isBorder ? NARROWEST.way : isRim ? 1.9 : NARROWEST.line,
    );
    if (isBorder) piece.colour = chequered(this.#colourOf(mark.surface));
    else if (isWay && dashes && dashes[0] < 1) piece.colour = chequered(PORPHYRY);
    if (piece.breadth < 2.2) piece.outline = undefined;
    this.cartoon.add(piece, clip);
  }

  #broad(sort: Sort, lines: Polyline[], colour: Colouring, outline?: Rgb): Piece {
    const subject = this.#subject(sort);
    return { subject, lines, breadth: 0, colour, outline, edged: false, broad: true };
  }

  #field(mark: Field, { subject, clip }: Context): void {
    const lines = clip?.rings ?? this.#sheet;
    if (mark.role === 'rock')
      this.cartoon.add(this.#broad('rock', lines, this.#colourOf('bedrock')), clip, true);
    if (mark.role !== 'cover') return;
    const outline = clip && subject.outline ? BASALT : undefined;
    const sample = this.#sampler(mark.cover());
    const isDry = subject.sort === 'ground' || subject.sort === 'floor';
    const colour: Colouring = isDry ? (x, y) => bleached(sample(x, y)) : sample;
    const piece = this.#broad(subject.sort, lines, colour, outline);
    this.cartoon.add(piece, clip, true);
  }

  /** The cover is worked out only where stones lie. It is read a little astray, so that colours interlock. */
  #sampler({ sampling, base, layers }: Cover): (x: number, y: number) => Rgb {
    const under = this.#colourOf(base);
    const colours = layers.map(([surface]) => this.#colourOf(surface));
    const cell = this.#scale * CELL;
    return (x, y) => {
      const [u, v] = sampling.locate([
        (x + this.#random.spread(2)) / cell,
        (y + this.#random.spread(2)) / cell,
      ]);
      const sample = sampling.fine.cellAt(u, v);
      let [red, green, blue] = under;
      for (let layer = 0; layer < layers.length; layer++) {
        const share = layers[layer][1](sample);
        if (!(share > 0)) continue;
        red += (colours[layer][0] - red) * share;
        green += (colours[layer][1] - green) * share;
        blue += (colours[layer][2] - blue) * share;
      }
      return [red, green, blue];
    };
  }
}
