import { mix, smoothstep } from '../../../geometry/point.ts';
import { neighbourhoodSums } from '../../../grid/automaton.ts';
import { WATER } from '../map.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import { addProp, spotIn, type Scene } from './scene.ts';
import { GROWN } from './woods.ts';

/** The share of rough ground that is held by trees; rocks and scrub hold the rest. */
const THICKET: Record<Theme['vegetation'], number> = {
  dense: 1,
  focused: 0.95,
  sparse: 0.55,
  sporadic: 0.3,
  none: 0,
};
/** Half widths, in cells, of the youngest and oldest trees. */
const TREE_SIZE = [0.95, 1.5] as const;
const STRAY_CHANCE = 0.012;

/** Stands the automaton's trees, then fills all rough ground, so that what is shut looks shut. */
export function addCover(scene: Scene, random: Random): void {
  const { grid, spacing, theme, treeAge, rough, taken, walkable, water, faces, level, paved } =
    scene;
  const stony = noiseField(grid, random, spacing * 0.8);
  const crowding = neighbourhoodSums(
    grid,
    grid.mask((cell) => treeAge[cell] >= GROWN || rough[cell] === 1),
    2,
  );
  // Larger on a larger map, where they would otherwise print as specks.
  const stature = 0.25 + spacing / 27;
  const thicket = theme.trees === 'none' ? 0 : THICKET[theme.vegetation];
  const onBrink = (cell: number): boolean =>
    level[cell + grid.width] < level[cell] ||
    level[cell - 1] < level[cell] ||
    level[cell + 1] < level[cell];
  const free = (cell: number): boolean =>
    !walkable[cell] && !water[cell] && !faces[cell] && !onBrink(cell);
  // A crown hides three cells north of its trunk; roads, rivers and rock faces should show.
  const hidesView = (cell: number): boolean =>
    [1, 2, 3].some((rows) => {
      const behind = cell - rows * grid.width;
      return (
        paved[behind] === 1 ||
        water[behind] === WATER.river ||
        (rows < 3 && faces[behind] === 1 && stony[cell] < 0.35)
      );
    }) || hugsWater(cell);
  const hugsWater = (cell: number): boolean =>
    [-1, 1, -grid.width].some((step) => water[cell + step] === WATER.river);
  const cells = random.shuffled(grid.cells(free));

  for (const cell of cells) {
    const grown = treeAge[cell] >= GROWN;
    if (taken[cell] || !(grown || rough[cell])) continue;
    const low = hidesView(cell);
    if (low && (level[cell] !== 0 || hugsWater(cell))) continue;
    const at = spotIn(scene, cell, random);
    const wooded =
      grown || (smoothstep(-0.9, 0.9, stony[cell] + random.spread(0.35)) <= thicket && thicket > 0);
    if (wooded && !low) {
      const maturity =
        0.6 * smoothstep(6, 24, crowding[cell]) +
        0.4 * smoothstep(GROWN, 16, treeAge[cell]) +
        random.spread(0.2);
      const size = mix(...TREE_SIZE, maturity) * stature;
      addProp(scene, 'tree', at, size, size * 1.25);
    } else if (thicket > 0 && random.chance(wooded ? 1 : 0.35))
      addProp(scene, 'bush', at, random.between(0.7, 1) * stature, 1.3 * stature);
    else {
      const size =
        random.between(0.55, 1.1) * stature +
        0.9 * smoothstep(12, 25, crowding[cell]) * random.next();
      addProp(scene, 'boulder', at, size, size * 1.2 + 0.4);
    }
  }

  // Saplings fringe the woods, and a few strays keep bare heights from looking empty.
  for (const cell of cells) {
    if (
      taken[cell] ||
      !random.chance(
        treeAge[cell] > 0 ? 0.25 : STRAY_CHANCE * (level[cell] < 0 ? 5 : 1) * (1 + 2 * stony[cell]),
      )
    )
      continue;
    const type = treeAge[cell] > 0 || (thicket > 0 && random.chance(0.4)) ? 'bush' : 'boulder';
    addProp(scene, type, spotIn(scene, cell, random), random.between(0.45, 0.85), 1.4);
  }
}
