import { tangentAt } from '../../../geometry/line.ts';
import { distance, moved, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { components, flood } from '../../../grid/search.ts';
import type { Random } from '../../../random/random.ts';
import type { Passage } from '../map.ts';
import type { Frontiers, Stretch } from './frontiers.ts';
import { traced, type Plot } from './plot.ts';

export interface Provinces {
  /** The province whose main body of land each cell is part of; otherwise -1. */
  provinceOf: Int8Array;
  /** Each one's cells. */
  homes: number[][];
}

/** How far a passage runs to each side of its gate, at least and at most. */
const REACH = { pass: [4.2, 7], bridge: [2.4, 4], ferry: [2, 16] };
/** Room round a gate beyond which more is no better. */
const AMPLE = 16;
/** The least share of an even split of the land that a province may have. */
const SMALLEST_PROVINCE = 0.4;
const FAVOURED = { ranges: 'pass', rivers: 'bridge', straits: 'ferry' };

export function provincesOf(
  { grid, strictness }: Plot,
  land: Uint8Array,
  hearts: readonly Point[],
  sealed: Uint8Array,
): Provinces | undefined {
  const provinceOf = new Int8Array(grid.size).fill(-1);
  const fair = land.reduce((sum, cell) => sum + cell, 0) / hearts.length;
  const homes: number[][] = [];
  for (const heart of hearts) {
    if (sealed[grid.cellAt(...heart)]) return undefined;
    const { steps } = flood(grid, [grid.cellAt(...heart)], (cell) => !sealed[cell]);
    const [home] = components(grid, (cell) => steps[cell] >= 0 && land[cell] === 1);
    if (!home || home.length < SMALLEST_PROVINCE * fair * strictness || provinceOf[home[0]] >= 0)
      return undefined;
    for (const cell of home) provinceOf[cell] = homes.length;
    homes.push(home);
  }
  return { provinceOf, homes };
}

/** A way from each province to the next, square across their frontier and well away from all else. */
export function openPassages(
  plot: Plot,
  land: Uint8Array,
  { stretches, greatRivers }: Frontiers,
  { provinceOf, homes }: Provinces,
  random: Random,
): Passage[] | undefined {
  const { grid, grain, theme, strictness } = plot;
  const passages: Passage[] = [];
  const valleyRivers = greatRivers.filter(({ into }) => into === 'beyond');
  for (let province = 1; province < homes.length; province++) {
    const own = stretches.filter(({ provinces: [a, b] }) => a === province - 1 && b === province);
    const options = own.flatMap((stretch) => {
      const others = [...stretches, ...valleyRivers].filter((other) => other !== stretch);
      const taken = traced(
        grid,
        others.map(({ points }) => points),
        1,
      );
      const room = distanceTo(
        grid,
        (cell) => taken[cell] === 1 || (stretch.gate !== 'ferry' && !land[cell]),
      );
      return stretch.points.flatMap((at, index) => {
        const clear = Math.min(room[grid.cellAt(...at)], grid.inset(...at) - 3 * grain) / grain;
        if (index % 3 !== 0 || clear < 2 + 4 * strictness) return [];
        const passage = across(plot, stretch, index, land, provinceOf);
        if (!passage) return [];
        const score =
          Math.min(clear, AMPLE) +
          (stretch.gate === FAVOURED[theme.frontier] ? AMPLE : 0) -
          Math.abs(distance(passage.from, passage.to) / grain - 12) * 0.7 -
          passages.filter((other) => distance(other.at, at) < 28 * grain).length * AMPLE +
          // A gate is best seen from the front, and well within the sheet.
          (5 * Math.abs(passage.to[1] - passage.from[1])) / distance(passage.from, passage.to) +
          (0.15 * grid.inset(...at)) / grain +
          random.between(0, 4);
        return { passage, score };
      });
    });
    const chosen = best(options, ({ score }) => score);
    if (!chosen) return undefined;
    passages.push(chosen.passage);
  }
  return passages;
}

function across(
  { grid, grain }: Plot,
  { points, gate, provinces }: Stretch,
  index: number,
  land: Uint8Array,
  provinceOf: Int8Array,
): Passage | undefined {
  const at = points[index];
  const [dx, dy] = tangentAt(points, index, 4);
  const [least, most] = REACH[gate].map((reach) => Math.max(2, reach * grain));
  const ends = [1, -1].map((side) => {
    for (let out = least; out <= most + 1; out += 0.5) {
      const point = moved(at, [-dy * side, dx * side], out);
      if (grid.inset(...point) < 2) break;
      if (land[grid.cellAt(...point)]) return point;
    }
    return undefined;
  });
  const [from, to] = provinces.map((province) =>
    ends.find((end) => end && provinceOf[grid.cellAt(...end)] === province),
  );
  return from && to && { type: gate, from, at, to };
}
