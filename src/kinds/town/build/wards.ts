import { areaOf, inset, meanOf } from '../../../geometry/convex.ts';
import { distance } from '../../../geometry/point.ts';
import type { Ward } from '../map.ts';
import { satisfy, type Constraint } from '../../../missions/solver.ts';
import { randomDirection } from '../../../random/direction.ts';
import { gradientNoise } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import { isBarren, isVillage, STREET_WIDTHS, type Draft } from './draft.ts';
import type { Cell, Edge } from './mesh.ts';
import { pondOutline, shoreOf } from './terrain.ts';
import { distanceToLine } from './tools.ts';

type Use = Ward['use'];

/** Uses that may not be next to each other. */
const BAD_NEIGHBOURS: readonly (readonly [Use, Use])[] = [
  ['crafts', 'temple'],
  ['crafts', 'castle'],
  ['gardens', 'gardens'],
  ['gardens', 'market'],
  ['orchard', 'orchard'],
  ['wood', 'market'],
];
/** The share of the far country that is wooded. */
const WOODED = { dense: 0.8, focused: 0.55, sparse: 0.3, sporadic: 0.15, none: 0 };

/** Gives each dry cell a use and a block. False if the solver finds no way. */
export function zoneWards(draft: Draft, random: Random): boolean {
  const { mesh } = draft;
  const cells = mesh.cells.filter(({ wet }) => !wet);
  const lush = gradientNoise(random, draft.terrain.spacing * 3.5);
  const domains = cells.map((cell) => likelyUses(draft, cell, lush(...cell.seed), random));
  const constraints = mesh.edges.flatMap(({ cells: pair, carries }): Constraint<Use>[] =>
    pair.length < 2 || carries === 'water' || pair[0].wet
      ? []
      : [
          {
            scope: pair.map((cell) => cells.indexOf(cell)),
            allows: ([a, b]) =>
              !BAD_NEIGHBOURS.some(([c, d]) => (a === c && b === d) || (a === d && b === c)),
          },
        ],
  );
  const uses = satisfy(domains, constraints);
  if (!uses) return false;
  draft.wards = cells.map((cell, index) => {
    const outline = mesh.pointsOf(cell.ring);
    const edges = mesh.edgesOf(cell);
    const block = inset(outline, (side) => marginOf(draft, edges[side]));
    return {
      cell,
      use: uses[index],
      urban: cell.urban,
      outline,
      block: areaOf(block) > 4 ? block : [],
      centre: meanOf(block.length > 0 ? block : outline),
    };
  });
  return draft.site.anchors.every(({ use }) =>
    draft.wards.some((ward) => ward.use === use && ward.block.length > 0),
  );
}

/** The uses that suit a cell, in an order drawn by their odds. */
function likelyUses(draft: Draft, cell: Cell, lush: number, random: Random): Use[] {
  if (cell.anchor) return [cell.anchor.use];
  const { mesh, theme, site } = draft;
  const out = site.outness(cell.seed);
  const waterside = mesh.edgesOf(cell).some(({ carries }) => carries === 'water');
  const [village, barren] = [isVillage(theme), isBarren(theme)];
  const tilled = theme.biome === 'polar' ? 0 : barren && !village && !waterside ? 0.35 : 1;
  const near = out < (village ? 1.8 : 1.25) + 0.4 * lush ? 1 : 0.04;
  const wooded = lush < 1.6 * WOODED[theme.vegetation] - 0.7 && theme.trees !== 'none';
  const odds: Partial<Record<Use, number>> = cell.urban
    ? {
        homes: 3,
        merchants: village ? 0 : out < 0.6 ? 5 : 0.3,
        crafts: out > 0.45 ? 2 : 0.3,
        docks: waterside ? (theme.form === 'harbour' ? 30 : 3) : 0,
        gardens: theme.biome === 'polar' ? 0 : 0.3,
      }
    : {
        fields: 6 * near * tilled,
        orchard: theme.trees === 'none' ? 0 : 1.2 * near * tilled,
        pasture: (barren ? 0.5 : 1) * near,
        wood: wooded ? (near < 1 ? 2.5 : 1) : 0,
        waste: wooded ? 0.1 : barren ? 3 : 0.7,
      };
  const left = (Object.keys(odds) as Use[]).filter((use) => odds[use]);
  const order: Use[] = [];
  while (left.length > 0)
    order.push(...left.splice(left.indexOf(random.weighted(left, (use) => odds[use] ?? 0)), 1));
  return order;
}

/** How far a block stands back from one of its edges. */
function marginOf({ terrain }: Draft, { carries, cells }: Edge): number {
  const quay = cells.some(({ urban }) => urban) ? STREET_WIDTHS.quay + 0.2 : 1.2;
  if (carries === 'water') return (terrain.river?.width ?? 0) / 2 + quay;
  if (carries === 'wall') return 2.3;
  return carries ? STREET_WIDTHS[carries] / 2 + 0.1 : 0.4;
}

/** Fills the pool's ward with a spring. False if there is no room for one. */
export function digPool(draft: Draft, random: Random): boolean {
  const { terrain, reserved } = draft;
  const ward = draft.wards.find(({ use }) => use === 'pool');
  if (!ward) return true;
  const { centre, block } = ward;
  const room = distanceToLine(centre, [...block, block[0]]);
  const pond = pondOutline(centre, randomDirection(random), [room, room * 0.82], random);
  const scale =
    Math.min(room - 0.3, room * 0.75 + 1.5) /
    Math.max(...pond.map((point) => distance(point, centre)));
  const outline = pond.map(
    ([x, y]) => [centre[0] + (x - centre[0]) * scale, centre[1] + (y - centre[1]) * scale] as const,
  );
  terrain.waters.push({ type: 'spring', outline });
  terrain.shore = shoreOf(terrain.grid, terrain.waters);
  reserved.addLine([...outline, outline[0]], 0.3);
  return room > terrain.spacing * 0.34;
}
