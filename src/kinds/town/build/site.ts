import { distance, type Point } from '../../../geometry/point.ts';
import { cheapest } from '../../../grid/best.ts';
import type { Random } from '../../../random/random.ts';
import type { TownTheme } from '../themes.ts';
import { shoreAt, type Terrain } from './terrain.ts';

/** A ward that is placed before the rest, because it needs room. */
export interface Anchor {
  use: 'castle' | 'temple' | 'market' | 'pool';
  at: Point;
  radius: number;
}

export interface TownSite {
  centre: Point;
  radii: Point;
  anchors: Anchor[];
  /** How far out a point lies: 0 at the centre and 1 at the town's edge. */
  outness(point: Point): number;
}

/** Each form's radius as a share of the sheet, and how many wards from the water it likes its centre. */
const FORMS: Record<TownTheme['form'], { extent: number; inland: number }> = {
  'farming-village': { extent: 0.3, inland: 1.3 },
  harbour: { extent: 0.41, inland: 0.8 },
  'river-crossing': { extent: 0.38, inland: 0 },
  'hill-town': { extent: 0.345, inland: 3.2 },
  oasis: { extent: 0.41, inland: 2 },
};
const CANDIDATES = 40;

/** The best of several spots near the middle: by the water, and level, or for a hill town high. */
export function chooseSite(terrain: Terrain, theme: TownTheme, random: Random): TownSite {
  const { grid, spacing, height, waters } = terrain;
  const { extent, inland } = FORMS[theme.form];
  const spots = Array.from({ length: CANDIDATES }, (): Point => [
    grid.width * (0.5 + random.spread(0.09)),
    grid.height * (0.5 + random.spread(0.05)),
  ]);
  const centre =
    cheapest(spots, (spot) => {
      const level = height[grid.cellAt(...spot)];
      const thirst = waters.length > 0 ? Math.abs(shoreAt(terrain, spot) / spacing - inland) : 0;
      return 2 * thirst + (theme.form === 'hill-town' ? -level : Math.abs(level));
    }) ?? spots[0];
  const stretch = 1 + random.spread(0.08);
  const radii: Point = [grid.width * extent * stretch * 0.95, (grid.height * extent) / stretch];
  const outness = ([x, y]: Point): number =>
    distance([0, 0], [(x - centre[0]) / radii[0], (y - centre[1]) / radii[1]]);
  const site = { centre, radii, outness, anchors: [] };
  placeAnchors(terrain, theme, site, random);
  return site;
}

function placeAnchors(terrain: Terrain, theme: TownTheme, site: TownSite, random: Random): void {
  const { grid, spacing } = terrain;
  const { centre, radii, anchors, outness } = site;
  const place = (use: Anchor['use'], wards: number, out: number, headroom: number = 1): void => {
    const radius = wards * spacing;
    const spots = Array.from({ length: 8 * CANDIDATES }, (): Point => [
      centre[0] + random.spread(radii[0] * 0.8),
      centre[1] + random.spread(radii[1] * 0.8),
    ]);
    const at = cheapest(spots, (spot) => {
      const squeeze = Math.max(
        0,
        radius + spacing * (theme.form === 'hill-town' ? 1 : 0.55) - shoreAt(terrain, spot),
        radius + 2 - grid.inset(...spot),
        radius * headroom + 2 - spot[1],
        ...anchors.map((other) => other.radius + radius + spacing * 0.4 - distance(spot, other.at)),
      );
      return squeeze + 8 * Math.abs(outness(spot) - out);
    });
    if (at) anchors.push({ use, at, radius });
  };
  const village = theme.form === 'farming-village';
  const oasis = theme.form === 'oasis';
  if (oasis) place('pool', Math.min(1.3, Math.min(...radii) / spacing / 2.6), 0);
  place('castle', 0.92, theme.form === 'hill-town' ? 0.1 : village ? 0.9 : 0.55, 1.5);
  place('market', village ? 0.58 : 0.68, village ? 0 : 0.2);
  place('temple', 0.7, 0.62, 1.3);
  if (theme.water === 'spring' && !oasis) place('pool', 0.76, 0.6);
}
