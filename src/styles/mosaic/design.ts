import { centreOf, grown, type Box } from '../../geometry/box.ts';
import { CELL } from '../../scene/field.ts';
import type { Area, Field, Group, Line, Marks, Sounding } from '../../scene/marks.ts';
import { materialOf, type Substitutes } from '../../scene/materials.ts';
import { ellipse, placing, type Matrix } from '../../scene/path.ts';
import { Cartoon, type Clip, type Piece } from './cartoon.ts';
import { isWay, MEDALLION, type StoneChoice } from './choice.ts';
import { bleached } from './colours.ts';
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

const NARROWEST = { way: 6.6, byway: 4.6, border: 3.2, line: 1.3, kept: 0.62 };
/** A mark that is fainter than this has no stones of its own. */
const FAINTEST = 0.58;
/** Ground that is this many pixels thick is broad. */
const BROAD = 15;
const BUILT: readonly Sort[] = ['landmark', 'gate', 'building'];
const THINNEST = 2.6;
/** In square pixels: the least face that is laid, where it is not that of any figure or ground. */
const LEAST_FACES: Partial<Record<Sort, number>> = { building: 7, landmark: 9 };
/** These stay as they are within a medallion, since they say where one can go. */
const BARRIERS: readonly Sort[] = ['route', 'wall', 'cliff', 'relief'];

function product([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  const [x, y] = [a * E + c * F + e, b * E + d * F + f];
  return [a * A + c * B, b * A + d * B, a * C + c * D, b * C + d * D, x, y];
}

/** Makes a cartoon from marks, leaving out whatever is too faint or fine to be laid in stone. */
export class Design {
  readonly cartoon: Cartoon;
  readonly soundings: Sounding[] = [];
  /** The box round each oval of dark ground, in pixels. */
  readonly medallions: Box[] = [];
  readonly #scale: number;
  readonly #stones: StoneChoice;
  readonly #grounds = new Map<Sort, Subject>();
  readonly #sheet: Polyline[];

  /** `scale` is in pixels to a drawing unit. */
  constructor(width: number, height: number, scale: number, stones: StoneChoice) {
    this.#scale = scale;
    this.#stones = stones;
    this.#sheet = [[-9, -9, width + 9, -9, width + 9, height + 9, -9, height + 9]];
    const ground = this.#broad('ground', [], bleached(stones.colourOf('ground')));
    this.cartoon = new Cartoon(width, height, ground);
  }

  add(all: Marks, place: Placement): void {
    const visit = (marks: Marks, context: Context): void => {
      if (!('type' in marks)) return marks.forEach((each) => visit(each, context));
      if (marks.type === 'area') return this.#area(marks, context);
      if (marks.type === 'line') return this.#line(marks, context);
      if (marks.type === 'field') return this.#field(marks, context);
      if (marks.type === 'label') return void this.soundings.push(marks);
      if (marks.feature === 'texture' || marks.only === 'afterglow') return;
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
    if (isNew && subject.medallion) this.#medallion(subject.medallion);
    return {
      subject,
      matrix,
      clip: within ? this.cartoon.clipTo(flattened(within, matrix), outer.clip) : outer.clip,
      materials: group.materials ? { ...outer.materials, ...group.materials } : outer.materials,
    };
  }

  #medallion(box: Box): void {
    const [wide, tall] = [box.right - box.left, box.bottom - box.top];
    const rim = Math.min(0.12 * (wide + tall) + 4, 22);
    this.medallions.push(grown(box, rim));
    const oval = ellipse(...centreOf(box), wide / 2 + rim, tall / 2 + rim);
    const rings = flattened(oval, placing([0, 0])).map((ring) => [...ring, ring[0], ring[1]]);
    this.cartoon.replace(
      this.#broad('medallion', rings, MEDALLION.colour, MEDALLION.outline),
      ({ sort }) => !BARRIERS.includes(sort) && !BUILT.includes(sort),
    );
  }

  #piece(mark: Area | Line, { subject, materials }: Context, lines: Polyline[]): Piece {
    const { colour, outline } = this.#stones.forMark(mark, subject, materials);
    return { subject, lines, breadth: 0, colour, outline, edged: false, broad: false };
  }

  #area(mark: Area, context: Context): void {
    const { role, strength, path, evenOdd } = mark;
    if (role === 'shadow' || role === 'recess' || role === 'beam' || strength < FAINTEST) return;
    const { subject, matrix, clip } = context;
    // Snow would break a roof into scraps, as white as the ground.
    if (subject.sort === 'building' && (mark.surface === 'snow' || mark.surface === 'foam')) return;
    const isOpening = mark.surface === 'void' || mark.surface === 'window';
    const least = isOpening ? 3 : (LEAST_FACES[subject.sort] ?? (subject.stands ? 2.4 : 7));
    let thickest = 0;
    const rings = flattened(path, matrix).filter((ring) => {
      if (ring[0] !== ring.at(-2) || ring[1] !== ring.at(-1)) ring.push(ring[0], ring[1]);
      const area = Math.abs(areaOf(ring));
      thickest = Math.max(thickest, (2 * area) / lengthOf(ring));
      return area > least;
    });
    if (rings.length === 0) return;
    const piece = this.#piece(mark, context, rings);
    piece.slender = subject.stands && subject.size < 3.5 && thickest < THINNEST;
    if (piece.slender) Object.assign(piece, this.#stones.forSliver(mark, subject));
    const isFace = subject.sort === 'cliff' && materialOf(mark.surface) === 'rock';
    piece.broad = isFace || (!subject.stands && role !== 'solid' && thickest > BROAD);
    piece.edged = mark.outline !== undefined;
    if (subject.sort === 'ground' && role === 'tint') piece.outline = undefined;
    this.cartoon.add(piece, clip, evenOdd);
  }

  #line(mark: Line, context: Context): void {
    const { role, strength, dashes } = mark;
    const { subject, matrix, clip } = context;
    const material = materialOf(mark.surface);
    const isBold = isWay(mark, subject) || subject.sort === 'border';
    const breadth = mark.width * Math.hypot(matrix[0], matrix[1]);
    const isRim = role === 'edge' && subject.sort === 'cliff';
    // Subjects have outlines of their own.
    const isOutline = material === 'outline' || (material === 'void' && mark.tone === 'shade');
    const isThing =
      (role === 'stroke' || role === 'band') && !isOutline && material !== 'anchorage';
    const isFine = subject.stands && subject.sort !== 'building';
    const isPlain =
      !dashes && breadth > NARROWEST.kept * (isFine && subject.sort !== 'landmark' ? 1 : 1.8);
    if (strength < FAINTEST || !(isRim || (isThing && (isBold || isPlain)))) return;
    const lines = flattened(mark.path, matrix).filter((line) => lengthOf(line) > 2);
    const piece = this.#piece(mark, context, lines);
    piece.breadth = Math.max(
      breadth,
      isBold
        ? NARROWEST[
            subject.sort === 'border'
              ? 'border'
              : dashes && material === 'waymark'
                ? 'byway'
                : 'way'
          ]
        : isRim
          ? 1.9
          : NARROWEST.line,
    );
    // An anchor is only its pale edge, pared down.
    if (material === 'anchorageEdge') piece.breadth *= 0.5;
    piece.slender = isFine && piece.breadth < 3.4;
    if (piece.slender) Object.assign(piece, this.#stones.forSliver(mark, subject));
    if (piece.breadth < (isFine ? 1.7 : 2.2)) piece.outline = undefined;
    this.cartoon.add(piece, clip);
  }

  #broad(sort: Sort, lines: Polyline[], colour: Colouring, outline?: Colouring): Piece {
    const subject = this.#subject(sort);
    return { subject, lines, breadth: 0, colour, outline, edged: false, broad: true };
  }

  #field(mark: Field, { subject, clip }: Context): void {
    const lines = clip?.rings ?? this.#sheet;
    if (mark.role === 'rock')
      this.cartoon.add(this.#broad('rock', lines, this.#stones.forRock()), clip, true);
    if (mark.role !== 'cover') return;
    const { colour, outline } = this.#stones.forCover(mark.cover(), subject, this.#scale * CELL);
    this.cartoon.add(this.#broad(subject.sort, lines, colour, clip && outline), clip, true);
  }
}
