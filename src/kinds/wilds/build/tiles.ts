import type { PropType } from '../../../map/props.ts';
import { TILE } from '../../../map/tiles.ts';
import { WATER, type Terrain } from '../map.ts';
import type { Scene } from './scene.ts';

const UNDER_PROPS: Partial<Record<PropType, number>> = {
  tree: TILE.trees,
  peak: TILE.rock,
  volcano: TILE.rock,
  hill: TILE.rock,
  spire: TILE.rock,
  field: TILE.field,
};

export function tilesOf(scene: Scene, liquid: Terrain['liquid']): Uint8Array {
  const { grid, theme, walkable, paved, water, level, faces, props } = scene;
  const covered = new Uint8Array(grid.size).fill(TILE.clutter);
  for (const { type, x, y, size } of props) {
    const tile = UNDER_PROPS[type];
    if (tile) grid.disc([x, y], size + 0.4, (cell) => (covered[cell] = tile));
  }
  const tileAt = (cell: number): number => {
    const cover = covered[cell];
    if (walkable[cell] && paved[cell])
      return water[cell] || level[cell] < 0 ? TILE.bridge : TILE.road;
    if (water[cell]) return water[cell] === WATER.sea ? TILE.deeps : TILE[liquid];
    if (level[cell] < 0) return TILE.chasm;
    if (!walkable[cell])
      return cover !== TILE.trees && (level[cell] > 0 || faces[cell]) ? TILE.rock : cover;
    return cover === TILE.field ? cover : theme.ground === 'sand' ? TILE.sand : TILE.ground;
  };
  for (let cell = 0; cell < grid.size; cell++) covered[cell] = tileAt(cell);
  return covered;
}
