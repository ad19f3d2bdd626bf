import type { Point } from '../../geometry/point.ts';
import type { Stage } from '../../map/stages.ts';
import { TILE } from '../../map/tiles.ts';
import type { Ground } from '../../map/types.ts';
import type { Draft } from './draft.ts';
import { swung } from './tools.ts';

function closed(ring: readonly Point[]): Point[] {
  return [...ring, ...ring.slice(0, 1)];
}

function waterTiles({ terrain }: Draft): Uint8Array {
  return Uint8Array.from(terrain.shore, (gap) => (gap < 0 ? TILE.water : TILE.ground));
}

function cellLines({ mesh }: Draft): Point[][] {
  return mesh.edges.map(({ ends }) => mesh.pointsOf(ends));
}

function streetLines({ streets, walls }: Draft): Point[][] {
  return [...streets, ...walls].map(({ points }) => points);
}

/** How each step is shown. */
export const STAGES = {
  site: ({ terrain, site: { centre, radii, anchors } }: Draft): Stage => ({
    title: 'A site',
    text: 'The land and its water come first. The town takes the best spot, and sets room aside for its seat, market and temple.',
    field: terrain.height.map((level, cell) => (terrain.shore[cell] < 0 ? -1.5 : level)),
    lines: [
      Array.from({ length: 49 }, (_, step): Point => {
        const [x, y] = swung([1, 0], step / 48);
        return [centre[0] + x * radii[0], centre[1] + y * radii[1]];
      }),
    ],
    dots: anchors.map(({ at }) => at),
  }),
  cells: (draft: Draft): Stage => ({
    title: 'Points and cells',
    text: 'Spaced points, in pairs across any water, each take the ground nearest to them: their Voronoi cell.',
    tiles: waterTiles(draft),
    lines: cellLines(draft),
    dots: draft.mesh.cells.map(({ seed }) => seed),
  }),
  streets: (draft: Draft): Stage => ({
    title: 'Streets',
    text: 'Roads find their way out from the market along the edges, and are eased straighter. Other edges become lanes or walls.',
    tiles: waterTiles(draft),
    guides: cellLines(draft),
    lines: streetLines(draft),
  }),
  wards: (draft: Draft): Stage => ({
    title: 'Wards and landmarks',
    text: 'Each cell is inset to a block, and a constraint solver gives it a use. The quest takes its landmarks and gates.',
    tiles: waterTiles(draft),
    guides: streetLines(draft),
    lines: draft.wards.filter(({ block }) => block.length > 0).map(({ block }) => closed(block)),
    dots: draft.places.map(({ at }) => at),
  }),
  lots: (draft: Draft): Stage => ({
    title: 'Lots',
    text: 'Each frontage is cut into lots. Houses face their street, and thin out toward the edge.',
    tiles: waterTiles(draft),
    guides: streetLines(draft),
    lines: draft.buildings.map(({ corners }) => closed(corners)),
  }),
  footing: ({ places }: Draft, { tiles }: Ground): Stage => ({
    title: 'Fields and footing',
    text: 'Gardens, fields and woods fill the rest. A last walk proves that the streets join up and that no way leads round a gate.',
    tiles,
    dots: places.map(({ at }) => at),
  }),
};
