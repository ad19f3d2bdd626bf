import { createCanvas, Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { rgb } from '../../styles/shared/colour.ts';
import type { Element } from './elements.ts';

export type Paint = SKRSContext2D['fillStyle'];
type Gradient = ReturnType<SKRSContext2D['createLinearGradient']>;

const PIXELS_PER_REPEAT = 32;

function withStops(gradient: Gradient, { children }: Element): Gradient {
  for (const { attributes } of children) {
    const { offset = 0, 'stop-color': colour = '#000', 'stop-opacity': opacity } = attributes;
    gradient.addColorStop(
      Number(offset),
      opacity ? `rgba(${rgb(colour).join()},${opacity})` : colour,
    );
  }
  return gradient;
}

/** A repeating gradient, which a canvas lacks, as a pattern of one repeat. */
export function stripes(context: SKRSContext2D, definition: Element): Paint {
  const repeat = createCanvas(PIXELS_PER_REPEAT, 1).getContext('2d');
  repeat.fillStyle = withStops(repeat.createLinearGradient(0, 0, PIXELS_PER_REPEAT, 0), definition);
  repeat.fillRect(0, 0, PIXELS_PER_REPEAT, 1);
  const pattern = context.createPattern(repeat.getImageData(0, 0, PIXELS_PER_REPEAT, 1), 'repeat');
  if (!pattern) throw new Error(`Cannot repeat the gradient ${definition.attributes.id}.`);
  const [x, y] = [definition.attributes.x2, definition.attributes.y2].map(Number);
  pattern.setTransform({ a: x / PIXELS_PER_REPEAT, b: y / PIXELS_PER_REPEAT, c: -y, d: x });
  return pattern;
}

/** A gradient from the top of a shape to its foot. */
export function downward(context: SKRSContext2D, definition: Element, shape: Path2D): Paint {
  const [, top, , bottom] = shape.computeTightBounds();
  return withStops(context.createLinearGradient(0, top, 0, bottom), definition);
}

/** Fills a shape from its middle outward. A canvas's gradients are round, so the canvas is squashed to suit. */
export function fillOutward(context: SKRSContext2D, definition: Element, shape: Path2D): void {
  const [left, top, right, bottom] = shape.computeTightBounds();
  const [across, down] = [(right - left) / 2, (bottom - top) / 2];
  if (across === 0 || down === 0) return;
  const [x, y] = [left + across, top + down];
  const unit = new Path2D();
  unit.addPath(shape, { a: 1 / across, d: 1 / down, e: -x / across, f: -y / down });
  context.save();
  context.transform(across, 0, 0, down, x, y);
  context.fillStyle = withStops(context.createRadialGradient(0, 0, 0, 0, 0, 1), definition);
  context.fill(unit);
  context.restore();
}
