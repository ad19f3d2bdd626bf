import { depthIn } from '../../../grid/distance.ts';
import type { PropType } from '../../../map/props.ts';
import { noiseField } from '../../../random/noise.ts';
import type { Random } from '../../../random/random.ts';
import type { Theme } from '../../../themes/traits.ts';
import { WATER } from '../map.ts';
import { addProp, spotIn, type Scene } from './scene.ts';

const FARMED: readonly Theme['ground'][] = ['grass', 'moss', 'heath', 'dirt', 'mud'];
const FARMSTEADS: readonly string[] = [
  'village',
  'inn',
  'windmill',
  'watermill',
  'abbey',
  'castle',
];
const SERPENT_CHANCE = 0.3;

/** The small things that reward a closer look: fields, herds, reeds, floes, a sail. */
export function addLife(scene: Scene, random: Random): void {
  const { grid, spacing, theme, water, walkable, paved, taken, faces, level, places } = scene;
  const scatter = (
    type: PropType,
    cells: number[],
    most: number,
    [least, largest]: [number, number],
    room: number,
  ): void => {
    let left = most;
    for (const cell of type === 'field' ? cells : random.shuffled(cells)) {
      if (left === 0) return;
      if (taken[cell]) continue;
      addProp(scene, type, spotIn(scene, cell, random), random.between(least, largest), room);
      left--;
    }
  };
  const meadow =
    (halfWidth: number, halfHeight: number) =>
    (cell: number): boolean => {
      if (!walkable[cell] || paved[cell] || taken[cell]) return false;
      const [x, y] = grid.centre(cell);
      return (
        grid.inset(x, y) > halfWidth + 1 &&
        grid.every(
          x - halfWidth,
          y - halfHeight,
          x + halfWidth,
          y + halfHeight,
          (other) => walkable[other] === 1 && !paved[other] && !taken[other],
        )
      );
    };

  if (FARMED.includes(theme.ground)) {
    const farms = places.filter(({ landmark }) => FARMSTEADS.includes(landmark));
    for (const { x, y } of farms) {
      // On a lattice, so that neighbouring fields share their hedges.
      const plots: number[] = [];
      grid.disc([x, y], spacing * 0.9, (cell) => {
        if ((cell % grid.width) % 4 === x % 4 && Math.floor(cell / grid.width) % 3 === y % 3)
          plots.push(cell);
      });
      const near = plots.filter(meadow(1.5, 1));
      if (near.length > 1) scatter('field', near, 7, [1.9, 2.05], 2.4);
    }
  }
  if (theme.biome !== 'volcanic')
    scatter('herd', grid.cells(meadow(2, 2)), 2, [2, 2], spacing * 0.2);
  if (theme.hydrography === 'dry') return;

  const depth = depthIn(grid, (cell) => water[cell] > 0 && !faces[cell]);
  const beds = noiseField(grid, random, spacing * 0.6);
  const offing = (least: number): number[] =>
    grid.cells(
      (cell) =>
        water[cell] === WATER.sea && depth[cell] > least && grid.inset(...grid.centre(cell)) > 6,
    );
  if (random.chance(SERPENT_CHANCE)) scatter('serpent', offing(8), 1, [4.5, 5], spacing * 0.8);
  scatter('ship', offing(5.5), 1, [2.8, 3.2], 6);
  if (theme.temperature === 'freezing') {
    scatter(
      'floe',
      grid.cells(
        (cell) =>
          water[cell] === WATER.sea && depth[cell] > 2 && beds[cell] > depth[cell] * 0.03 - 0.1,
      ),
      Infinity,
      [0.6, 1.7],
      3,
    );
  } else if (theme.vegetation !== 'none' && theme.biome !== 'volcanic') {
    const reedy = theme.biome === 'swamp' ? -0.1 : 0.3;
    const margin = (cell: number): boolean =>
      water[cell] > WATER.sea && depth[cell] === 1 && level[cell] === 0 && scene.fromWay[cell] > 3;
    scatter(
      'reeds',
      grid.cells((cell) => margin(cell) && beds[cell] > reedy),
      Infinity,
      [0.6, 0.9],
      1.5,
    );
  }
}
