import { distance, type Point } from '../../../geometry/point.ts';
import { settleByMajority } from '../../../grid/automaton.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import { WATER } from '../map.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Draft } from './draft.ts';

/** Cells of dry land between water and the cleared ground. */
const BANK = 1.8;
const SMALLEST_LAKE = 14;
const SMALLEST_ISLET = 9;

/** Floods the sea and the lakes. Coming first, they also run up whatever barrier is still free. */
export function waterLayer(draft: Draft, random: Random): void {
  const { grid, theme, cleared, level } = draft;
  const salt = theme.hydrography === 'island' || theme.hydrography === 'coast';
  const fresh = theme.hydrography === 'ponds' || theme.biome === 'swamp';
  if (!salt && !fresh) return;
  const fromCleared = distanceTo(grid, cleared);
  const floodable = grid.mask((cell) => fromCleared[cell] > BANK);
  const pour = (wet: Uint8Array, water: number, keeps: (body: number[]) => boolean): void => {
    for (let cell = 0; cell < grid.size; cell++) wet[cell] &= floodable[cell];
    const settled = settleByMajority(grid, wet, 2);
    for (const body of components(grid, (cell) => settled[cell] + floodable[cell] === 2).filter(
      keeps,
    )) {
      for (const cell of body) {
        draft.water[cell] = water;
        draft.claimed[cell] = 1;
        level[cell] = 0;
      }
    }
  };

  if (salt) {
    pour(
      sea(draft, random.fork('sea')),
      WATER.sea,
      (body) =>
        body.some((cell) => grid.inset(...grid.centre(cell)) < 1) && body.length > SMALLEST_LAKE,
    );
  }
  if (fresh) {
    const wet = lakes(draft, random.fork('lakes'));
    if (salt) {
      const fromSea = distanceTo(grid, draft.water);
      for (let cell = 0; cell < grid.size; cell++) if (fromSea[cell] <= 3) wet[cell] = 0;
    }
    pour(wet, WATER.lake, (body) => body.length >= SMALLEST_LAKE);
  }
  for (const islet of components(grid, (cell) => draft.water[cell] === 0)) {
    if (islet.length >= SMALLEST_ISLET) continue;
    let around = 0;
    for (const cell of islet) grid.neighbours(cell, (next) => (around ||= draft.water[next]));
    for (const cell of islet) [draft.water[cell], level[cell]] = [around, 0];
  }
  fillPitsNear(draft, draft.water);
}

/** Water beside a pit would pour into it, so the pit gives way. */
export function fillPitsNear({ grid, level }: Draft, wet: Uint8Array): void {
  if (!level.includes(-1)) return;
  const gaps = distanceTo(grid, wet);
  for (let cell = 0; cell < grid.size; cell++)
    if (gaps[cell] < 3.5 && level[cell] < 0) level[cell] = 0;
}

function sea({ grid, spacing, seaward, barrier, claimed }: Draft, random: Random): Uint8Array {
  const inlets = noiseField(grid, random, spacing * 1.5);
  const skerries = noiseField(grid, random, spacing * 0.55, 2);
  return grid.mask((cell) => {
    const offshore = seaward[cell];
    if (offshore > 0)
      return (
        skerries[cell] < 0.62 + Math.abs(offshore - 7) * 0.035 ||
        grid.inset(...grid.centre(cell)) < 3
      );
    return barrier[cell] === 1 && !claimed[cell] && offshore + spacing * 1.3 * inlets[cell] > 0;
  });
}

/** One lake at the map's heart and smaller ones far from the ways; a swamp is pools all over. */
function lakes(
  { grid, spacing, theme, fromWay, heart, barrier, claimed }: Draft,
  random: Random,
): Uint8Array {
  const ragged = noiseField(grid, random, spacing * 0.7, 2);
  const wet = grid.mask(
    (cell) =>
      theme.biome === 'swamp' && ragged[cell] + 0.3 * barrier[cell] - 0.5 * claimed[cell] > 0.27,
  );
  if (theme.hydrography !== 'ponds') return wet;

  const basins: Point[] = [];
  const fill = (at: Point, radius: number): void => {
    basins.push(at);
    grid.disc(at, radius * 1.6, (cell) => {
      const reach = radius * (claimed[cell] ? 0.8 : 1) * (1 + 0.45 * ragged[cell]);
      if (distance(grid.centre(cell), at) < reach) wet[cell] = 1;
    });
  };
  const arid = theme.biome === 'desert' || theme.biome === 'badlands';
  if (heart.radius > 0) fill(heart.at, heart.radius * (arid ? 0.7 : 1));
  const wanted = arid ? 3 : random.int(4, 6);
  for (let tries = 0; tries < 200 && basins.length < wanted; tries++) {
    const cell = random.int(0, grid.size - 1);
    const at = grid.centre(cell);
    if (fromWay[cell] < spacing * 0.35 || grid.inset(...at) < 6) continue;
    if (basins.every((other) => distance(at, other) > spacing * 1.5))
      fill(at, spacing * random.between(0.28, 0.55));
  }
  return wet;
}
