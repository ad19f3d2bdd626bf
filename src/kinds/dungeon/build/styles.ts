import type { FixtureType } from '../../../underground/map.ts';
import type { RoomUse } from '../map.ts';

/** A row of recesses in a wall. All lengths are in cells. */
export interface Alcoves {
  wide: number;
  deep: number;
  /** The share of walls that have them. */
  share: number;
  barred: boolean;
  holding: readonly FixtureType[];
}

/** How one sort of building was fitted out. */
export interface BuildingStyle {
  /** The share of doorways that have a door. */
  doors: number;
  alcoves: Alcoves;
  /** A use that is listed twice comes twice as often. */
  uses: readonly RoomUse[];
  litter: readonly FixtureType[];
  vermin: FixtureType;
}
