export * from './generate.ts';
export { renderImage, type ImageFormat, type ImageOptions } from './draw/image.ts';
export type { DrawOptions } from './draw/options.ts';
export { drawSvg } from './draw/svg.ts';
export type { StyleName } from './spec/types.ts';
