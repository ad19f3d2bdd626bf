import { isEmpty, type Matrix, type Path } from '../scene/path.ts';
import {
  ENDS,
  isList,
  MITRE_LIMIT,
  type Drawing,
  type Paint,
  type Picture,
  type Shape,
} from './drawing.ts';
import { pathData } from './path-data.ts';
import { pngAddressOf } from './png.ts';
import { relativeData } from './relative-data.ts';

/** Text made safe to stand between XML tags: markup is escaped, and what XML cannot hold is replaced. */
export function escaped(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export interface SvgHead {
  title?: string;
  description?: string;
  /** XML. */
  metadata?: string;
}

/** A picture as a document that needs no font, file or network. References are `xlink:href`, which is all that Inkscape 1.2 reads. */
export function writeSvg(
  { width, height, drawing }: Picture,
  [across, down]: readonly [number, number],
  { title, description, metadata }: SvgHead = {},
): string {
  const writer = new Writer();
  const body = writer.write(drawing);
  const tagged = (name: string, text?: string): string =>
    text ? `<${name}>${text}</${name}>` : '';
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${across}" height="${down}" viewBox="0 0 ${width} ${height}" role="img"${endsOf('round')} stroke-miterlimit="${MITRE_LIMIT}">` +
    tagged('title', title && escaped(title)) +
    tagged('desc', description && escaped(description)) +
    tagged('metadata', metadata) +
    `${tagged('defs', writer.definitions.join(''))}${body}</svg>`
  );
}

const rounded = (value: number, parts: number): number => Math.round(value * parts) / parts;

function attribute(name: string, value: string | number | undefined | false): string {
  return value === undefined || value === false ? '' : ` ${name}="${value}"`;
}

function transformOf(matrix?: Matrix): string {
  const parts = matrix?.map((part, index) => rounded(part, index < 4 ? 1e5 : 100));
  return attribute('transform', parts && `matrix(${parts.join(' ')})`);
}

function endsOf(ends?: keyof typeof ENDS): string {
  return ends ? ` stroke-linecap="${ENDS[ends].cap}" stroke-linejoin="${ENDS[ends].join}"` : '';
}

class Writer {
  readonly definitions: string[] = [];
  readonly #ids = new Map<unknown, string>();
  #isRelative = false;

  write(drawing: Drawing): string {
    if (isList(drawing)) return drawing.map((part) => this.write(part)).join('');
    if ('path' in drawing) return this.#shape(drawing);
    if ('pixels' in drawing) {
      const [x, y, width, height] = drawing.extent;
      return `<image x="${x}" y="${y}" width="${width}" height="${height}" preserveAspectRatio="none" xlink:href="${pngAddressOf(drawing)}"/>`;
    }
    if (drawing.relative && !this.#isRelative) {
      this.#isRelative = true;
      const written = this.write(drawing);
      this.#isRelative = false;
      return written;
    }
    const { content, matrix, clip, ends, repeated, opacity } = drawing;
    const clipId =
      clip &&
      this.#define(
        drawing,
        (id) =>
          `<clipPath id="${id}"><path d="${this.#dataOf(clip)}" clip-rule="evenodd"/></clipPath>`,
      );
    const own =
      transformOf(matrix) +
      endsOf(ends) +
      attribute('opacity', opacity) +
      attribute('clip-path', clipId && `url(#${clipId})`);
    if (!repeated) return `<g${own}>${this.write(content)}</g>`;
    return `<use xlink:href="#${this.#define(content, (id) => `<g id="${id}">${this.write(content)}</g>`)}"${own}/>`;
  }

  #dataOf(path: Path): string {
    return this.#isRelative ? relativeData(path) : pathData(path, 1);
  }

  #define(key: unknown, write: (id: string) => string): string {
    let id = this.#ids.get(key);
    if (!id) {
      this.#ids.set(key, (id = `d${this.#ids.size}`));
      this.definitions.push(write(id));
    }
    return id;
  }

  #shape({ path, fill, stroke, width = 1, opacity = 1, dashes, evenOdd, matrix }: Shape): string {
    if (isEmpty(path)) return '';
    const faint = opacity < 1 && rounded(opacity, 1000);
    let paints = attribute('fill', fill ? this.#paint(fill) : 'none');
    if (fill)
      paints += attribute('fill-opacity', faint) + attribute('fill-rule', evenOdd && 'evenodd');
    if (stroke)
      paints +=
        ` stroke="${this.#paint(stroke)}" stroke-width="${rounded(width, 100)}"` +
        attribute('stroke-opacity', faint) +
        attribute('stroke-dasharray', dashes?.map((dash) => rounded(dash, 100)).join(' '));
    if (!matrix) return `<path d="${this.#dataOf(path)}"${paints}/>`;
    const id = this.#define(path, (own) => `<path id="${own}" d="${this.#dataOf(path)}"/>`);
    return `<use xlink:href="#${id}"${transformOf(matrix)}${paints}/>`;
  }

  #paint(paint: Paint): string {
    if (typeof paint === 'string') return paint;
    const stops = paint.stops.map(
      ([offset, colour, opacity]) =>
        `<stop offset="${offset}" stop-color="${colour}"${attribute('stop-opacity', opacity)}/>`,
    );
    const name = paint.type === 'outward' ? 'radialGradient' : 'linearGradient';
    // A repeating gradient, because a <pattern> is redrawn for each shape that uses it.
    const course =
      paint.type === 'stripes'
        ? ` gradientUnits="userSpaceOnUse" x2="${paint.step[0]}" y2="${paint.step[1]}" spreadMethod="repeat"`
        : { downward: ' x2="0" y2="1"', outward: '' }[paint.type];
    const rest = `${course}>${stops.join('')}</${name}>`;
    return `url(#${this.#define(rest, (id) => `<${name} id="${id}"${rest}`)})`;
  }
}
