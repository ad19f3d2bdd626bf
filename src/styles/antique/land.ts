import { centreOf } from '../../geometry/box.ts';
import type { Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import type { Feature, Field, Group, Mark } from '../../scene/marks.ts';
import { materialOf } from '../../scene/materials.ts';
import type { SceneSetting } from '../../scene/setting.ts';
import type { Scene } from '../../scene/scene.ts';
import { blend, hex, rgb } from '../shared/colour.ts';
import { centrepieceOf, contourOf, glowOf } from '../shared/emphasis.ts';
import { drawIn, type Medium } from '../shared/medium.ts';
import type { Palette } from '../shared/palette/palette.ts';
import { Burin, stipple } from './burin.ts';
import { drawFloor } from './floor.ts';
import { drawGround, type Colouring } from './ground.ts';
import { drawHachures } from './hachures.ts';
import { bandWithin } from './lines.ts';
import { engraving } from './medium.ts';
import { INK, PAPER, PIGMENTS, washFor } from './pigments.ts';
import { Plate, sampled } from './plate.ts';
import { tintProvinces } from './provinces.ts';
import { drawRock } from './rock.ts';
import { surveyOf } from './survey.ts';
import { tintsOf } from './tints.ts';
import { engraveWater, tintWater } from './water.ts';

const RAYS = 40;
const ROCK_WASH = '#ecd9b0';
/** Blue and green are kept for water, so a pit is brown whatever grows in it. */
const DRY_PIT = { hollow: '#9a6a3c', haze: '#c49a62', gloom: '#40240f' };
const COLOURINGS = {
  chart: { tint: [0, 0.45], engraving: 0 },
  view: { tint: [0.34, 0.95], engraving: 1, knolls: 0.7 },
  // At its own darkness it would swallow the roads.
  ash: { tint: [0.16, 0.55], engraving: 0.7, knolls: 0.7 },
  lava: { tint: [0.9, 1], engraving: 0 },
} satisfies Record<string, Colouring>;

/** A dark colour brightened until its hue can be told. */
function saturated(colour: string): string {
  const [red, green, blue] = rgb(colour);
  const gain = 170 / Math.max(1, red, green, blue);
  return hex([red * gain, green * gain, blue * gain]);
}

/** A heavy line round a landmark or a gate. Round the centrepiece, the engraving also stops short. */
function emphasised(mark: Group, { underground, buildings }: SceneSetting): Drawing {
  if (underground) return contourOf(mark, INK, mark.feature === 'landmark' ? 1.5 : 1);
  if (mark.feature === 'gate') return contourOf({ ...mark, feature: 'landmark' }, INK, 1.5);
  if (mark.chief) return [contourOf(mark, PAPER, 7), contourOf(mark, INK, 2.3)];
  return contourOf(mark, INK, buildings ? 1.9 : 1.25);
}

/** A glory round the centrepiece: rays, long and short by turns, on ground that is left bare. */
function drawGlory(scene: Scene, pixel: number): Drawing {
  const burin = new Burin();
  for (const box of centrepieceOf(scene)) {
    const [x, y] = centreOf(box);
    const radius = 0.27 * (box.right - box.left + box.bottom - box.top);
    for (let ray = 0; ray < RAYS; ray++) {
      const angle = (2 * Math.PI * ray) / RAYS;
      const [cos, sin, length] = [Math.cos(angle), Math.sin(angle), (ray % 2 ? 26 : 46) * pixel];
      burin.flick(x + radius * cos, y + radius * sin, length * cos, length * sin, 5 * pixel);
    }
  }
  return [glowOf(scene, PAPER, 0.9), burin.printed(blend(PIGMENTS.vermilion, PIGMENTS.ochre, 0.4))];
}

/** The marks one by one, with the ground, rock and water engraved as wholes where each comes in their order. */
export function drawLand(
  scene: Scene,
  { ground, standing, enclosure, lights }: Scenery,
  palette: Palette,
): Drawing {
  const { setting, random } = scene;
  const plate = new Plate(scene.grid);
  const tints = tintsOf({ ...palette, ...DRY_PIT });
  const survey = surveyOf(plate, [ground, standing], setting.sea !== undefined);
  const offshoreAt = plate.reader(survey.offshore);
  const isChart = setting.distant || setting.sea;
  const pictured = scene.labels.flatMap((label) => ('box' in label ? label.box : []));
  const provinces = isChart
    ? tintProvinces(plate, survey, setting.ground === 'snow', pictured, random)
    : undefined;
  const blue = blend(washFor(palette.water).pigment, PIGMENTS.verdigris, 0.3);

  // Bare paper is the sea, unless floors or snow are bare too.
  const openWater = enclosure
    ? 0.42
    : setting.ground === 'snow' || setting.sea?.waters === 'ice'
      ? 0.34
      : 0;
  // Never red, which would be taken for a road.
  const rimColour = random.fork('rims').pick([PIGMENTS.sap, PIGMENTS.gamboge]);

  const waterAfter = (mark: Mark): Drawing => [
    mark === survey.tintedAfter ? tintWater(plate, survey, blue, openWater, random) : [],
    mark === survey.engravedAfter ? engraveWater(plate, survey, setting, random) : [],
  ];
  const drawField = (mark: Field, feature?: Feature): Drawing => {
    if (mark.role === 'rock')
      return drawRock(
        plate,
        scene,
        mark,
        blend(ROCK_WASH, washFor(saturated(palette.bedrock)).pigment, 0.27),
      );
    if (mark.role === 'province') return provinces?.borders ?? [];
    if (mark.role === 'height') return drawHachures(plate, mark);
    if (mark.role === 'shoal') {
      const shoalAt = sampled(mark.sampling, mark.values());
      return stipple(plate.box, plate.pixel, 4, (x, y) =>
        shoalAt(x, y) > 0.45 ? 1.3 - shoalAt(x, y) : 0,
      );
    }
    if (mark.role !== 'cover' || feature === 'cliff' || (feature === 'water' && isChart)) return [];
    if (enclosure && feature === 'floor')
      return drawFloor(plate, scene, enclosure, lights, palette);
    const cover = mark.cover();
    const wash = (colouring: Colouring): Drawing =>
      drawGround(plate, cover, (x, y) => offshoreAt(x, y) < 0, tints.colourOf, colouring, random);
    if (feature === 'water' || feature === 'river')
      return cover.layers.some(([surface]) => materialOf(surface) === 'melt')
        ? wash(COLOURINGS.lava)
        : [];
    const glory = drawGlory(scene, plate.pixel);
    if (provinces) return [wash(COLOURINGS.chart), provinces.ground, setting.sea ? [] : glory];
    return [wash(setting.ground === 'ash' ? COLOURINGS.ash : COLOURINGS.view), glory];
  };

  const marks = engraving(tints, plate.pixel);
  const medium: Medium = {
    ...marks,
    area: (mark, inherited) => [marks.area(mark, inherited), waterAfter(mark)],
    line(mark, inherited) {
      const isRim =
        mark.role === 'edge' &&
        inherited.feature === 'cliff' &&
        !isChart &&
        !setting.buildings &&
        !enclosure;
      // On a chart the coast is the heaviest line, or it would be one more edge of a shoal.
      const isCoast = setting.sea && mark.role === 'edge' && inherited.feature === 'ground';
      if (isCoast) return marks.line({ ...mark, width: 3 * plate.pixel }, inherited);
      return [isRim ? bandWithin(mark, rimColour, plate.pixel) : [], marks.line(mark, inherited)];
    },
    field: (mark, { feature }) => [drawField(mark, feature), waterAfter(mark)],
    group: (mark, draw) => [emphasised(mark, setting), marks.group(mark, draw)],
  };
  return { content: drawIn(medium, [ground, standing]), relative: true };
}
