import {
  boundsOfPath,
  eachPart,
  isEmpty,
  placing,
  transformed,
  type Matrix,
  type Path,
} from '../scene/path.ts';
import {
  ENDS,
  isList,
  MITRE_LIMIT,
  type Bitmap,
  type Drawing,
  type Layer,
  type Paint,
  type Picture,
  type Shape,
  type Stop,
} from './drawing.ts';
import { pathData } from './path-data.ts';

/** A browser's, a worker's, or that of a canvas for Node. */
export type Context2D = CanvasRenderingContext2D;
type Settings = Pick<
  Context2D,
  'fillStyle' | 'strokeStyle' | 'globalAlpha' | 'lineWidth' | 'lineCap' | 'lineJoin'
>;

const PIXELS_PER_STRIPE = 32;

/**
 * Paints a picture so many pixels wide and tall, from the context's origin, and leaves the context
 * as it was. It is quicker if there is a `Path2D`, with which a repeated path is built once.
 */
export function paintPicture(
  context: Context2D,
  { width, height, drawing }: Picture,
  [across, down]: readonly [number, number],
  PathObject: typeof Path2D | undefined = globalThis.Path2D,
): void {
  context.save();
  try {
    context.beginPath();
    context.rect(0, 0, across, down);
    context.clip();
    context.scale(across / width, down / height);
    Object.assign(context, {
      miterLimit: MITRE_LIMIT,
      globalCompositeOperation: 'source-over',
      imageSmoothingEnabled: true,
      shadowColor: 'transparent',
      lineDashOffset: 0,
    });
    context.setLineDash([]);
    const { a, b, c, d, e, f } = context.getTransform();
    new Painter(context, PathObject).draw(drawing, [a, b, c, d, e, f], 'round');
  } finally {
    context.restore();
  }
}

function product([a, b, c, d, e, f]: Matrix, [A, B, C, D, E, F]: Matrix): Matrix {
  const [x, y] = [a * E + c * F + e, b * E + d * F + f];
  return [a * A + c * B, b * A + d * B, a * C + c * D, b * C + d * D, x, y];
}

function follow(path: Path, pen: CanvasPath): void {
  eachPart(path, ({ letters, numbers: n }) => {
    for (let step = 0, at = 0; step < letters.length; step++) {
      const letter = letters[step];
      if (letter === 'L') pen.lineTo(n[at++], n[at++]);
      else if (letter === 'M') pen.moveTo(n[at++], n[at++]);
      else if (letter === 'Q') pen.quadraticCurveTo(n[at++], n[at++], n[at++], n[at++]);
      else if (letter === 'Z') pen.closePath();
      else pen.bezierCurveTo(n[at++], n[at++], n[at++], n[at++], n[at++], n[at++]);
    }
  });
}

function withStops(gradient: CanvasGradient, stops: readonly Stop[]): CanvasGradient {
  for (const [offset, colour, opacity = 1] of stops) {
    const alpha = Math.round(opacity * 255).toString(16);
    gradient.addColorStop(offset, colour + alpha.padStart(2, '0'));
  }
  return gradient;
}

/** Each call into a canvas is dear, so it makes only those that change something. */
class Painter {
  readonly #context: Context2D;
  readonly #PathObject?: typeof Path2D;
  readonly #paths = new Map<Path, Path2D>();
  readonly #paints = new Map<Paint | Shape, CanvasGradient | CanvasPattern>();
  #settings: Partial<Settings> = {};
  #matrix?: Matrix;

  constructor(context: Context2D, PathObject?: typeof Path2D) {
    this.#context = context;
    this.#PathObject = PathObject;
  }

  draw(drawing: Drawing, outer: Matrix, ends: keyof typeof ENDS): void {
    if (isList(drawing)) return drawing.forEach((part) => this.draw(part, outer, ends));
    if ('pixels' in drawing) return this.#stretch(drawing, outer);
    const matrix = drawing.matrix ? product(outer, drawing.matrix) : outer;
    if ('path' in drawing) return this.#paint(drawing, matrix, ends);

    if (drawing.clip) {
      this.#context.save();
      this.#place(matrix);
      const path = this.#build(drawing.clip);
      if (path) this.#context.clip(path, 'evenodd');
      else this.#context.clip('evenodd');
    }
    if (drawing.opacity === undefined) this.draw(drawing.content, matrix, drawing.ends ?? ends);
    else this.#fade(drawing, matrix, drawing.ends ?? ends);
    if (!drawing.clip) return;
    this.#context.restore();
    this.#settings = {};
    this.#matrix = undefined;
  }

  #fade({ content, opacity = 1 }: Layer, matrix: Matrix, ends: keyof typeof ENDS): void {
    const scratch = this.#scratch(this.#context.canvas.width, this.#context.canvas.height);
    new Painter(scratch, this.#PathObject).draw(content, matrix, ends);
    this.#place(placing([0, 0]));
    this.#set('globalAlpha', opacity);
    this.#context.drawImage(scratch.canvas, 0, 0);
  }

  #place(matrix: Matrix): void {
    if (matrix !== this.#matrix) this.#context.setTransform(...(this.#matrix = matrix));
  }

  #set<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    const context: Settings = this.#context;
    if (this.#settings[name] !== value) context[name] = this.#settings[name] = value;
  }

  /** Gives the path as an object, or else makes it the context's own. */
  #build(path: Path): Path2D | undefined {
    if (!this.#PathObject) {
      this.#context.beginPath();
      return void follow(path, this.#context);
    }
    let built = this.#paths.get(path);
    // One call with the whole path costs far less than one for each step.
    if (!built) this.#paths.set(path, (built = new this.#PathObject(pathData(path, 2))));
    return built;
  }

  #paint(shape: Shape, matrix: Matrix, ends: keyof typeof ENDS): void {
    const context = this.#context;
    const { path, fill, stroke, width = 1, opacity = 1, dashes } = shape;
    if (isEmpty(path)) return;
    this.#set('globalAlpha', Math.min(1, Math.max(0, opacity)));
    if (typeof fill === 'object' && fill.type === 'outward')
      return this.#radiate(path, fill.stops, matrix);
    this.#place(matrix);
    const built = this.#build(path);
    if (fill) {
      const rule = shape.evenOdd ? 'evenodd' : 'nonzero';
      this.#set('fillStyle', this.#styleOf(fill, shape));
      if (built) context.fill(built, rule);
      else context.fill(rule);
    }
    // A canvas would ignore a width of nothing, and use the last.
    if (!stroke || width <= 0) return;
    this.#set('strokeStyle', this.#styleOf(stroke, shape));
    this.#set('lineWidth', width);
    this.#set('lineCap', ENDS[ends].cap);
    this.#set('lineJoin', ENDS[ends].join);
    if (dashes) context.setLineDash([...dashes]);
    if (built) context.stroke(built);
    else context.stroke();
    if (dashes) context.setLineDash([]);
  }

  /** A canvas's gradients are round, so the canvas is squashed to suit the shape. */
  #radiate(path: Path, stops: readonly Stop[], matrix: Matrix): void {
    const { left, top, right, bottom } = boundsOfPath(path);
    const [across, down] = [(right - left) / 2, (bottom - top) / 2];
    if (across === 0 || down === 0) return;
    const [x, y] = [left + across, top + down];
    this.#place(product(matrix, [across, 0, 0, down, x, y]));
    this.#set('fillStyle', withStops(this.#context.createRadialGradient(0, 0, 0, 0, 0, 1), stops));
    this.#context.beginPath();
    follow(transformed(path, [1 / across, 0, 0, 1 / down, -x / across, -y / down]), this.#context);
    this.#context.fill();
  }

  #styleOf(paint: Paint, shape: Shape): Settings['fillStyle'] {
    if (typeof paint === 'string') return paint;
    const owner = paint.type === 'stripes' ? paint : shape;
    let style = this.#paints.get(owner);
    if (!style) {
      style = paint.type === 'stripes' ? this.#stripes(paint) : this.#downward(shape, paint.stops);
      this.#paints.set(owner, style);
    }
    return style;
  }

  #downward({ path }: Shape, stops: readonly Stop[]): CanvasGradient {
    const { top, bottom } = boundsOfPath(path);
    return withStops(this.#context.createLinearGradient(0, top, 0, bottom), stops);
  }

  /** A repeating gradient, which a canvas lacks, as a pattern of one repeat. */
  #stripes({ stops, step: [x, y] }: Extract<Paint, { type: 'stripes' }>): CanvasPattern {
    const repeat = this.#scratch(PIXELS_PER_STRIPE, 1);
    repeat.fillStyle = withStops(repeat.createLinearGradient(0, 0, PIXELS_PER_STRIPE, 0), stops);
    repeat.fillRect(0, 0, PIXELS_PER_STRIPE, 1);
    const pattern = this.#context.createPattern(repeat.canvas, 'repeat') as CanvasPattern;
    pattern.setTransform({ a: x / PIXELS_PER_STRIPE, b: y / PIXELS_PER_STRIPE, c: -y, d: x });
    return pattern;
  }

  #stretch({ pixels, columns, extent }: Bitmap, matrix: Matrix): void {
    const scratch = this.#scratch(columns, pixels.length / 4 / columns);
    const image = scratch.createImageData(columns, scratch.canvas.height);
    image.data.set(pixels);
    scratch.putImageData(image, 0, 0);
    this.#place(matrix);
    this.#set('globalAlpha', 1);
    this.#context.drawImage(scratch.canvas, ...extent);
  }

  /** Another canvas of the same sort. */
  #scratch(width: number, height: number): Context2D {
    const { ownerDocument, constructor } = this.#context.canvas;
    const canvas = ownerDocument
      ? Object.assign(ownerDocument.createElement('canvas'), { width, height })
      : (Reflect.construct(constructor, [width, height]) as HTMLCanvasElement);
    return canvas.getContext('2d') as Context2D;
  }
}
