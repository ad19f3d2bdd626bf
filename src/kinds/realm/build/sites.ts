import { distance, type Point } from '../../../geometry/point.ts';
import { best } from '../../../grid/best.ts';
import { distanceTo } from '../../../grid/distance.ts';
import type { Random } from '../../../random/random.ts';
import { COVER, type Passage, type RealmPlace } from '../map.ts';
import { isArid, type Plot } from './plot.ts';
import { isFramed, type Waypoint } from './sketch.ts';

export type PlaceSite = Waypoint & Pick<RealmPlace, 'water' | 'side'>;

/** How far a place may move from where it was sketched. */
const ROAMING = 15;
/** The clear ground that a picture needs round its middle, which lies a little north of its foot. */
const CLEARANCE = { goal: 5, town: 3.2, harbour: 1.3, other: 2.9, north: 0.9 };
/** A place stands by water that is no further than this beyond its clearance. */
export const WATERSIDE = 2.5;
const SPACING = { least: 12, ample: 21, gate: 10 };
const WATERS = [
  ['coast', COVER.sea],
  ['lake', COVER.lake],
  ['river', COVER.river],
] as const;

/** Moves each waypoint to the best ground near it: towns to water, caves to the foot of the mountains. */
export function settle(
  plot: Plot,
  waypoints: readonly Waypoint[],
  cover: Uint8Array,
  provinceOf: Int8Array,
  passages: readonly Passage[],
  random: Random,
): PlaceSite[] | undefined {
  const { grid, grain, theme, strictness } = plot;
  const from = (kind: number): Float32Array =>
    distanceTo(grid, (cell) => cover[cell] === kind).map((cells) => cells / grain);
  const waters = WATERS.map(([name, kind]) => ({ name, away: from(kind) }));
  const [sea, lake, river] = waters.map(({ away }) => away);
  const mountains = from(COVER.mountains);
  const wet = (cell: number): number => Math.min(sea[cell], lake[cell], river[cell]);
  const spots = waypoints.map(({ at }) => at);

  const sites: PlaceSite[] = [];
  for (const [index, waypoint] of waypoints.entries()) {
    const { type, objective, province } = waypoint;
    const clearance =
      CLEARANCE[
        objective?.type === 'goal' ? 'goal' : type === 'town' || type === 'harbour' ? type : 'other'
      ];
    const wantsWater = type === 'town' && random.chance(0.85);
    const appeal = (cell: number): number => {
      if (type === 'harbour') return sea[cell] < clearance + WATERSIDE ? -8 * sea[cell] : -Infinity;
      if (type === 'cave') return -1.6 * Math.min(mountains[cell], 14);
      return wantsWater ? -4 * Math.min(wet(cell) - clearance, 5) : Math.min(wet(cell), 6);
    };
    const options: number[] = [];
    grid.disc(waypoint.at, Math.max(6, ROAMING * grain), (cell) => {
      if (
        provinceOf[cell] === province &&
        cover[cell] > COVER.river &&
        cover[cell] !== COVER.mountains
      )
        options.push(cell);
    });
    const cell = best(options, (option) => {
      const at = grid.centre(option);
      const middle = grid.cellAt(at[0], at[1] - CLEARANCE.north * grain);
      const room = Math.min(
        wet(middle),
        mountains[middle] + 1,
        type === 'harbour' ? river[middle] - 2 : Infinity,
      );
      if (room < clearance * strictness || !isFramed(plot, at)) return -Infinity;
      let gap = Infinity;
      spots.forEach((other, which) => {
        if (which !== index)
          gap = Math.min(gap, distance(at, other) / grain + (which > index ? 4 : 0));
      });
      for (const { from: near, at: gate, to: far } of passages)
        for (const other of [near, gate, far])
          gap = Math.min(gap, distance(at, other) / grain + SPACING.least - SPACING.gate);
      if (gap < SPACING.least * (0.3 + 0.7 * strictness)) return -Infinity;
      return (
        appeal(option) +
        2.2 * Math.min(gap, SPACING.ample) -
        9 * Math.max(0, clearance - room) -
        (0.45 * distance(at, waypoint.at)) / grain
      );
    });
    if (cell === undefined) return undefined;

    const [x, y] = (spots[index] = grid.centre(cell));
    const beside = waters.find(({ away }) => away[cell] <= clearance + WATERSIDE);
    const toward = beside?.away ?? sea;
    const [west, east] = [-1, 1].map((side): Point => [x + side * Math.max(1, 2 * grain), y]);
    sites.push({
      ...waypoint,
      at: [x, y],
      water:
        beside?.name ??
        (type === 'town' && isArid(theme) && theme.biome !== 'volcanic' ? 'spring' : 'none'),
      side: toward[grid.cellAt(...west)] < toward[grid.cellAt(...east)] ? -1 : 1,
    });
  }
  return sites;
}
