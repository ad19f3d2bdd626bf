import { strFromU8, unzipSync } from 'fflate';
import { exportMap } from '../../src/export/files.ts';

/** A map's export for Tiled, unpacked. */
export async function tiledOf(map, options) {
  const zip = await exportMap(map, 'zip', options);
  const files = unzipSync(zip);
  const tmj = JSON.parse(strFromU8(files['map.tmj']));
  return { zip, files, tmj, layer: (wanted) => tmj.layers.find(({ name }) => name === wanted) };
}
