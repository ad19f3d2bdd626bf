import { createCanvas, loadImage, type Image } from '@napi-rs/canvas';
import sharp, { type Sharp } from 'sharp';
import { Brush } from './brush.ts';
import { numbersIn, readSvg, type Element } from './elements.ts';
import { transformed, type Matrix } from './matrix.ts';

const UNSEEN = /^(title|desc|metadata|defs|clipPath|linearGradient|radialGradient)$/;

/**
 * The RGBA pixels of a sheet from `drawSvg`, drawn by Skia in a third of the time that sharp's librsvg takes.
 * Skia's own SVG reader leaves out embedded images, so the marks are read here.
 */
export async function pixelsOf(svg: string): Promise<Sharp> {
  const drawing = readSvg(svg);
  const images = new Map<Element, Image>();
  for (const image of drawing.images) {
    const { 'xlink:href': href = '' } = image.attributes;
    images.set(image, await loadImage(Buffer.from(href.slice(href.indexOf(',') + 1), 'base64')));
  }

  const sheet = drawing.root.attributes;
  const [width, height] = [sheet.width, sheet.height].map(Number);
  const [, , across, down] = numbersIn(sheet.viewBox);
  const canvas = createCanvas(width, height);
  const brush = new Brush(canvas.getContext('2d'), drawing);

  const draw = (element: Element, inherited: Element['attributes'], outer: Matrix): void => {
    const { name, attributes, children } = element;
    const matrix = attributes.transform ? transformed(outer, attributes.transform) : outer;
    if (name === 'path' || name === 'ellipse' || name === 'circle')
      return brush.paint(element, inherited, matrix);
    if (name === 'use')
      return draw(drawing.named(attributes['xlink:href'] ?? ''), inherited, matrix);
    if (name === 'g' || name === 'svg') {
      const passedOn = attributes.id ? inherited : { ...inherited, ...attributes };
      const drawAll = (): void => children.forEach((child) => draw(child, passedOn, matrix));
      const clip = attributes['clip-path'];
      return clip ? brush.within(drawing.named(clip).children[0], matrix, drawAll) : drawAll();
    }
    const image = images.get(element);
    if (image) brush.stretch(image, element, matrix);
    else if (!UNSEEN.test(name)) throw new Error(`A sheet cannot hold a <${name}>.`);
  };
  draw(drawing.root, {}, [width / across, 0, 0, height / down, 0, 0]);

  const pixels = canvas.data();
  // Frees the canvas now, and not when the collector comes to it.
  canvas.width = canvas.height = 1;
  return sharp(pixels, { raw: { width, height, channels: 4 } });
}
