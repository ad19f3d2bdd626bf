import { distanceTo } from '../../grid/distance.ts';
import { blurred } from '../../scene/field.ts';
import type { Feature, Mark, Marks, Samples } from '../../scene/marks.ts';
import { materialOf, type Material, type Surface } from '../../scene/materials.ts';
import type { Path } from '../../scene/path.ts';
import type { Plate } from './plate.ts';
import { eachSpan, flattened } from './spans.ts';

/** Where the water and the provinces lie, just as the scene draws them. */
export interface Survey {
  /** For each sample: pixels out from the shore, and negative on land. */
  offshore: Float32Array;
  /** 1 on water that is no river or lake of a distant view. */
  sea: Uint8Array;
  provinces?: Samples;
  /** The last marks that the water's tint, and its engraving, must lie over. */
  tintedAfter?: Mark;
  engravedAfter?: Mark;
}

const WATERS: readonly Material[] = ['shallows', 'water', 'deeps', 'ice'];
const [LAND, SEA, RIVER] = [0, 1, 2];

export function isWater(surface: Surface): boolean {
  const material = materialOf(surface);
  return WATERS.includes(material) || /^sea\d/.test(material);
}

export function surveyOf(plate: Plate, scenery: Marks, isOpenSea: boolean): Survey {
  const { grid, step, pixel } = plate;
  const kinds = new Uint8Array(grid.size).fill(isOpenSea ? SEA : LAND);
  const found: Omit<Survey, 'offshore' | 'sea'> = {};
  const flood = (path: Path, kind: number): void => {
    const rings = flattened(path, step).map((ring) => ring.map((point) => plate.locate(point)));
    eachSpan(rings, { angle: 0, gap: 1 }, (y, from, to) => {
      if (y < 0 || y > grid.height || to < 0 || from > grid.width) return;
      kinds.fill(kind, grid.cellAt(from + 0.5, y), grid.cellAt(to - 0.5, y) + 1);
    });
  };
  const visit = (marks: Marks, feature?: Feature): void => {
    if (!('type' in marks)) return marks.forEach((each) => visit(each, feature));
    const isWet = feature === 'water' || feature === 'river';
    if (marks.type === 'group') {
      if (marks.matrix || marks.only) return;
      if (typeof marks.marks !== 'function') visit(marks.marks, marks.feature ?? feature);
    } else if (marks.type === 'field' && marks.role === 'province') {
      found.provinces = marks;
    } else if (marks.type === 'field' && marks.role === 'cover' && isWet) {
      found.tintedAfter ??= marks;
      found.engravedAfter = marks;
    } else if (marks.type === 'area' && marks.role === 'cover') {
      if (isOpenSea && feature === 'ground') flood(marks.path, LAND);
      if (isOpenSea || !isWet || !isWater(marks.surface)) return;
      flood(marks.path, feature === 'river' ? RIVER : SEA);
      found.tintedAfter = found.engravedAfter = marks;
    } else if (marks.type === 'area' && marks.role === 'solid' && isOpenSea && feature === 'cliff')
      flood(marks.path, LAND);
  };
  visit(scenery);
  plate.extend(kinds);

  const offshore = distanceTo(grid, (at) => kinds[at] === LAND);
  const inland = distanceTo(grid, kinds);
  for (let at = 0; at < grid.size; at++) {
    const samples = kinds[at] ? offshore[at] - 0.5 : 0.5 - inland[at];
    offshore[at] = (Math.max(-200, Math.min(200, samples)) * step) / pixel;
  }
  return { ...found, offshore: blurred(grid, offshore), sea: kinds.map((kind) => kind & SEA) };
}
