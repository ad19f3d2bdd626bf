import type { Point } from '../../../geometry/point.ts';
import type { BuiltTown, Deck, Street, Ward } from '../map.ts';
import type { TownTheme } from '../themes.ts';
import { Claims } from './claims.ts';
import type { Cell, Mesh } from './mesh.ts';
import type { TownSite } from './site.ts';
import { shoreAt, type Terrain } from './terrain.ts';

type Works = Omit<
  BuiltTown,
  'width' | 'height' | 'walkable' | 'tiles' | 'relief' | 'waters' | 'wards' | 'regions'
>;

export interface DraftWard extends Ward {
  cell: Cell;
  centre: Point;
}

/** A town being built. Each step adds to it. */
export interface Draft extends Works {
  theme: TownTheme;
  terrain: Terrain;
  site: TownSite;
  mesh: Mesh;
  wards: DraftWard[];
  /** What nothing may stand on or hide: streets, walls, water, landmarks. */
  reserved: Claims;
  /** What nothing may stand on, though a roof may rise in front of it. */
  occupied: Claims;
  /** What stands tall, and should have no landmark before or behind it. */
  skyline: Claims;
}

/** In cells. The narrowest still lets a walker through on any slant. */
export const STREET_WIDTHS: Record<Street['rank'], number> = {
  road: 2.6,
  lane: 1.9,
  quay: 2.4,
  alley: 1.5,
  path: 1.5,
};

export function draftOf(theme: TownTheme, terrain: Terrain, site: TownSite, mesh: Mesh): Draft {
  const reserved = new Claims(terrain.grid);
  for (const { outline } of terrain.waters) reserved.addLine([...outline, outline[0]], 0.3);
  return {
    theme,
    terrain,
    site,
    mesh,
    reserved,
    occupied: new Claims(terrain.grid),
    skyline: new Claims(terrain.grid),
    wards: [],
    streets: [],
    decks: [],
    walls: [],
    towers: [],
    gateways: [],
    gates: [],
    crags: [],
    buildings: [],
    plots: [],
    fixtures: [],
    props: [],
    gardenTrees: [],
    places: [],
  };
}

export function addStreet(draft: Draft, rank: Street['rank'], points: Point[]): void {
  const width = STREET_WIDTHS[rank];
  draft.streets.push({ rank, width, points });
  draft.reserved.addLine(points, width / 2 + 0.02);
}

export function addDeck(draft: Draft, deck: Deck): void {
  draft.decks.push(deck);
  draft.reserved.add([deck.from, deck.to], deck.width / 2 + 0.02);
}

/** Whether something may stand on this dry ground, with a margin round it. */
export function isVacant(draft: Draft, points: readonly Point[], margin: number = 0): boolean {
  return (
    points.every((point) => shoreAt(draft.terrain, point) > 0) &&
    draft.occupied.allows(points, margin) &&
    draft.reserved.allows(points, margin)
  );
}

export function isVillage({ form }: TownTheme): boolean {
  return form === 'farming-village';
}

/** True where little grows unless it is watered. */
export function isBarren({ biome }: TownTheme): boolean {
  return ['desert', 'badlands', 'volcanic', 'polar', 'tundra'].includes(biome);
}
