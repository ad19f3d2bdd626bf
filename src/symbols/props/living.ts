import type { Random } from '../../random/random.ts';
import type { Pen } from '../../scene/pen.ts';
import { pointList } from '../../scene/trace.ts';
import type { Country } from '../../themes/traits.ts';
import { grazer, grazerOf } from '../beasts/grazers.ts';
import { serpent } from '../beasts/serpent.ts';
import { drawSymbol, type SymbolPen } from '../kit/symbol-pen.ts';
import { ship, type Tradition } from '../ships/ship.ts';
import type { Landform } from './landforms.ts';

function traditionOf({ temperature, biome }: Country): Tradition {
  if (temperature === 'freezing' || temperature === 'cold') return 'northern';
  if (biome === 'desert' || biome === 'badlands' || biome === 'savannah') return 'desert';
  return biome === 'rainforest' || biome === 'volcanic' ? 'eastern' : 'ocean';
}

/** Draws something about 100 units long at another size, facing east or west. */
function sized(
  pen: Pen,
  scale: number,
  theme: Country,
  random: Random,
  draw: (art: SymbolPen) => void,
): void {
  drawSymbol(pen, { theme, random, grand: true }, (art) =>
    draw(art.at(0, 0, scale).mirrored(random.chance(0.5))),
  );
}

export const vessel: Landform = (pen, half, theme, random) =>
  sized(pen, half / 48, theme, random, (art) => ship(art, traditionOf(theme)));

export const seaSerpent: Landform = (pen, half, theme, random) =>
  sized(pen, half / 52, theme, random, (art) => serpent(art.at(0, -18)));

export const herd: Landform = (pen, half, theme, random) => {
  const species = grazerOf(theme, random);
  const spots = pointList`0.1 -0.55, -0.65 -0.1, 0.6 0.15, -0.1 0.65`.slice(random.int(0, 1));
  drawSymbol(pen, { theme, random }, (art) => {
    for (const [u, v] of spots) {
      const at = art.at(
        u * half + random.spread(3),
        v * half + random.spread(2),
        random.between(0.8, 1.1),
      );
      grazer(at.mirrored(random.chance(0.5)), species);
    }
  });
};
