import { clamp, distance, smoothstep, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import { components } from '../../../grid/search.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { COVER, WETTEST, type River } from '../map.ts';
import { cellsAlong, fieldOf, isArid, topShare, type Plot } from './plot.ts';
import { HILLY, MOUNTAINOUS } from './ranges.ts';
import type { PlaceSite } from './sites.ts';

/** The share of the lowland under trees. */
const WOODED = { dense: 0.44, focused: 0.29, sparse: 0.14, sporadic: 0.06, none: 0 };
const TRACT_RADIUS = 21;
const FARMS = { capital: 13, town: 9.5, arid: 0.75 };
/** In square grains. */
const SMALLEST_PATCH = 12;
/** In metres for each grain. */
const STEEPEST = { farmland: 60, marsh: 30 };
const TREE_LINE_METRES = 750;
/** How much of the wind's damp is lost for each 1,000 metres climbed, and won back over each grain. */
const RAIN = { shed: 0.45, regained: 0.018 };

/** Water, rock and bare lowland: all that places and roads need to know. */
export function bareCover(
  { grid }: Plot,
  land: Uint8Array,
  lakes: Uint8Array,
  massif: Float32Array,
  rivers: readonly River[],
): Uint8Array {
  const cover = new Uint8Array(grid.size);
  for (let cell = 0; cell < grid.size; cell++) {
    const dry =
      massif[cell] > MOUNTAINOUS
        ? COVER.mountains
        : massif[cell] > HILLY
          ? COVER.hills
          : COVER.plain;
    cover[cell] = !land[cell] ? COVER.sea : lakes[cell] ? COVER.lake : dry;
  }
  const wet = (cell: number): void => void (cover[cell] = Math.min(cover[cell], COVER.river));
  for (const { points, widths } of rivers) {
    cellsAlong(grid, points).forEach(wet);
    points.forEach((point, index) => grid.disc(point, widths[index] / 2 + 0.2, wet));
  }
  return cover;
}

/** Plants the lowland by height, slope and moisture, and gives the moisture. */
export function plant(
  plot: Plot,
  cover: Uint8Array,
  heights: Int16Array,
  sites: readonly PlaceSite[],
  random: Random,
): Uint8Array {
  const { grid, grain, theme } = plot;
  const isLow = (cell: number): boolean => cover[cell] === COVER.plain;
  const isOpen = (cell: number): boolean => isLow(cell) || cover[cell] === COVER.hills;
  const slopeAt = (cell: number): number =>
    grain * Math.abs(Math.max(0, heights[cell + grid.width + 1] ?? 0) - heights[cell]);
  const ragged = noiseField(grid, random.fork('ragged'), 9 * grain, 2);
  const lobes = noiseField(grid, random.fork('lobes'), 24 * grain);
  const heart = remotest(plot, isLow, cover, sites, random.fork('tract'));
  const tract = fieldOf(grid, (cell, x, y) =>
    smoothstep(
      1.3,
      0.7,
      distance([x, y * 1.25], [heart[0], heart[1] * 1.25]) / (TRACT_RADIUS * grain) +
        0.22 * ragged[cell] +
        0.5 * lobes[cell] * smoothstep(0, 8 * grain, distance([x, y], heart)),
    ),
  );
  const damp = dampOf(plot, cover, heights, tract, random.fork('damp'));
  const sow = (kind: number, suits: (cell: number) => boolean): void => {
    for (const patch of components(grid, suits))
      if (patch.length >= SMALLEST_PATCH * grain * grain)
        for (const cell of patch) cover[cell] = kind;
  };

  const farmed = new Uint8Array(grid.size);
  const cleared = new Uint8Array(grid.size);
  for (const { at, type, picture } of sites) {
    grid.disc(at, 4.5 * grain, (cell) => (cleared[cell] = 1));
    if (type !== 'town' || theme.temperature === 'freezing') continue;
    const radius =
      grain * FARMS[picture === 'capital' ? 'capital' : 'town'] * (isArid(theme) ? FARMS.arid : 1);
    grid.disc(at, radius * 1.4, (cell) => {
      if (distance(grid.centre(cell), at) < radius * (1 - 0.45 * ragged[cell])) farmed[cell] = 1;
    });
  }
  sow(
    COVER.farmland,
    (cell) => isOpen(cell) && farmed[cell] === 1 && slopeAt(cell) < STEEPEST.farmland,
  );

  const inTract = (cell: number, wilderness: string): boolean =>
    theme.wilderness === wilderness && tract[cell] > 0.5;
  const parched = theme.biome === 'desert' ? topShare(damp, 0.62, isLow) : -Infinity;
  sow(
    COVER.desert,
    (cell) => isOpen(cell) && (inTract(cell, 'sands') || (isLow(cell) && damp[cell] < parched)),
  );
  const soggy = fieldOf(
    grid,
    (cell) => 0.5 * damp[cell] - heights[cell] / 260 + 0.1 * ragged[cell],
  );
  const sodden = topShare(soggy, theme.biome === 'swamp' ? 0.3 : 0, isLow);
  sow(
    COVER.marsh,
    (cell) =>
      isLow(cell) &&
      !cleared[cell] &&
      slopeAt(cell) < STEEPEST.marsh &&
      (inTract(cell, 'fens') || soggy[cell] > sodden),
  );

  const fertile = fieldOf(
    grid,
    (cell) =>
      damp[cell] + 0.13 * ragged[cell] - smoothstep(0.6, 1.3, heights[cell] / TREE_LINE_METRES),
  );
  const wooded = topShare(fertile, theme.trees === 'none' ? 0 : WOODED[theme.vegetation], isOpen);
  sow(
    COVER.forest,
    (cell) =>
      isOpen(cell) &&
      !cleared[cell] &&
      (fertile[cell] > wooded || (theme.trees !== 'none' && inTract(cell, 'forest'))),
  );
  return Uint8Array.from(damp, (value) => Math.round(WETTEST * clamp(value, 0, 1)));
}

/** From about 0 to 1: wetter by fresh water and where the wind comes off the sea, and drier in the lee of a range. */
function dampOf(
  { grid, grain, theme }: Plot,
  cover: Uint8Array,
  heights: Int16Array,
  tract: Float32Array,
  random: Random,
): Float32Array {
  const rain = new Float32Array(grid.size);
  const step = random.pick([1, -1]);
  const air = new Float32Array(grid.height).fill(0.8);
  for (let column = 1; column < grid.width; column++) {
    const upwind = air.slice();
    for (let row = 0; row < grid.height; row++) {
      const cell = row * grid.width + (step > 0 ? column : grid.width - 1 - column);
      const climb = Math.max(0, heights[cell] - Math.max(0, heights[cell - step])) / 1000;
      const mixed =
        ((upwind[row - 1] ?? upwind[row]) + upwind[row] + (upwind[row + 1] ?? upwind[row])) / 3;
      rain[cell] = air[row] = clamp(
        mixed * (1 - RAIN.shed * climb) + (RAIN.regained * (1 - mixed)) / grain,
        0,
        1,
      );
      if (column === 1) rain[cell - step] = rain[cell];
    }
  }
  const fromFresh = distanceTo(
    grid,
    (cell) => cover[cell] === COVER.lake || cover[cell] === COVER.river,
  );
  const weather = noiseField(grid, random, 30 * grain, 2);
  const banks = isArid(theme) ? 0.5 : 0.1;
  const tractDamp = { forest: 0.35, fens: 0.2, sands: -0.6, lakes: 0, volcano: 0 }[
    theme.wilderness
  ];
  return fieldOf(
    grid,
    (cell) =>
      0.1 +
      0.45 * rain[cell] +
      (isArid(theme) ? 0.2 : 0.36) * weather[cell] +
      banks * (smoothstep(5 * grain, 0, fromFresh[cell]) - 0.2) +
      tractDamp * tract[cell],
  );
}

/** The lowland that is furthest from places, sea and mountains. */
function remotest(
  { grid }: Plot,
  isLow: (cell: number) => boolean,
  cover: Uint8Array,
  sites: readonly PlaceSite[],
  random: Random,
): Point {
  const room = distanceTo(
    grid,
    (cell) => cover[cell] === COVER.sea || cover[cell] === COVER.mountains,
  );
  const spots = Array.from({ length: 300 }, () => random.int(0, grid.size - 1));
  const cell = best(spots.filter(isLow), (spot) => {
    const at = grid.centre(spot);
    const towns = sites
      .filter(({ type }) => type === 'town')
      .map((site) => 0.6 * distance(site.at, at));
    return Math.min(room[spot], grid.inset(...at), ...towns);
  });
  return grid.centre(cell ?? spots[0]);
}
