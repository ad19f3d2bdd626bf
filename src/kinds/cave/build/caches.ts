import { components, flood } from '../../../grid/search.ts';
import { TILE } from '../../../map/tiles.ts';
import { putAmong } from '../../../underground/build/fixtures.ts';
import { isWalkable, type Level } from '../../../underground/build/level.ts';

/** In steps from the nearest tunnel: where a side passage begins, and how far it must go to earn a cache. */
const SIDE_PASSAGE = { mouth: 5, end: 12 };
/** A cache lies among so many of a passage's furthest cells. */
const FAR_CELLS = 12;

/** The noise opens passages that no tunnel asked for. Each long one gets something at its far end. */
export function hideCaches(level: Level): void {
  const { grid, tiles, lanes } = level;
  const tunnels = lanes.flat().map((point) => grid.cellAt(...point));
  const { steps } = flood(grid, tunnels, (cell) => isWalkable(level, cell));
  for (const passage of components(grid, (cell) => steps[cell] >= SIDE_PASSAGE.mouth)) {
    const far = passage
      .filter((cell) => steps[cell] >= SIDE_PASSAGE.end && tiles[cell] === TILE.floor)
      .sort((a, b) => steps[b] - steps[a])
      .slice(0, FAR_CELLS);
    if (!putAmong(level, ['hoard'], far)) putAmong(level, ['coins'], far);
  }
}
