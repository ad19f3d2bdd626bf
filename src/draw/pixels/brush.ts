import { Path2D, type Image, type SKRSContext2D } from '@napi-rs/canvas';
import { numbersIn, type Drawing, type Element } from './elements.ts';
import { downward, fillOutward, stripes, type Paint } from './gradients.ts';
import type { Matrix } from './matrix.ts';

type Attributes = Element['attributes'];
type Settings = Pick<
  SKRSContext2D,
  'fillStyle' | 'strokeStyle' | 'globalAlpha' | 'lineWidth' | 'lineCap' | 'lineJoin' | 'miterLimit'
>;

function shapeOf({ name, attributes }: Element): Path2D {
  if (name === 'path') return new Path2D(attributes.d);
  const { cx, cy, r, rx = r, ry = r } = attributes;
  const oval = new Path2D();
  oval.ellipse(Number(cx), Number(cy), Number(rx), Number(ry), 0, 0, 2 * Math.PI);
  return oval;
}

/** Puts marks on a canvas. Each call into Skia is dear, so it makes only those that change something. */
export class Brush {
  readonly #context: SKRSContext2D;
  readonly #drawing: Drawing;
  readonly #shapes = new Map<Element, Path2D>();
  readonly #gradients = new Map<Element, Paint>();
  #settings: Partial<Settings> = {};
  #matrix?: Matrix;

  constructor(context: SKRSContext2D, drawing: Drawing) {
    this.#context = context;
    this.#drawing = drawing;
  }

  /** Shows what `draw` paints only inside `outline`, by the even-odd rule. */
  within(outline: Element, matrix: Matrix, draw: () => void): void {
    this.#context.save();
    this.#place(matrix);
    this.#context.clip(shapeOf(outline), 'evenodd');
    draw();
    this.#context.restore();
    this.#settings = {};
    this.#matrix = undefined;
  }

  stretch(image: Image, { attributes }: Element, matrix: Matrix): void {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) =>
      Number(attributes[key]),
    );
    this.#place(matrix);
    this.#set('globalAlpha', 1);
    this.#context.drawImage(image, x, y, width, height);
  }

  /** A mark with no `fill` of its own takes all its paint from the groups that it is in. */
  paint(mark: Element, inherited: Attributes, matrix: Matrix): void {
    this.#place(matrix);
    const paints = mark.attributes.fill ? mark.attributes : inherited;
    if (paints.fill !== 'none') this.#fill(mark, this.#shapeOf(mark), paints);
    if (paints.stroke) {
      this.#set('lineCap', (inherited['stroke-linecap'] ?? 'butt') as Settings['lineCap']);
      this.#set('lineJoin', (inherited['stroke-linejoin'] ?? 'miter') as Settings['lineJoin']);
      this.#set('miterLimit', Number(inherited['stroke-miterlimit'] ?? 4));
      this.#set('strokeStyle', this.#paintOf(paints.stroke, mark));
      this.#stroke(mark, paints);
    }
  }

  #place(matrix: Matrix): void {
    if (matrix !== this.#matrix) this.#context.setTransform(...(this.#matrix = matrix));
  }

  #set<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    if (this.#settings[name] === value) return;
    const context: Settings = this.#context;
    context[name] = this.#settings[name] = value;
  }

  #shapeOf(mark: Element): Path2D {
    const shape = this.#shapes.get(mark) ?? shapeOf(mark);
    this.#shapes.set(mark, shape);
    return shape;
  }

  #fill(mark: Element, shape: Path2D, paints: Attributes): void {
    const { fill = '#000' } = paints;
    this.#set('globalAlpha', Number(paints['fill-opacity'] ?? 1));
    if (fill[0] !== '#' && this.#drawing.named(fill).name === 'radialGradient')
      return fillOutward(this.#context, this.#drawing.named(fill), shape);
    this.#set('fillStyle', this.#paintOf(fill, mark));
    if (paints['fill-rule'] === 'evenodd') this.#context.fill(shape, 'evenodd');
    else this.#context.fill(shape);
  }

  #stroke(mark: Element, paints: Attributes): void {
    const width = Number(paints['stroke-width'] ?? 1);
    // A canvas would ignore this width, and use the last.
    if (width <= 0) return;
    const dashes = paints['stroke-dasharray'];
    this.#set('globalAlpha', Number(paints['stroke-opacity'] ?? 1));
    this.#set('lineWidth', width);
    if (dashes) this.#context.setLineDash(numbersIn(dashes));
    this.#context.stroke(this.#shapeOf(mark));
    if (dashes) this.#context.setLineDash([]);
  }

  #paintOf(paint: string, mark: Element): Paint {
    if (paint[0] === '#') return paint;
    const definition = this.#drawing.named(paint);
    const repeats = definition.attributes.spreadMethod === 'repeat';
    const owner = repeats ? definition : mark;
    const gradient =
      this.#gradients.get(owner) ??
      (repeats
        ? stripes(this.#context, definition)
        : downward(this.#context, definition, this.#shapeOf(mark)));
    this.#gradients.set(owner, gradient);
    return gradient;
  }
}
