import { filled, stroked } from '../../output/drawing.ts';
import type { Extent } from '../../scene/context.ts';
import { shifted } from '../../scene/path.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import { contourOf } from '../shared/emphasis.ts';
import type { Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { washes } from '../shared/washes.ts';
import { BLACK, GOLD, moonlight, SILVER } from './moonlight.ts';

/** A pale line looks wider than a dark one. */
const THINNING = 0.68;
/** A fainter line would not show in the dark. */
const FAINTEST = 0.32;
/** How far the moon's rim shows beyond a crown of leaves. */
const RIM = [-0.65, -0.8] as const;

/** Dark shapes drawn in metal: a gold or silver line for each outline, and only a moonlit rim for a tree. */
export function nocturne(palette: Palette, setting: SceneSetting, extent: Extent): Medium {
  const colourOf = moonlight(palette, setting);
  const flat = washes(
    { colourOf, shadow: [BLACK, 0.45], soundings: ['#6f94bc', '#a9d0e0'] },
    extent,
  );
  return {
    ...flat,
    area(mark, inherited) {
      // A road is a thin wash of gold between gold lines.
      if (mark.surface === 'road' && !setting.buildings && inherited.feature === 'route')
        return filled(mark.path, '#b8944e');
      if (!mark.outline) return flat.area(mark, inherited);
      // Loose stones are land, though a scene counts them with its furniture.
      const isStone = inherited.feature === 'furniture' && mark.surface === 'rock';
      const thinner = { ...mark, outline: mark.outline * (inherited.lamplit ? 0.85 : THINNING) };
      if (isStone) return flat.area(thinner, { ...inherited, feature: 'cliff' });
      if (inherited.feature !== 'plant') return flat.area(thinner, inherited);
      return [
        filled(shifted(mark.path, ...RIM), colourOf('outline', 'mid', inherited)),
        flat.area({ ...mark, outline: undefined }, inherited),
      ];
    },
    line(mark, inherited) {
      const { path, surface, width } = mark;
      const isTexture = mark.role === 'texture';
      if (isTexture && inherited.feature === 'route') return stroked(path, GOLD, width, 0.6);
      if (
        isTexture &&
        (inherited.feature === 'texture' || inherited.feature === 'farmland') &&
        !setting.sea
      )
        return stroked(path, SILVER, THINNING * width, 0.4 * mark.strength);
      if (mark.strength < FAINTEST) return [];
      // Broad foam would outshine the lamps.
      if (surface === 'foam' && width > 3)
        return flat.line({ ...mark, strength: 0.35 * mark.strength }, inherited);
      // The foot of an underground wall
      if (surface === 'crevice' && !inherited.feature) return stroked(path, GOLD, width);
      if (mark.role === 'edge' && inherited.feature === 'route') return stroked(path, GOLD, width);
      // A highway is one gold line, set off by black.
      if (surface === 'waymark' && !mark.dashes) return stroked(path, BLACK, width, 0.7);
      if (surface === 'highway' && !mark.dashes) return stroked(path, GOLD, 1.35 * width);
      if (surface !== 'outline') return flat.line(mark, inherited);
      // Shores and rims give the land its shape.
      if (mark.role === 'edge' && inherited.feature !== 'relief')
        return flat.line({ ...mark, width: 1.25 * width }, inherited);
      // A wide outline lies under a band, and shows only at its edges.
      return flat.line({ ...mark, width: Math.max(width * THINNING, width - 0.55) }, inherited);
    },
    group: (mark, draw) => [
      contourOf(mark, mark.feature === 'landmark' ? '#ffeeb4' : BLACK),
      draw(),
    ],
  };
}
