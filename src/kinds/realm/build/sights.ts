import { offset, resampled, smoothed } from '../../../geometry/line.ts';
import { distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { depthIn, distanceTo } from '../../../grid/distance.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { COVER, type Passage, type Sight } from '../map.ts';
import type { Drainage } from './drainage.ts';
import { cellsAlong, isArid, type Plot } from './plot.ts';
import type { PlaceSite } from './sites.ts';

const TRIES = 150;
const HERDS = 2;
const FLOW_LENGTH = 20;
/** In square grains of lowland for each hamlet. */
const HAMLET_ROOM = { usual: 620, harsh: 1500 };

/** Volcanoes on the ranges, hamlets and herds in the lowland, and ships and a serpent at sea. */
export function sightsOf(
  { grid, grain, theme }: Plot,
  cover: Uint8Array,
  paved: Uint8Array,
  sites: readonly PlaceSite[],
  passages: readonly Passage[],
  random: Random,
): Sight[] {
  const sights: Sight[] = [];
  const taken = [
    ...sites.map(({ at }) => at),
    ...passages.flatMap(({ from, at, to }) => [from, at, to]),
  ];
  const add = (
    type: Sight['type'],
    cells: readonly number[],
    gap: number,
    appeal: (cell: number, room: number) => number,
  ): void => {
    if (cells.length === 0) return;
    const cell = best(
      Array.from({ length: TRIES }, () => random.pick(cells)),
      (option) => {
        const at = grid.centre(option);
        let room = Infinity;
        for (const other of taken) room = Math.min(room, distance(at, other) / grain);
        return room < gap ? -Infinity : appeal(option, room);
      },
    );
    if (cell === undefined) return;
    sights.push({ type, at: grid.centre(cell) });
    taken.push(grid.centre(cell));
  };
  const inset = (cell: number): number => grid.inset(...grid.centre(cell)) / grain;
  const depthOf = (includes: (kind: number) => boolean): Float32Array =>
    depthIn(grid, (cell) => includes(cover[cell])).map((cells) => cells / grain);
  const fromRoad = distanceTo(grid, paved).map((cells) => cells / grain);

  const volcanoes = theme.biome === 'volcanic' ? 3 : Number(theme.wilderness === 'volcano');
  if (volcanoes > 0) {
    const [ashore, heart] = [
      depthOf((kind) => kind > COVER.river),
      depthOf((kind) => kind === COVER.mountains),
    ];
    const spots = grid.cells(
      (cell) =>
        ashore[cell] > 3 && heart[cell] > 0 && inset(cell) > 6 && grid.centre(cell)[1] > 12 * grain,
    );
    for (let count = 0; count < volcanoes; count++)
      add(
        'volcano',
        spots,
        9,
        (cell, room) =>
          Math.min(room, 22) +
          Math.min(inset(cell), 22) +
          Math.min(fromRoad[cell], 9) * 2 +
          Math.min(ashore[cell], 7) * 2 +
          heart[cell],
      );
  }

  const offshore = depthOf((kind) => kind === COVER.sea);
  const open = grid.cells((cell) => offshore[cell] > 4.4 && inset(cell) > 7);
  const harbour = sites.find(({ type }) => type === 'harbour');
  if (harbour) add('ship', open, 7, (cell) => -distance(grid.centre(cell), harbour.at));
  if (open.length > 1400 * grain * grain) {
    if (random.chance(0.6))
      add(
        'serpent',
        open.filter((cell) => offshore[cell] > 6 && inset(cell) > 8),
        16,
        (_, room) => -Math.abs(room - 22),
      );
    add('ship', open, 22, (cell) => -Math.abs(offshore[cell] - 8));
  }

  const clear = depthOf(
    (kind) => kind === COVER.plain || kind === COVER.farmland || kind === COVER.hills,
  );
  const lowland = grid.cells(
    (cell) => clear[cell] > 1.8 && fromRoad[cell] > 1.4 && inset(cell) > 3,
  );
  const room = HAMLET_ROOM[isArid(theme) || theme.temperature === 'freezing' ? 'harsh' : 'usual'];
  for (let count = lowland.length / (room * grain * grain); count > 0; count--)
    add(
      'hamlet',
      lowland,
      9,
      (cell, gap) => Math.min(gap, 15) - Math.min(fromRoad[cell], 7) - clear[cell],
    );
  const pasture = lowland.filter(
    (cell) => cover[cell] === COVER.plain && clear[cell] > 3 && fromRoad[cell] > 3,
  );
  for (let count = 0; count < HERDS && theme.biome !== 'volcanic'; count++)
    add('herd', pasture, 12, (cell, gap) => gap + fromRoad[cell]);
  return sights;
}

/** Lava runs down from the foot of each volcano until something is in its way. It is marked in `cover`. */
export function pourLava(
  { grid, grain }: Plot,
  cover: Uint8Array,
  paved: Uint8Array,
  { into }: Drainage,
  sights: readonly Sight[],
  sites: readonly PlaceSite[],
  random: Random,
): Point[][] {
  const swing = gradientNoise(random, 4.5 * grain);
  const spared = [...sites, ...sights.filter(({ type }) => type !== 'volcano')];
  const fromRoad = distanceTo(grid, paved);
  const isFree = (cell: number): boolean =>
    cell >= 0 &&
    cover[cell] > COVER.river &&
    cover[cell] !== COVER.lava &&
    fromRoad[cell] > 2.5 * grain &&
    spared.every(({ at }) => distance(at, grid.centre(cell)) > 5 * grain);
  return sights
    .filter(({ type }) => type === 'volcano')
    .flatMap(({ at: [x, y] }) =>
      [-3, 0.5, 3.5].flatMap((aside) => {
        const line: Point[] = [];
        let cell = grid.cellAt(x + aside * grain, y + 2 * grain);
        const isInFront = (): boolean => grid.centre(cell)[1] > y + grain + line.length / 4;
        for (; line.length < FLOW_LENGTH * grain && isFree(cell) && isInFront(); cell = into[cell])
          line.push(grid.centre(cell));
        if (line.length < Math.max(3, 4 * grain)) return [];
        const vent: Point = [x + 0.35 * aside * grain, y - 2 * grain];
        const course = resampled(
          smoothed([vent, ...line.filter((_, index) => index % 2 === 0)], 2),
          0.5,
        );
        const flow = offset(course, (index) => 1.2 * grain * swing(...course[index]));
        for (const burnt of cellsAlong(grid, flow).filter(isFree)) cover[burnt] = COVER.lava;
        return [flow];
      }),
    );
}
