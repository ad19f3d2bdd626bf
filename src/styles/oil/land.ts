import type { Box } from '../../geometry/box.ts';
import { placed, type Drawing } from '../../output/drawing.ts';
import type { Scenery } from '../../scene/composer.ts';
import { placing } from '../../scene/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { numberedColours, type Palette } from '../shared/palette/palette.ts';
import { daylight } from '../shared/washes.ts';
import { brushwork } from './brushwork.ts';
import { drawFigures } from './figures.ts';
import { flowOf } from './flow.ts';
import { foilOf, layFoil } from './foil.ts';
import { illuminate, lightOf } from './light.ts';
import { drawLines } from './lines.ts';
import { hourOf } from './pigments.ts';
import { castShadows } from './shadows.ts';
import { surveyOf } from './survey.ts';

/** Red would sink in a painted sea. */
const COURSE = { course: '#ffd04e', courseEdge: '#1c1a38' };
/** Kelp is dark ribbons, on unbroken shoals of turquoise, since green ones would pass for meadows. */
const KELP = {
  ...numberedColours('reefLife', 5, ['#3c5a1c', '#56681e', '#2c5024', '#5c561c', '#44682a']),
  reef: '#74d0c0',
  reefGrowth: '#62c0b2',
  reefCrest: '#54b0a4',
};
const WAYMARK = '#7c1a12';

/** Makes a small study of the ground and lights it, brushes that in, and then paints what stands on it. */
export function paintLand(
  scene: Scene,
  land: Scenery,
  palette: Palette,
  lettered: readonly Box[],
): Drawing {
  const kelp = scene.setting.sea?.waters === 'kelp' ? KELP : {};
  const { colourOf } = daylight({ ...palette, ...COURSE, ...kelp, waymark: WAYMARK });
  const random = scene.random.fork('oil');
  const hour = hourOf(scene.setting, random);
  const survey = surveyOf(scene, land, colourOf);
  const { study } = survey;
  castShadows(study, land.standing);
  const light = lightOf(scene, land, survey);
  illuminate(study, light, hour, scene.setting);
  const foil = foilOf(scene, land.standing, colourOf);
  if (foil) layFoil(study, foil);
  const easel = {
    study,
    foil,
    light,
    hour,
    random,
    setting: scene.setting,
    flow: flowOf(study, light, random),
  };
  return [
    placed(placing([0, 0], 1 / study.scale), [
      brushwork(easel, lettered),
      drawLines(easel, survey.thin),
    ]),
    drawFigures(easel, colourOf, [survey.sharp, land.standing]),
  ];
}
