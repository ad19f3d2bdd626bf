export * from './generate.ts';
export { renderImage, type ImageFormat, type ImageOptions } from './draw/image.ts';
export { drawSvg, type DrawOptions } from './draw/svg.ts';
export type { StyleName } from './spec/types.ts';
