import { CELL, inUnits } from '../../../scene/field.ts';
import type { Figure } from '../../../scene/figure.ts';
import { ellipse, type Path } from '../../../scene/path.ts';
import { isWarm } from '../../../scene/setting.ts';
import { treesOf } from '../../../symbols/props/trees.ts';
import type { TownTheme } from '../themes.ts';
import type { TownContext } from './context.ts';
import type { TownStamps } from './stamps.ts';

const VARIANTS = 3;

function plantedKind(theme: TownTheme): TownTheme['trees'] {
  const { ground, season, biome } = theme;
  if (ground === 'snow') return 'snowy';
  if (isWarm(theme)) return biome === 'grassland' ? 'broadleaf' : 'palm';
  if (season === 'winter') return 'leafless';
  return biome === 'tundra' ? 'birch' : 'broadleaf';
}

/** The trees of orchards, yards and pools. */
export function drawGardenTrees(
  { map, random }: TownContext,
  stamps: TownStamps,
): { figures: Figure[]; shadows: Path } {
  const stream = random.fork('garden trees');
  const [tree] = treesOf({ ...map.theme, trees: plantedKind(map.theme) });
  const blossoming = map.theme.season === 'spring' ? 0.65 : 0.3;
  const figures = map.gardenTrees.map(({ x, y, size }) => {
    const leaf = stream.chance(blossoming) ? 'leaf3' : 'leaf';
    const id = `town-${leaf}-${stream.int(1, VARIANTS)}`;
    return stamps.print(id, { at: inUnits([x, y]), scale: size, feature: 'plant' }, (pen, own) =>
      tree(pen, leaf, own),
    );
  });
  const shadows = map.gardenTrees.map(({ x, y, size }) =>
    ellipse((x + size / 2) * CELL, y * CELL, size * 9, size * 3.5),
  );
  return { figures, shadows };
}
