export * from './generate.ts';
export { coloursFrom } from './draw/colours/from-picture.ts';
export { drawSvg, renderImage, type ImageOptions } from './draw/image.ts';
export type { DrawOptions } from './draw/options.ts';
export { drawStage, renderStage, type StageOptions } from './draw/stages/index.ts';
export { endingsOf, type FileEnding } from './export/endings.ts';
export { exportMap } from './export/files.ts';
export type { ImageFormat } from './output/node/encode.ts';
export type { StyleName } from './spec/types.ts';
