import { centreOf, type Box } from '../../geometry/box.ts';
import { clipped, filled, gradient, type Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { cellUnder } from '../../scene/field.ts';
import type { Marks } from '../../scene/marks.ts';
import { materialOf } from '../../scene/materials.ts';
import { ellipse } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { blend } from '../shared/colour.ts';
import { contourOf, glowOf } from '../shared/emphasis.ts';
import { drawIn, type Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { printOf } from './blocks.ts';
import { clearanceOf } from './clearance.ts';
import { drawFlecks, drawGrain } from './grain.ts';
import { drawGround } from './ground.ts';
import { inksFor } from './inks.ts';
import { woodblocks } from './medium.ts';
import { drawMist, drawSky, mistBanks } from './mist.ts';
import { drawFloor } from './rock.ts';
import { simplified } from './simplify.ts';
import { thinned } from './thinning.ts';
import { drawWater, isLiquid, isWater } from './water.ts';
import { drawWeather } from './weather.ts';

/** The ground's blocks are wiped clean round each place. */
function drawClearings({ labels }: Scene, paper: string): Drawing {
  const fill = gradient('outward', [0.55, paper], [1, paper, 0]);
  const pools = labels.flatMap((label) =>
    label.role === 'place' && !label.major ? label.box : [],
  );
  return pools.map((box) => filled(ellipse(...centreOf(box), 1.05 * (box.right - box.left)), fill));
}

/** The whole print: the flats with their grain, the sky, all that stands, and the mist. */
export function drawLand(
  scene: Scene,
  land: Scenery,
  palette: Palette,
  lettered: readonly Box[],
): Drawing {
  const { setting } = scene;
  const print = printOf(scene, inksFor(palette, setting, scene.random));
  const blocks = woodblocks(print, palette, setting);
  const isClear = setting.underground ? () => false : clearanceOf(scene, land, lettered);
  // Where the ground is paper already, the centrepiece stands on a blush of red.
  const isPale = ['snow', 'sand', 'dirt'].includes(setting.ground) && !setting.sea;
  const { paper, key, red, yellow } = print.inks;
  const glow = isPale
    ? blend(red.thin, red.full, 0.15)
    : setting.ground === 'ash'
      ? blend(yellow.thin, yellow.full, 0.5)
      : paper;
  const clearings = [setting.distant ? drawClearings(scene, paper) : [], glowOf(scene, glow, 0.9)];

  const medium: Medium = {
    ...blocks,
    group: (mark, draw) => [
      mark.chief && mark.feature === 'landmark' ? contourOf(mark, paper, 6.5) : [],
      contourOf(mark, key, mark.chief || setting.distant ? 1.7 : 1),
      blocks.group(mark, draw),
    ],
    // Seen from far off, the sea is one shape with no depths of its own.
    area: (mark, inherited) =>
      setting.distant &&
      inherited.feature === 'water' &&
      mark.role === 'cover' &&
      isWater(mark.surface)
        ? clipped(mark.path, drawWater(print, scene, isClear))
        : blocks.area(mark, inherited),
    field(mark, inherited) {
      if (mark.role !== 'cover') return blocks.field(mark, inherited);
      if (inherited.feature === 'cliff') return [];
      const cover = mark.cover();
      if (isLiquid(cover.base)) return drawWater(print, scene, isClear, cover);
      return materialOf(cover.base) === 'floor'
        ? drawFloor(print, land, setting.underground?.rock === 'ice')
        : drawGround(print, cover, setting, clearings);
    },
  };
  const draw = (marks: Marks): Drawing =>
    print.isCrowded ? simplified(drawIn(medium, marks), print.unit) : drawIn(medium, marks);
  const standing = draw(thinned(land.standing, print.unit, isClear));
  if (setting.underground)
    return [draw(land.ground), drawGrain(print, 0.08), standing, drawFlecks(print)];
  // The route is printed over the sky, which would veil it.
  const ground = 'type' in land.ground ? [land.ground] : land.ground;
  const route = ground.findLastIndex((part) => 'feature' in part && part.feature === 'route');
  const flats = [draw(ground.slice(0, route)), drawSky(print), draw(ground.slice(route))];
  // On waves, mist would pass for a sandbank.
  const isAshore = (box: Box): boolean => !scene.afloat[cellUnder(scene.grid, centreOf(box))];
  // Land with no names is for playing on, and nothing may hang over it.
  const air =
    lettered.length > 0
      ? [
          drawMist(
            print,
            mistBanks(print, (box) => isClear(box) && isAshore(box)),
          ),
          drawWeather(print, setting, isClear),
        ]
      : [];
  return [flats, drawGrain(print, 0.2), standing, air, drawFlecks(print)];
}
