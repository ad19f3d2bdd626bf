import { exportMap, type FileEnding } from '../src/export/files.ts';
import { generateMap, mapToJson, type MapJson } from '../src/generate.ts';
import type { Spec, StyleName } from '../src/spec/types.ts';

/**
 * Where the daily job and the gallery have their maps made. Every call is asynchronous and passes
 * plain data, so that neither needs to know on which thread the work is done.
 */
export interface Studio {
  describe(spec: Spec): Promise<MapJson>;
  render(
    spec: Spec,
    ending: FileEnding,
    options: { style?: StyleName; width?: number },
  ): Promise<Buffer>;
}

/** Works on the calling thread. */
export const localStudio: Studio = {
  describe: async (spec) => mapToJson(generateMap(spec)),
  render: async (spec, ending, options) => exportMap(generateMap(spec), ending, options),
};
